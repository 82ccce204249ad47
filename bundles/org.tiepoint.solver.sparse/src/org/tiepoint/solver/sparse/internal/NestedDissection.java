package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/**
 * Cuts the graph into small parts by separators (George, 1973). The parts are eliminated first, by
 * minimum degree, and then the separators, the first cut last.
 */
final class NestedDissection {
  private static final int SMALL_PART = 120;
  private static final int DEEPEST = 40;

  /** A bisection takes about as long as so many floating-point operations for each arc. */
  private static final double WORK_PER_ARC = 1000;

  private final Workers workers;

  /** The depth of the separator that holds each vertex, from one; zero inside a part. */
  private final int[] depthOf;

  private NestedDissection(int size, Workers workers) {
    this.workers = workers;
    depthOf = new int[size];
  }

  static int[] order(Graph graph, Workers workers) {
    NestedDissection dissection = new NestedDissection(graph.size(), workers);
    dissection.cut(graph, graph.select(v -> true), 1);
    int[] depths = dissection.depthOf;
    boolean[] separating = new boolean[graph.size()];
    for (int v = 0; v < separating.length; v++) {
      separating[v] = depths[v] > 0;
    }
    int[] parts = MinimumDegree.order(graph, separating, workers.progress());
    int[] separators = graph.select(v -> separating[v]);
    int[] order = Arrays.copyOf(parts, graph.size());
    int end = parts.length;
    for (int depth = DEEPEST; depth > 0; depth--) {
      for (int v : separators) {
        if (depths[v] == depth) {
          order[end++] = v;
        }
      }
    }
    return order;
  }

  private void cut(Graph graph, int[] names, int depth) {
    workers.progress().checkCancelled();
    Bisection bisection = Bisection.of(graph);
    int[][] halves = {bisection.vertices(0), bisection.vertices(1)};
    if (halves[0].length == 0 || halves[1].length == 0) {
      return;
    }
    for (int v : bisection.vertices(Bisection.SEPARATOR)) {
      depthOf[names[v]] = depth;
    }
    workers.forEach(
        2,
        WORK_PER_ARC * graph.arcs(),
        side -> {
          int[] half = halves[side];
          if (half.length > SMALL_PART && depth < DEEPEST) {
            cut(graph.induced(half), Graph.pick(names, half), depth + 1);
          }
        });
  }
}
