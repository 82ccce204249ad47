package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import java.util.function.Function;

/** Chooses the order of elimination. */
final class Ordering {
  /**
   * Nested dissection is tried when a factorisation by minimum degree takes more operations than
   * these: below that, finding the separators takes longer than they save in a whole adjustment.
   */
  private static final double DISSECTION_AT_LEAST = 3e9;

  private static final double DISSECTION_PER_ARC = 1e4;

  private Ordering() {}

  static EliminationTree best(Graph graph, Workers workers) {
    int dense = denseDegree(graph);
    int[] ordinary = graph.select(v -> graph.degree(v) > 0 && graph.degree(v) <= dense);
    int[] last = graph.select(v -> graph.degree(v) == 0 || graph.degree(v) > dense);
    Graph rest = graph.induced(ordinary);
    Function<int[], EliminationTree> tree =
        order -> {
          int[] whole = Arrays.copyOf(Graph.pick(ordinary, order), graph.size());
          System.arraycopy(last, 0, whole, order.length, last.length);
          return new EliminationTree(graph, whole);
        };
    EliminationTree byDegree =
        tree.apply(MinimumDegree.order(rest, new boolean[rest.size()], workers.progress()));
    if (byDegree.work() < DISSECTION_AT_LEAST + DISSECTION_PER_ARC * rest.arcs()) {
      return byDegree;
    }
    EliminationTree dissected = tree.apply(NestedDissection.order(rest, workers));
    return dissected.work() < byDegree.work() ? dissected : byDegree;
  }

  /**
   * The degree above which a vertex is set aside and eliminated last. Such vertices make minimum
   * degree quadratic and hide the separators. The usual limit of 10 sqrt(n) is lowered as long as
   * those set aside are no more than a large separator would hold.
   */
  private static int denseDegree(Graph graph) {
    int n = graph.size();
    int[] degrees = new int[n];
    Arrays.setAll(degrees, graph::degree);
    Arrays.sort(degrees);
    int connected = graph.select(v -> graph.degree(v) > 0).length;
    if (connected == 0) {
      return 0;
    }
    double root = Math.sqrt(connected);
    double few = degrees[Math.max(0, n - 1 - (int) (2 * root))];
    return (int)
        Math.max(10.0 * graph.arcs() / connected, Math.min(10 * root, Math.max(root, few)));
  }
}
