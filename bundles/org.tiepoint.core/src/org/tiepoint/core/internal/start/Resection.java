package org.tiepoint.core.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The angles at a point between placed targets: a resection, or with distances a free station. */
final class Resection {
  private static final int MOST_TARGETS = 8;

  private Resection() {}

  static List<Locus> arcs(Node station, Frame frame, Ground.Chart chart) {
    List<Locus> arcs = new ArrayList<>();
    Set<Round> used = new HashSet<>();
    for (Round round : station.rounds) {
      if (used.add(round)) {
        Map<Node, Double> fan = fan(round, used);
        List<Node> targets = fan.keySet().stream().filter(frame::has).limit(MOST_TARGETS).toList();
        // Closing the ring keeps a blunder from parting the targets; with three it only seems a
        // check.
        int count = targets.size() > 3 ? targets.size() : targets.size() - 1;
        for (int i = 0; i < count; i++) {
          Node back = targets.get(i);
          Node fore = targets.get((i + 1) % targets.size());
          Plan from = chart.plan(frame.foot(back));
          Plan to = chart.plan(frame.foot(fore));
          if (from.distance(to) > Circle.SMALLEST) {
            arcs.add(new Arc(back, fore, from, to, Plan.polar(fan.get(fore) - fan.get(back), 1)));
          }
        }
      }
    }
    return arcs;
  }

  /** The readings of a round and of all those at its station that shared targets join to it. */
  private static Map<Node, Double> fan(Round first, Set<Round> used) {
    Map<Node, Double> fan = new LinkedHashMap<>();
    Deque<Round> waiting = new ArrayDeque<>(List.of(first));
    while (!waiting.isEmpty()) {
      Round round = waiting.remove();
      Votes shift = Votes.NONE;
      for (Round.Sight sight : round.sights) {
        shift = shift.with(fan.getOrDefault(sight.target(), Double.NaN) - sight.reading(), 1);
      }
      for (Round.Sight sight : round.sights) {
        if (fan.putIfAbsent(sight.target(), sight.reading() + (shift.isEmpty() ? 0 : shift.angle()))
            == null) {
          sight.line().sights.stream()
              .map(Round.Sight::round)
              .filter(other -> other.station == first.station && used.add(other))
              .forEach(waiting::add);
        }
      }
    }
    return fan;
  }
}
