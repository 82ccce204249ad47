package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/** A binary heap of vertices, the highest gain first and, among equals, the newest. */
final class GainQueue {
  private final IntList added = new IntList();

  /** The gain in the high half, and an index into {@link #added} in the low half. */
  private long[] heap = new long[64];

  private int size;

  void clear() {
    size = 0;
    added.clear();
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int vertex, int gain) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long key = (long) gain << Integer.SIZE | added.size();
    added.add(vertex);
    int i = size++;
    while (i > 0 && heap[(i - 1) / 2] < key) {
      heap[i] = heap[(i - 1) / 2];
      i = (i - 1) / 2;
    }
    heap[i] = key;
  }

  int removeBest() {
    int best = added.get((int) heap[0]);
    long key = heap[--size];
    int i = 0;
    for (int child = 1; child < size; child = 2 * i + 1) {
      int larger = child + 1 < size && heap[child + 1] > heap[child] ? child + 1 : child;
      if (heap[larger] <= key) {
        break;
      }
      heap[i] = heap[larger];
      i = larger;
    }
    heap[i] = key;
    return best;
  }
}
