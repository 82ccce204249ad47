package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Disjoint sets of the numbers below a size. */
public final class Partition {
  private final int[] parent;

  public Partition(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  /** The least member of the set that holds this one. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins two sets, and returns whether they were apart. */
  public boolean join(int one, int other) {
    int a = find(one);
    int b = find(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }

  /** The items, one for each of the first numbers, by set and in their order. */
  public <T> List<List<T>> sets(List<T> items) {
    List<List<T>> sets = new ArrayList<>();
    int[] place = new int[items.size()];
    for (int i = 0; i < place.length; i++) {
      int first = find(i);
      if (first == i) {
        place[i] = sets.size();
        sets.add(new ArrayList<>(1));
      }
      sets.get(place[first]).add(items.get(i));
    }
    return sets;
  }
}
