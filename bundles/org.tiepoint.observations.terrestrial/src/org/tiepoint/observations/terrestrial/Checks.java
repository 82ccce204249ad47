package org.tiepoint.observations.terrestrial;

import java.util.stream.Collectors;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;

/** Refuses observations that have no meaning. */
final class Checks {
  /** Below this, in metres, rounding decides where a line points. */
  private static final double COINCIDENT = 1e-6;

  private Checks() {}

  /** Each line from the first point must have a length. */
  static void apart(Observation observation) {
    Setup setup = Setup.raised(observation);
    for (int target = 1; target < observation.points().size(); target++) {
      double length = setup.sight(Start.POSITIONS, target).value().norm();
      apart(observation, target, length, "are at the same place");
    }
  }

  /** Each line from the first point must have a length in plan. */
  static void apartInPlan(Observation observation) {
    Setup setup = Setup.marks(observation);
    for (int target = 1; target < observation.points().size(); target++) {
      double length = setup.horizontal(Start.POSITIONS, target).value();
      apart(observation, target, length, "have the same horizontal position");
    }
  }

  /** On the ellipsoid, a point must ask for its height to be adjusted. */
  static void hasHeights(Observation observation) {
    Survey network = observation.network();
    if (network
            .options()
            .find("space")
            .filter(space -> "ellipsoid".equals(space.text()))
            .isPresent()
        && observation.points().stream()
            .allMatch(
                point -> point.options().find("dimension").map(Value::integer).orElse(2) == 2)) {
      throw fault(
          observation,
          "needs heights, but network "
              + network.name()
              + " lies on the ellipsoid; switch it off, or set space = geocentric");
    }
  }

  /** The value must lie between these angles, in degrees. */
  static void between(Observation observation, int least, int most) {
    double degrees = Math.toDegrees(observation.value(0));
    if (degrees < least - 1e-9 || degrees > most + 1e-9) {
      throw fault(
          observation,
          "must lie between " + least + "° and " + most + "°; check its value and unit");
    }
  }

  static Space.Geocentric geocentric(Observation observation) {
    return observation.network().geocentric(observation.source());
  }

  static InputException fault(Observation observation, String cause) {
    String points =
        observation.points().stream().map(Station::name).collect(Collectors.joining(" "));
    return new InputException(
        observation.source(), observation.type().id() + " " + points + " " + cause);
  }

  private static void apart(Observation observation, int target, double length, String fault) {
    if (length < COINCIDENT) {
      throw fault(
          observation,
          "is not defined: "
              + observation.points().get(0).name()
              + " and "
              + observation.points().get(target).name()
              + " "
              + fault
              + "; correct their names or their start coordinates");
    }
  }
}
