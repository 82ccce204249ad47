package org.tiepoint.formats.gama;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** The points of a Gama file: which of them take part, and which hold the datum. */
final class Marks {
  static final Set<String> ANGULAR = Set.of("direction", "angle", "azimuth", "zenithAngle");

  private static final Set<String> OF_HEIGHT =
      Set.of("heightDifference", "orthometricHeight", "zCoordinate", "zDifference");
  private static final Set<String> OF_SPACE =
      Set.of("distance", "zenithAngle", "vector", "coordinates");

  private final Network network;
  private final Diagnostics diagnostics;
  private final int firstMeasurement;
  private final Map<String, Mark> marks = new LinkedHashMap<>();

  Marks(Network network, Diagnostics diagnostics) {
    this.network = network;
    this.diagnostics = diagnostics;
    firstMeasurement = network.getMeasurements().size();
  }

  /** Gama lets several elements add to one point. */
  Mark declare(String id, Source source) {
    return marks.computeIfAbsent(id, name -> new Mark(Elements.point(network, source, name)));
  }

  Optional<Mark> find(String id) {
    return Optional.ofNullable(marks.get(id));
  }

  /** The observations of the file that are switched on. */
  List<Measurement> observations() {
    List<Measurement> all = network.getMeasurements();
    return all.subList(firstMeasurement, all.size()).stream()
        .filter(Measurement::isEnabled)
        .toList();
  }

  /**
   * Switches off those observations for which a reason is found, with one warning for each reason.
   */
  void leaveOut(Function<Measurement, Optional<String>> reason) {
    Map<String, List<Measurement>> left = new LinkedHashMap<>();
    for (Measurement measurement : observations()) {
      reason
          .apply(measurement)
          .ifPresent(why -> left.computeIfAbsent(why, key -> new ArrayList<>()).add(measurement));
    }
    left.forEach(
        (why, measurements) -> {
          measurements.forEach(measurement -> measurement.setEnabled(false));
          diagnostics.warning(
              Source.of(measurements.get(0)),
              "%s, so %s %s left out"
                  .formatted(
                      why,
                      Words.count(measurements.size(), "observation"),
                      measurements.size() == 1 ? "is" : "are"));
        });
  }

  /** Switches off the observations of points that take no part. */
  void leaveOutUnused() {
    leaveOut(
        measurement ->
            Arrays.stream(measurement.getPoints())
                .flatMap(id -> unused(id, measurement.getType()).stream())
                .findFirst());
  }

  /**
   * Adds the constraints.
   *
   * @param axes the names of the two components of a position and of the height
   */
  void constrain(List<String> axes) {
    Set<String> inSpace = new HashSet<>();
    observations().stream()
        .filter(each -> OF_SPACE.contains(each.getType()))
        .forEach(each -> inSpace.addAll(List.of(each.getPoints())));
    Map<String, String> parts = parts();
    Map<List<Object>, Constraint> constraints = new HashMap<>();
    for (Mark mark : marks.values()) {
      String id = mark.point.getName();
      if (inSpace.contains(id) && (mark.plan == Role.UNUSED || mark.height == Role.UNUSED)) {
        Elements.set(mark.point, "dimension", mark.plan == Role.UNUSED ? "1" : "2");
      }
      for (Role role : List.of(Role.FIXED, Role.DATUM)) {
        List<String> components = components(mark, role, axes, parts.containsKey(id));
        if (!components.isEmpty() && (role == Role.FIXED || parts.containsKey(id))) {
          ConstraintKind kind = role == Role.FIXED ? ConstraintKind.FIX : ConstraintKind.INNER;
          constraints
              .computeIfAbsent(
                  List.of(role, components, role == Role.FIXED ? "" : parts.get(id)),
                  key ->
                      Elements.constraint(
                          network, Source.of(mark.point), kind, List.of(), components))
              .getPoints()
              .add(id);
        }
      }
    }
  }

  /** Whether observations of this type depend on the positions of their points. */
  static boolean needsPlan(String type) {
    return !OF_HEIGHT.contains(type);
  }

  static boolean needsHeight(String type) {
    return OF_HEIGHT.contains(type) || OF_SPACE.contains(type);
  }

  private List<String> components(Mark mark, Role role, List<String> axes, boolean observed) {
    List<String> components = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if ((axis < 2 ? mark.plan : mark.height) != role) {
        continue;
      }
      if (role == Role.DATUM || mark.has(axis)) {
        components.add(axes.get(axis));
      } else if (observed) {
        diagnostics.warning(
            Source.of(mark.point),
            "point %s has no %s to be fixed, so it is adjusted where it is observed"
                .formatted(mark.point.getName(), axis < 2 ? "position" : "height"));
      }
    }
    return components;
  }

  private Optional<String> unused(String id, String type) {
    Mark mark = marks.get(id);
    if (mark == null) {
      return Optional.of("point " + id + " is not declared");
    }
    // A zenith angle only borrows the position, to get a height.
    boolean plan =
        needsPlan(type) && mark.plan == Role.UNUSED && !("zenithAngle".equals(type) && mark.has(0));
    if (plan || needsHeight(type) && mark.height == Role.UNUSED) {
      return Optional.of(
          "the "
              + (plan ? "position" : "height")
              + " of point "
              + id
              + " is neither fixed nor to be adjusted");
    }
    return Optional.empty();
  }

  /** For each observed point, one point of its connected part; each part has a datum of its own. */
  private Map<String, String> parts() {
    Map<String, List<String>> neighbours = new LinkedHashMap<>();
    for (Measurement measurement : observations()) {
      for (String id : measurement.getPoints()) {
        neighbours
            .computeIfAbsent(id, key -> new ArrayList<>())
            .addAll(List.of(measurement.getPoints()));
      }
    }
    Map<String, String> parts = new HashMap<>();
    for (String first : neighbours.keySet()) {
      Deque<String> waiting = new ArrayDeque<>(List.of(first));
      while (!waiting.isEmpty()) {
        String id = waiting.remove();
        if (parts.putIfAbsent(id, first) == null) {
          waiting.addAll(neighbours.get(id));
        }
      }
    }
    return parts;
  }
}
