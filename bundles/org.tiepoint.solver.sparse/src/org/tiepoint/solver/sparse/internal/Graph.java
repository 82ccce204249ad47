package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * An undirected graph without loops. The neighbours of v are {@code adjacent[start[v]]} up to
 * {@code adjacent[start[v + 1] - 1]}; its weight is the number of unknowns that it stands for.
 */
record Graph(int[] start, int[] adjacent, int[] weight) {
  int size() {
    return weight.length;
  }

  /** Twice the number of edges. */
  int arcs() {
    return start[size()];
  }

  int degree(int v) {
    return start[v + 1] - start[v];
  }

  int totalWeight() {
    int total = 0;
    for (int w : weight) {
      total += w;
    }
    return total;
  }

  /** The vertices that pass a test, in ascending order. */
  int[] select(IntPredicate test) {
    int[] chosen = new int[size()];
    int count = 0;
    for (int v = 0; v < chosen.length; v++) {
      if (test.test(v)) {
        chosen[count++] = v;
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  /** The graph on these vertices, numbered by their place in the array. */
  Graph induced(int[] vertices) {
    int[] place = new int[size()];
    Arrays.fill(place, -1);
    int bound = 0;
    for (int i = 0; i < vertices.length; i++) {
      place[vertices[i]] = i;
      bound += degree(vertices[i]);
    }
    int[] starts = new int[vertices.length + 1];
    int[] kept = new int[bound];
    for (int i = 0; i < vertices.length; i++) {
      starts[i + 1] = copyNeighbours(vertices[i], place, kept, starts[i]);
    }
    return new Graph(starts, kept, pick(weight, vertices));
  }

  private int copyNeighbours(int v, int[] place, int[] kept, int from) {
    int end = from;
    for (int a = start[v]; a < start[v + 1]; a++) {
      if (place[adjacent[a]] >= 0) {
        kept[end++] = place[adjacent[a]];
      }
    }
    return end;
  }

  /** The values at these indices. */
  static int[] pick(int[] values, int[] indices) {
    int[] picked = new int[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }

  /** The inverse of a permutation. */
  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
