package org.tiepoint.observations.terrestrial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.geodesy.Measure;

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

  /** The median about the mean on the circle, so that a blunder stays in its own misclosure. */
  private static double start(List<Observation> directions) {
    double[] each =
        directions.stream()
            .mapToDouble(
                direction ->
                    Bearings.sense(direction)
                            * Setup.marks(direction).azimuth(Start.POSITIONS, 1).value()
                        - direction.value(0))
            .toArray();
    double mean =
        Math.atan2(
            Arrays.stream(each).map(Math::sin).sum(), Arrays.stream(each).map(Math::cos).sum());
    double[] offsets = Arrays.stream(each).map(one -> Measure.wrap(one - mean)).sorted().toArray();
    double median = mean + (offsets[each.length / 2] + offsets[(each.length - 1) / 2]) / 2;
    return Math.PI + Measure.wrap(median - Math.PI);
  }
}
