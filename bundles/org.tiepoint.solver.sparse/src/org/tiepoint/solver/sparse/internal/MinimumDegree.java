package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import org.tiepoint.api.Progress;

/**
 * Approximate minimum degree on a quotient graph, after Amestoy, Davis and Duff (1996). An
 * eliminated vertex becomes an <i>element</i>: the clique of its neighbours, kept as a list.
 */
final class MinimumDegree {
  private final int[] start;

  /** For each vertex, its elements and then its plain neighbours. A list never grows. */
  private final int[] lists;

  private final int[] elementsEnd;
  private final int[] listEnd;

  /** Zero once the vertex is eliminated or merged into another. */
  private final int[] weight;

  /** The vertices of each element; null once another element has absorbed it. */
  private final int[][] members;

  private final int[] elementWeight;

  /** An element's weight outside the newest element, or a vertex's degree outside it. */
  private final int[] outside;

  private final int[] degree;
  private final boolean[] postponed;

  /** Rings of the vertices that were merged, and so are eliminated together. */
  private final int[] ring;

  private final int[] mark;
  private final int[] hash;
  private final int[] firstOfHash;
  private final int[] nextOfHash;
  private final Buckets queue;
  private final IntList gathered = new IntList();
  private final IntList order = new IntList();
  private int stamp;
  private int remaining;

  private MinimumDegree(Graph graph, boolean[] postponed) {
    int n = graph.size();
    this.postponed = postponed;
    start = graph.start();
    lists = graph.adjacent().clone();
    elementsEnd = Arrays.copyOf(start, n);
    listEnd = Arrays.copyOfRange(start, 1, n + 1);
    weight = graph.weight().clone();
    members = new int[n][];
    elementWeight = new int[n];
    outside = new int[n];
    degree = new int[n];
    ring = new int[n];
    mark = new int[n];
    hash = new int[n];
    firstOfHash = new int[n];
    Arrays.fill(firstOfHash, -1);
    nextOfHash = new int[n];
    remaining = graph.totalWeight();
    queue = new Buckets(n, remaining);
    for (int v = 0; v < n; v++) {
      ring[v] = v;
      for (int a = start[v]; a < start[v + 1]; a++) {
        degree[v] += weight[lists[a]];
      }
      if (!postponed[v]) {
        queue.add(v, degree[v]);
      }
    }
  }

  /** Orders the vertices that are not postponed. The others only count in the degrees. */
  static int[] order(Graph graph, boolean[] postponed, Progress progress) {
    MinimumDegree state = new MinimumDegree(graph, postponed);
    while (!state.queue.isEmpty()) {
      progress.checkCancelled();
      state.eliminate(state.queue.removeLeast());
    }
    return state.order.toArray();
  }

  private void eliminate(int pivot) {
    emit(pivot);
    int[] clique = neighbours(pivot);
    for (int v : clique) {
      if (!postponed[v]) {
        queue.remove(v);
      }
      discount(v);
    }
    for (int v : clique) {
      prune(v, pivot);
    }
    for (int v : clique) {
      mergeTwins(hash[v]);
    }
    gathered.clear();
    int total = 0;
    for (int v : clique) {
      if (weight[v] > 0) {
        gathered.add(v);
        total += weight[v];
      }
    }
    members[pivot] = gathered.toArray();
    elementWeight[pivot] = total;
    for (int v : members[pivot]) {
      if (!postponed[v]) {
        degree[v] = Math.min(Math.min(degree[v], outside[v]) + total, remaining) - weight[v];
        queue.add(v, degree[v]);
      }
    }
  }

  private void emit(int v) {
    remaining -= weight[v];
    weight[v] = 0;
    int u = v;
    do {
      order.add(u);
      u = ring[u];
    } while (u != v);
  }

  /** Marks and lists the pivot's neighbours, and absorbs its elements. */
  private int[] neighbours(int pivot) {
    stamp++;
    gathered.clear();
    for (int a = start[pivot]; a < elementsEnd[pivot]; a++) {
      int[] element = members[lists[a]];
      if (element != null) {
        gather(element, 0, element.length);
        members[lists[a]] = null;
      }
    }
    gather(lists, elementsEnd[pivot], listEnd[pivot]);
    return gathered.toArray();
  }

  private void gather(int[] vertices, int from, int to) {
    for (int i = from; i < to; i++) {
      int v = vertices[i];
      if (weight[v] > 0 && mark[v] != stamp) {
        mark[v] = stamp;
        gathered.add(v);
      }
    }
  }

  /** Takes a vertex of the new element off the outside weight of its other elements. */
  private void discount(int v) {
    for (int a = start[v]; a < elementsEnd[v]; a++) {
      int e = lists[a];
      if (mark[e] != stamp) {
        mark[e] = stamp;
        outside[e] = elementWeight[e];
      }
      outside[e] -= weight[v];
    }
  }

  /** Replaces whatever the new element covers in a vertex's list by that element. */
  private void prune(int v, int pivot) {
    int end = start[v];
    long beyond = 0;
    int sum = 0;
    for (int a = start[v]; a < elementsEnd[v]; a++) {
      int e = lists[a];
      if (members[e] != null && outside[e] > 0) {
        beyond += outside[e];
        sum += e;
        lists[end++] = e;
      } else {
        members[e] = null;
      }
    }
    int elements = end;
    for (int a = elementsEnd[v]; a < listEnd[v]; a++) {
      int u = lists[a];
      if (weight[u] > 0 && mark[u] != stamp) {
        beyond += weight[u];
        sum += u;
        lists[end++] = u;
      }
    }
    lists[end] = lists[elements];
    lists[elements] = pivot;
    elementsEnd[v] = elements + 1;
    listEnd[v] = end + 1;
    if (postponed[v]) {
      return;
    }
    if (beyond == 0) {
      emit(v);
    } else {
      outside[v] = (int) Math.min(beyond, remaining);
      hash[v] = Math.floorMod(sum, hash.length);
      nextOfHash[v] = firstOfHash[hash[v]];
      firstOfHash[hash[v]] = v;
    }
  }

  /** Merges the vertices of one hash value that have the same list. */
  private void mergeTwins(int value) {
    for (int v = firstOfHash[value]; v >= 0 && nextOfHash[v] >= 0; v = nextOfHash[v]) {
      if (weight[v] == 0) {
        continue;
      }
      stamp++;
      for (int a = start[v]; a < listEnd[v]; a++) {
        mark[lists[a]] = stamp;
      }
      for (int u = nextOfHash[v]; u >= 0; u = nextOfHash[u]) {
        if (weight[u] > 0 && listEnd[u] - start[u] == listEnd[v] - start[v] && allMarked(u)) {
          weight[v] += weight[u];
          weight[u] = 0;
          int next = ring[v];
          ring[v] = ring[u];
          ring[u] = next;
        }
      }
    }
    firstOfHash[value] = -1;
  }

  private boolean allMarked(int v) {
    for (int a = start[v]; a < listEnd[v]; a++) {
      if (mark[lists[a]] != stamp) {
        return false;
      }
    }
    return true;
  }
}
