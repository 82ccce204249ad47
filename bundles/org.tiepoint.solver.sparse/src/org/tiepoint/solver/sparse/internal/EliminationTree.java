package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/**
 * The elimination tree of an ordering, and the size of each column of the factor, in nearly linear
 * time (Liu, 1990; Gilbert, Ng and Peyton, 1994). An extra vertex, numbered last and of no weight,
 * is the parent of all roots.
 */
final class EliminationTree {
  private final Graph graph;
  private final int root;
  private final int[] parent;
  private final int[] postorder;
  private final int[] boundary;
  private double work;

  EliminationTree(Graph graph, int[] order) {
    this.graph = graph;
    root = graph.size();
    parent = new int[root + 1];
    Arrays.fill(parent, root);
    int[] ancestor = new int[root];
    Arrays.fill(ancestor, -1);
    for (int v : order) {
      adopt(v, ancestor);
    }
    postorder = arrange(order);
    boundary = new int[root + 1];
    count();
  }

  Graph graph() {
    return graph;
  }

  int parent(int v) {
    return parent[v];
  }

  /** The vertices, each directly after its descendants, without the extra root. */
  int[] postorder() {
    return postorder;
  }

  /** How many later unknowns the columns of this vertex reach in the factor. */
  int boundary(int v) {
    return boundary[v];
  }

  /** The floating-point operations of a factorisation. */
  double work() {
    return work;
  }

  /** The operations that eliminate {@code width} unknowns of a full matrix with a boundary. */
  static double work(double width, double boundary) {
    double rows = width + boundary;
    return (rows * rows * rows - boundary * boundary * boundary) / 3;
  }

  /** The entries of the factor for the same unknowns. */
  static long entries(long width, long boundary) {
    return width * (width + 1) / 2 + width * boundary;
  }

  /** Makes v the parent of each tree that holds one of its earlier neighbours. */
  private void adopt(int v, int[] ancestor) {
    ancestor[v] = v;
    for (int a = graph.start()[v]; a < graph.start()[v + 1]; a++) {
      int u = graph.adjacent()[a];
      int top = ancestor[u] < 0 ? v : find(ancestor, u);
      if (top != v) {
        ancestor[top] = v;
        parent[top] = v;
      }
    }
  }

  private static int find(int[] ancestor, int v) {
    int u = v;
    while (ancestor[u] != u) {
      ancestor[u] = ancestor[ancestor[u]];
      u = ancestor[u];
    }
    return u;
  }

  private int[] arrange(int[] order) {
    int[] size = new int[root + 1];
    for (int v : order) {
      size[parent[v]] += ++size[v];
    }
    int[] end = new int[root + 1];
    end[root] = root;
    int[] arranged = new int[root];
    for (int i = root - 1; i >= 0; i--) {
      int v = order[i];
      end[v] = end[parent[v]] - 1;
      end[parent[v]] -= size[v];
      arranged[end[v]] = v;
    }
    return arranged;
  }

  /**
   * Row u of the factor covers the paths from u's earlier neighbours up to u. Its weight is put on
   * each of them, and taken off where two paths meet and at u; a sum over a subtree then counts the
   * row once.
   */
  private void count() {
    int[] weight = graph.weight();
    int[] step = Graph.inverse(postorder);
    int[] latest = new int[root];
    Arrays.fill(latest, -1);
    int[] ancestor = new int[root + 1];
    Arrays.setAll(ancestor, v -> v);
    for (int v : postorder) {
      for (int a = graph.start()[v]; a < graph.start()[v + 1]; a++) {
        int u = graph.adjacent()[a];
        if (step[u] > step[v]) {
          boundary[v] += weight[u];
          boundary[latest[u] < 0 ? u : find(ancestor, latest[u])] -= weight[u];
          latest[u] = v;
        }
      }
      ancestor[v] = parent[v];
      boundary[parent[v]] += boundary[v];
      work += work(weight[v], boundary[v]);
    }
  }
}
