package org.tiepoint.observations.terrestrial;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.GeodesicLine;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;

/** What the horizontal angles have in common. */
final class Bearings {
  private Bearings() {}

  /** 1 if the observation's angles grow clockwise, else -1. */
  static int sense(Observation observation) {
    Optional<Value> angles = observation.options().find("angles");
    return angles.isPresent() && "counterclockwise".equals(angles.get().text()) ? -1 : 1;
  }

  /** The observed value, turned clockwise. */
  static double clockwise(Observation observation) {
    return sense(observation) * observation.value(0);
  }

  /** Whether the value refers to geodesics, and not to lines of sight. */
  static boolean reduced(Observation observation) {
    return observation.options().flag("reduced");
  }

  /**
   * The azimuth of the line from the first point to the last, less that of the line to the
   * backsight if there is one, in the observation's own sense.
   *
   * @param plumb whether it turns about the plumb line
   */
  static Reading reading(Observation observation, boolean plumb) {
    Checks.apartInPlan(observation);
    int sense = sense(observation);
    int last = observation.points().size() - 1;
    BiFunction<Setup, State, Real> sighted =
        (setup, state) -> turn(target -> setup.azimuth(state, target), last, sense);
    if (!reduced(observation)) {
      return plumb ? Setup.plumbReading(observation, sighted) : Setup.reading(observation, sighted);
    }
    Space.Geocentric space = Checks.geocentric(observation);
    List<Station> points = observation.points();
    return Reading.of(
        state -> {
          Vector from = state.of(points.get(0));
          return turn(
              target -> GeodesicLine.between(space, from, state.of(points.get(target))).azimuth(),
              last,
              sense);
        });
  }

  private static Real turn(IntFunction<Real> azimuth, int last, int sense) {
    Real fore = azimuth.apply(last);
    return (last == 1 ? fore : fore.minus(azimuth.apply(1))).times(sense);
  }
}
