package org.tiepoint.core.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.tiepoint.api.equations.Station;

/** A point with what was observed of it. */
final class Node {
  final Station station;
  final List<Line> lines = new ArrayList<>(2);
  final List<Round> rounds = new ArrayList<>(0);

  /** NaN until it is known. Unlike the plan, it is the same in every {@link Frame}. */
  double height = Double.NaN;

  Node(Station station) {
    this.station = station;
  }

  String name() {
    return station.name();
  }

  boolean hasHeight() {
    return !Double.isNaN(height);
  }

  /** The points that these lines join to this one, however indirectly; this one comes first. */
  Set<Node> part(Predicate<Line> joins) {
    Set<Node> part = new LinkedHashSet<>(List.of(this));
    Deque<Node> waiting = new ArrayDeque<>(part);
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      for (Line line : node.lines) {
        if (joins.test(line) && part.add(line.other(node))) {
          waiting.add(line.other(node));
        }
      }
    }
    return part;
  }

  /** The parts into which these lines join the points, without the points that they leave alone. */
  static List<Set<Node>> parts(Collection<Node> nodes, Predicate<Line> joins) {
    List<Set<Node>> parts = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node node : nodes) {
      if (!seen.contains(node) && node.lines.stream().anyMatch(joins)) {
        Set<Node> part = node.part(joins);
        seen.addAll(part);
        parts.add(part);
      }
    }
    return parts;
  }
}
