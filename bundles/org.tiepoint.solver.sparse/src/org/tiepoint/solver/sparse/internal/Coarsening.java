package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/** A graph of about half the size, made by contracting heavy edges (Karypis and Kumar, 1998). */
final class Coarsening {
  /** No coarse vertex may hold more than one in so many parts of the weight. */
  private static final int SHARES = 25;

  private final Graph fine;
  private final int[] fineArcWeight;
  private final int[] coarseOf;
  private final int[] adjacent;
  private final int[] arcWeight;
  private final Graph coarse;
  private int arcs;

  Coarsening(Graph fine, int[] fineArcWeight) {
    this.fine = fine;
    this.fineArcWeight = fineArcWeight;
    int[] mate = match();
    coarseOf = new int[fine.size()];
    int size = 0;
    for (int v = 0; v < mate.length; v++) {
      coarseOf[v] = mate[v] >= v ? size++ : coarseOf[mate[v]];
    }
    adjacent = new int[fine.arcs()];
    arcWeight = new int[fine.arcs()];
    coarse = new Graph(new int[size + 1], adjacent, new int[size]);
    int[] arcTo = new int[size];
    Arrays.fill(arcTo, -1);
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] > v) {
        contract(mate[v], arcTo);
      }
      if (mate[v] >= v) {
        contract(v, arcTo);
      }
    }
  }

  Graph graph() {
    return coarse;
  }

  int[] arcWeight() {
    return arcWeight;
  }

  /** Gives each fine vertex the value of its coarse one. */
  int[] project(int[] values) {
    return Graph.pick(values, coarseOf);
  }

  private int[] match() {
    int[] mate = new int[fine.size()];
    Arrays.fill(mate, -1);
    int heaviest = fine.totalWeight() / SHARES;
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] < 0) {
        mate[v] = partner(v, mate, heaviest - fine.weight()[v]);
        mate[mate[v]] = v;
      }
    }
    return mate;
  }

  /** The free neighbour with the most edges for its weight, or v itself. */
  private int partner(int v, int[] mate, int room) {
    int[] weight = fine.weight();
    int best = v;
    long bestArc = 0;
    for (int a = fine.start()[v]; a < fine.start()[v + 1]; a++) {
      int u = fine.adjacent()[a];
      long arc = (long) fineArcWeight[a] * weight[best];
      if (mate[u] < 0 && weight[u] <= room && arc > bestArc * weight[u]) {
        best = u;
        bestArc = fineArcWeight[a];
      }
    }
    return best;
  }

  private void contract(int v, int[] arcTo) {
    int c = coarseOf[v];
    int first = coarse.start()[c];
    for (int a = fine.start()[v]; a < fine.start()[v + 1]; a++) {
      int u = coarseOf[fine.adjacent()[a]];
      if (u == c) {
        continue;
      }
      if (arcTo[u] < first) {
        arcTo[u] = arcs;
        adjacent[arcs++] = u;
      }
      arcWeight[arcTo[u]] += fineArcWeight[a];
    }
    coarse.weight()[c] += fine.weight()[v];
    coarse.start()[c + 1] = arcs;
  }
}
