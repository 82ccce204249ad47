package org.tiepoint.core.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Carries heights along levelled lines, zenith angles and vectors. */
final class Heights {
  private final Growth growth;
  private final Set<Node> waiting = new LinkedHashSet<>();

  Heights(Growth growth) {
    this.growth = growth;
  }

  /** Gives a point a height and carries it on. */
  void set(Node node, double height) {
    node.height = height;
    spread(node);
  }

  /** Carries heights on from a point that has just got its place or its height. */
  void spread(Node node) {
    offer(node);
    while (!waiting.isEmpty()) {
      Node next = waiting.iterator().next();
      waiting.remove(next);
      List<Double> estimates = new ArrayList<>();
      for (Line line : next.lines) {
        double estimate = estimate(line, line.other(next));
        if (!Double.isNaN(estimate)) {
          estimates.add(estimate);
        }
      }
      next.height = Agreement.median(estimates);
      offer(next);
    }
  }

  /** Gives each point without a height that of its nearest neighbour with one, or else zero. */
  void borrow(Collection<Node> nodes) {
    Deque<Node> lenders =
        nodes.stream().filter(Node::hasHeight).collect(Collectors.toCollection(ArrayDeque::new));
    Set<Node> seen = new HashSet<>(lenders);
    while (!lenders.isEmpty()) {
      Node lender = lenders.remove();
      for (Line line : lender.lines) {
        Node other = line.other(lender);
        if (!other.hasHeight()) {
          set(other, lender.height);
        }
        if (seen.add(other)) {
          lenders.add(other);
        }
      }
    }
    for (Node node : nodes) {
      if (!node.hasHeight()) {
        set(node, 0);
      }
    }
  }

  private void offer(Node node) {
    for (Line line : node.lines) {
      if (line.start.hasHeight() != line.end.hasHeight()) {
        Node from = line.start.hasHeight() ? line.start : line.end;
        if (!Double.isNaN(estimate(line, from))) {
          waiting.add(line.other(from));
        }
      } else if (node.hasHeight() && !line.slopes.isEmpty()) {
        // The distance can now be reduced.
        growth.wake(line.start);
        growth.wake(line.end);
      }
    }
  }

  /** The height of a line's other end, or NaN. */
  private double estimate(Line line, Node from) {
    if (!from.hasHeight() || !line.hasRise()) {
      return Double.NaN;
    }
    Frame frame = growth.frame;
    Node to = line.other(from);
    if (frame.ground instanceof Ground.Curved && !line.vectors.isEmpty() && frame.has(from)) {
      return frame.ground.height(Vectors.head(line, from, frame.foot(from), frame.ground));
    }
    double apart = frame.has(from) && frame.has(to) ? frame.step(from, to).length() : Double.NaN;
    double height = from.height + line.sign(from) * growth.reductions.rise(line, apart);
    return Double.isFinite(height) ? height : Double.NaN;
  }
}
