package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Runs of consecutive unknowns that lie in the same cliques, such as a point's coordinates. The
 * analysis treats each run as one vertex.
 */
final class Supervariables {
  private final int[] vertexOf;
  private final int[] first;
  private long largestClique;

  Supervariables(int size, List<int[]> cliques) {
    boolean[] used = new boolean[size];
    boolean[] begins = new boolean[size + 1];
    for (int[] clique : cliques) {
      cut(clique, used, begins);
    }
    vertexOf = new int[size];
    int[] firsts = new int[size + 1];
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (begins[k] || !used[k]) {
        firsts[count++] = k;
      }
      vertexOf[k] = count - 1;
    }
    firsts[count] = size;
    first = Arrays.copyOf(firsts, count + 1);
  }

  private void cut(int[] clique, boolean[] used, boolean[] begins) {
    largestClique = Math.max(largestClique, clique.length);
    for (int i = 0; i < clique.length; i++) {
      int k = clique[i];
      used[k] = true;
      begins[k] |= i == 0 || clique[i - 1] != k - 1;
      begins[k + 1] |= i == clique.length - 1 || clique[i + 1] != k + 1;
    }
  }

  int unknowns() {
    return vertexOf.length;
  }

  long largestClique() {
    return largestClique;
  }

  int firstUnknown(int vertex) {
    return first[vertex];
  }

  /** Joins the vertices that share a clique. */
  Graph graph(List<int[]> cliques) {
    int n = first.length - 1;
    int[][] all = cliques.toArray(new int[0][]);
    int[] weight = new int[n];
    Arrays.setAll(weight, v -> first[v + 1] - first[v]);
    int[] from = new int[n + 1];
    int[] incident = incidence(all, weight, from);
    int[] start = new int[n + 1];
    int[] seenBy = new int[n];
    Arrays.fill(seenBy, -1);
    IntList adjacent = new IntList();
    for (int v = 0; v < n; v++) {
      seenBy[v] = v;
      for (int c = from[v]; c < from[v + 1]; c++) {
        join(v, all[incident[c]], weight, seenBy, adjacent);
      }
      start[v + 1] = adjacent.size();
    }
    return new Graph(start, adjacent.toArray(), weight);
  }

  private void join(int v, int[] clique, int[] weight, int[] seenBy, IntList adjacent) {
    for (int i = 0; i < clique.length; i += weight[vertexOf[clique[i]]]) {
      int u = vertexOf[clique[i]];
      if (seenBy[u] != v) {
        seenBy[u] = v;
        adjacent.add(u);
      }
    }
  }

  /** Lists the cliques of each vertex, and fills {@code from} with where each list begins. */
  private int[] incidence(int[][] cliques, int[] weight, int[] from) {
    for (int[] clique : cliques) {
      for (int i = 0; i < clique.length; i += weight[vertexOf[clique[i]]]) {
        from[vertexOf[clique[i]]]++;
      }
    }
    for (int v = 1; v < from.length; v++) {
      from[v] += from[v - 1];
    }
    int[] incident = new int[from[weight.length]];
    for (int c = 0; c < cliques.length; c++) {
      int[] clique = cliques[c];
      for (int i = 0; i < clique.length; i += weight[vertexOf[clique[i]]]) {
        incident[--from[vertexOf[clique[i]]]] = c;
      }
    }
    return incident;
  }
}
