package org.tiepoint.observations.terrestrial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;

/** The orientation unknowns of one adjustment. */
final class Orientations {
  private final Parameters parameters;
  private final Map<DirectionSet, List<Observation>> members = new HashMap<>();

  Orientations(Parameters parameters) {
    this.parameters = parameters;
  }

  /** The azimuth of the zero of the circle on which this direction was read. */
  Parameter of(Observation direction) {
    DirectionSet set = DirectionSet.of(direction);
    if (!members.containsKey(set)) {
      for (Observation each : direction.network().observations()) {
        if (each.type().id().equals(direction.type().id())) {
          members.computeIfAbsent(DirectionSet.of(each), key -> new ArrayList<>()).add(each);
        }
      }
    }
    return Unknowns.in(parameters)
        .of(
            set,
            set::orientationName,
            "deg",
            () -> start(members.getOrDefault(set, List.of(direction))));
  }

  /** The mean on the circle, which one reading that is half a turn out does not upset. */
  private static double start(List<Observation> directions) {
    double sin = 0;
    double cos = 0;
    for (Observation direction : directions) {
      double azimuth = Setup.marks(direction).azimuth(Start.POSITIONS, 1).value();
      double orientation = Bearings.sense(direction) * azimuth - direction.value(0);
      sin += Math.sin(orientation);
      cos += Math.cos(orientation);
    }
    return Math.PI - Math.atan2(sin, -cos);
  }
}
