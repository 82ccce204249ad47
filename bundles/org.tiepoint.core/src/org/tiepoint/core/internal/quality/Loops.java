package org.tiepoint.core.internal.quality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.equations.Station;
import org.tiepoint.core.internal.binding.BoundObservation;

/** Finds the small sets of observations of one type that can check one another. */
final class Loops {
  /** The search for the way round an edge gives up after so many points. */
  private static final int MOST_VISITS = 20_000;

  private final Map<Set<Station>, List<BoundObservation>> byPoints = new LinkedHashMap<>();
  private final Map<Station, Set<Station>> neighbours = new LinkedHashMap<>();

  /**
   * Observations of the same points, or round a loop.
   *
   * @param loop its points in order; none for observations of the same points
   */
  record Circuit(List<Station> loop, List<BoundObservation> members) {}

  private Loops(List<BoundObservation> observations) {
    for (BoundObservation observation : observations) {
      List<Station> points = observation.points();
      byPoints.computeIfAbsent(Set.copyOf(points), set -> new ArrayList<>(1)).add(observation);
      for (int end = 0; end < 2 && points.size() == 2; end++) {
        neighbours
            .computeIfAbsent(points.get(end), point -> new LinkedHashSet<>())
            .add(points.get(1 - end));
      }
    }
    pruneBranches();
  }

  /** The repeats, and the shortest loop through each line. */
  static List<Circuit> of(List<BoundObservation> observations) {
    return new Loops(observations).find();
  }

  private List<Circuit> find() {
    List<Circuit> circuits = new ArrayList<>();
    Set<Set<Station>> known = new HashSet<>();
    Set<Set<Station>> inLongLoop = new HashSet<>();
    byPoints.forEach(
        (points, members) -> {
          if (members.size() > 1 && !points.isEmpty()) {
            circuits.add(new Circuit(List.of(), members));
          }
          List<Station> ends = members.get(0).points();
          List<Station> loop =
              ends.size() == 2 && !inLongLoop.contains(points)
                  ? wayRound(ends.get(0), ends.get(1))
                  : List.of();
          if (!loop.isEmpty() && known.add(Set.copyOf(loop))) {
            List<Set<Station>> lines =
                IntStream.range(0, loop.size())
                    .mapToObj(i -> Set.of(loop.get(i), loop.get((i + 1) % loop.size())))
                    .toList();
            circuits.add(
                new Circuit(
                    loop, lines.stream().flatMap(line -> byPoints.get(line).stream()).toList()));
            if (loop.size() > 4) {
              inLongLoop.addAll(lines);
            }
          }
        });
    return circuits;
  }

  /** A branch with a dead end is in no loop. */
  private void pruneBranches() {
    Deque<Station> open = new ArrayDeque<>(neighbours.keySet());
    while (!open.isEmpty()) {
      Station point = open.pop();
      Set<Station> around = neighbours.get(point);
      if (around.size() == 1) {
        Station next = around.iterator().next();
        around.clear();
        neighbours.get(next).remove(point);
        open.push(next);
      }
    }
  }

  private List<Station> wayRound(Station one, Station other) {
    boolean swap = neighbours.get(one).size() > neighbours.get(other).size();
    Station from = swap ? other : one;
    Station to = swap ? one : other;
    Map<Station, Station> previous = new HashMap<>(Map.of(from, from, to, to));
    Deque<Station> open =
        new ArrayDeque<>(neighbours.get(from).contains(to) ? List.of(from) : List.of());
    while (!open.isEmpty() && previous.size() < MOST_VISITS) {
      Station point = open.removeFirst();
      for (Station next : neighbours.get(point)) {
        if (previous.putIfAbsent(next, point) == null) {
          if (neighbours.get(next).contains(to)) {
            List<Station> loop = new ArrayList<>(List.of(from, to));
            Stream.iterate(next, at -> at != from, previous::get).forEach(loop::add);
            return loop;
          }
          open.addLast(next);
        }
      }
    }
    return List.of();
  }
}
