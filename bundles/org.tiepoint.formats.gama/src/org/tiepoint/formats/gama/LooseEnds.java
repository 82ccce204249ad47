package org.tiepoint.formats.gama;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;

/** Leaves out, as gama-local does, what counting alone shows to determine nothing. */
final class LooseEnds {
  private LooseEnds() {}

  static void leaveOut(Marks marks) {
    int before;
    do {
      before = marks.observations().size();
      loneDirections(marks);
      lonePoints(marks);
    } while (marks.observations().size() < before);
  }

  private static void loneDirections(Marks marks) {
    Map<Group, Set<String>> targets = new HashMap<>();
    marks.observations().stream()
        .filter(LooseEnds::isDirection)
        .forEach(
            each ->
                targets
                    .computeIfAbsent(each.getGroup(), set -> new HashSet<>())
                    .add(each.getPoints()[1]));
    marks.leaveOut(
        each ->
            isDirection(each) && targets.get(each.getGroup()).size() < 2
                ? Optional.of(
                    "a set of directions at " + each.getPoints()[0] + " has only one target")
                : Optional.empty());
  }

  /** A position needs two independent observations. A zenith angle may be one of them. */
  private static void lonePoints(Marks marks) {
    Map<String, Set<Object>> loci = new HashMap<>();
    for (Measurement each : marks.observations()) {
      if (Marks.needsPlan(each.getType())) {
        for (String id : each.getPoints()) {
          loci.computeIfAbsent(id, key -> new HashSet<>()).addAll(loci(each, id));
        }
      }
    }
    marks.leaveOut(
        each ->
            Arrays.stream(each.getPoints())
                .filter(
                    id ->
                        Marks.needsPlan(each.getType())
                            && loci.get(id).size() < 2
                            && marks.find(id).orElseThrow().plan == Role.FREE)
                .findFirst()
                .map(
                    id ->
                        "one observation, however often it is repeated, cannot determine point "
                            + id));
  }

  /** Equal for observations that confine a point to the same line. */
  private static List<Object> loci(Measurement measurement, String id) {
    String[] points = measurement.getPoints();
    String type = measurement.getType();
    if ("vector".equals(type)) {
      return List.of("xDifference", "yDifference");
    }
    boolean sighted =
        !points[0].equals(id) && List.of("direction", "angle", "azimuth").contains(type);
    return List.of(
        sighted ? List.of("ray", points[0]) : List.of(type, new TreeSet<>(List.of(points))));
  }

  private static boolean isDirection(Measurement measurement) {
    return "direction".equals(measurement.getType());
  }
}
