package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/**
 * Merges vertices of the elimination tree into relaxed supernodes, and numbers them from the root
 * down: a subtree is a range of numbers, and a parent's costliest child comes last. Supernode 0 is
 * empty and is the parent of all roots.
 */
final class Supernodes {
  /**
   * What a front of its own costs, in floating-point operations: once, and for each entry that it
   * passes to its parent. A child is merged if the zeros that this brings cost less.
   */
  private static final double PER_FRONT = 2000;

  private static final double PER_ENTRY = 6;

  private final EliminationTree tree;
  private final int root;
  private final int[] width;
  private final boolean[] merged;
  private final int[] parents;
  private final int[] widths;
  private final int[] boundaries;
  private final int[] firstVertex;
  private final int[] vertices;

  Supernodes(EliminationTree tree) {
    this.tree = tree;
    root = tree.graph().size();
    width = Arrays.copyOf(tree.graph().weight(), root + 1);
    merged = new boolean[root + 1];
    merge();
    int[] order = tree.postorder();
    int[] head = new int[root + 1];
    head[root] = root;
    for (int i = root - 1; i >= 0; i--) {
      int v = order[i];
      head[v] = merged[v] ? head[tree.parent(v)] : v;
    }
    int[] number = number(head);
    int count = 1 + tree.graph().select(v -> !merged[v]).length;
    parents = new int[count];
    widths = new int[count];
    boundaries = new int[count];
    firstVertex = new int[count + 1];
    for (int v : order) {
      firstVertex[number[head[v]]]++;
      if (!merged[v]) {
        widths[number[v]] = width[v];
        boundaries[number[v]] = tree.boundary(v);
        parents[number[v]] = number[head[tree.parent(v)]];
      }
    }
    for (int s = 1; s <= count; s++) {
      firstVertex[s] += firstVertex[s - 1];
    }
    vertices = new int[root];
    for (int v : order) {
      vertices[--firstVertex[number[head[v]]]] = v;
    }
  }

  int count() {
    return parents.length;
  }

  int parent(int supernode) {
    return parents[supernode];
  }

  /** The number of a supernode's own unknowns. */
  int width(int supernode) {
    return widths[supernode];
  }

  int boundary(int supernode) {
    return boundaries[supernode];
  }

  /** Where a supernode begins in {@link #vertices}; it ends where the next begins. */
  int firstVertex(int supernode) {
    return firstVertex[supernode];
  }

  /** The vertices, in reverse order of elimination. */
  int[] vertices() {
    return vertices;
  }

  private void merge() {
    int[] firstChild = new int[root + 1];
    Arrays.fill(firstChild, -1);
    int[] sibling = new int[root];
    for (int v : tree.postorder()) {
      for (int child = firstChild[v]; child >= 0; child = sibling[child]) {
        merged[child] = worthMerging(child, v);
        width[v] += merged[child] ? width[child] : 0;
      }
      // The child with the largest boundary brings the fewest zeros, so it is tried first.
      int first = firstChild[tree.parent(v)];
      if (first < 0 || tree.boundary(v) >= tree.boundary(first)) {
        sibling[v] = first;
        firstChild[tree.parent(v)] = v;
      } else {
        sibling[v] = sibling[first];
        sibling[first] = v;
      }
    }
  }

  private boolean worthMerging(int child, int parent) {
    double boundary = tree.boundary(child);
    double apart = EliminationTree.work(width[child], boundary);
    double together = EliminationTree.work(width[child], width[parent] + tree.boundary(parent));
    return together - apart <= PER_FRONT + PER_ENTRY * boundary * boundary;
  }

  /** The number of each supernode, at its topmost vertex. */
  private int[] number(int[] head) {
    int[] order = tree.postorder();
    int[] size = new int[root + 1];
    double[] work = new double[root + 1];
    int[] costliest = new int[root + 1];
    Arrays.fill(costliest, -1);
    for (int v : order) {
      if (!merged[v]) {
        int parent = head[tree.parent(v)];
        size[parent] += ++size[v];
        work[v] += EliminationTree.work(width[v], tree.boundary(v));
        work[parent] += work[v];
        if (costliest[parent] < 0 || work[v] > work[costliest[parent]]) {
          costliest[parent] = v;
        }
      }
    }
    size[root]++;
    int[] number = new int[root + 1];
    int[] taken = new int[root + 1];
    for (int i = root - 1; i >= 0; i--) {
      int v = order[i];
      int parent = head[tree.parent(v)];
      if (v == costliest[parent]) {
        number[v] = number[parent] + size[parent] - size[v];
      } else if (!merged[v]) {
        number[v] = number[parent] + 1 + taken[parent];
        taken[parent] += size[v];
      }
    }
    return number;
  }
}
