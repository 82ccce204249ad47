package org.tiepoint.solver.sparse.internal;

/** A priority queue of vertices with small whole keys. Among equals, the newest comes first. */
final class Buckets {
  private final int vertices;

  /** Doubly linked rings. Node {@code vertices + key} is the head of the ring for that key. */
  private final int[] next;

  private final int[] previous;
  private int least;
  private int size;

  Buckets(int vertices, int largestKey) {
    this.vertices = vertices;
    next = new int[vertices + largestKey + 1];
    for (int i = 0; i < next.length; i++) {
      next[i] = i;
    }
    previous = next.clone();
    least = next.length - 1;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int v, int key) {
    int head = vertices + key;
    next[v] = next[head];
    previous[v] = head;
    previous[next[head]] = v;
    next[head] = v;
    least = size == 0 ? head : Math.min(least, head);
    size++;
  }

  void remove(int v) {
    next[previous[v]] = next[v];
    previous[next[v]] = previous[v];
    size--;
  }

  int removeLeast() {
    while (next[least] == least) {
      least++;
    }
    int v = next[least];
    remove(v);
    return v;
  }
}
