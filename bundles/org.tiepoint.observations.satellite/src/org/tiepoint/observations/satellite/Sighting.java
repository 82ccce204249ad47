package org.tiepoint.observations.satellite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/**
 * A direction or a range from a station to one position of a satellite.
 *
 * @param frame that of a direction's angles; empty for a range
 */
record Sighting(Observation observation, String event, int image, Optional<AngleFrame> frame) {
  static final String HOUR_ANGLE = "satelliteDirection";
  static final String RIGHT_ASCENSION = "celestialDirection";
  static final String RANGE = "satelliteRange";
  static final Set<String> TYPES = Set.of(HOUR_ANGLE, RIGHT_ASCENSION, RANGE);

  static Sighting of(Observation observation) {
    Options options = observation.options();
    Source source = observation.source();
    String event = options.require("event", source).text();
    int image = options.get("image").integer();
    if (RANGE.equals(observation.type().id())) {
      if (observation.value(0) <= 0) {
        throw new InputException(source, "a range must be positive");
      }
      return new Sighting(observation, event, image, Optional.empty());
    }
    if (Math.abs(observation.value(1)) >= Math.PI / 2) {
      throw new InputException(
          source,
          "a declination must lie between -90° and 90°; it is the second of the two angles");
    }
    AngleFrame frame =
        HOUR_ANGLE.equals(observation.type().id())
            ? AngleFrame.HOUR_ANGLE
            : AngleFrame.celestial(
                options.require("siderealTime", source).as(Quantity.ANGLE),
                pole(options.get("poleX")),
                pole(options.get("poleY")));
    return new Sighting(observation, event, image, Optional.of(frame));
  }

  /** The pole's matrix is of the first order, which is ample for the pole's true wander. */
  private static double pole(Value coordinate) {
    double angle = coordinate.as(Quantity.ANGLE);
    if (Math.abs(angle) > Unit.of("arcsec").toSi(5)) {
      throw coordinate.fault("the pole is never more than 5 arcsec away; check the unit");
    }
    return angle;
  }

  boolean isDirection() {
    return frame.isPresent();
  }

  Station station() {
    return observation.points().get(0);
  }

  Ray ray() {
    return Ray.of(
        station().start(), frame.orElseThrow(), observation.value(0), observation.value(1));
  }

  Intersection.Sphere sphere() {
    return new Intersection.Sphere(station().start(), observation.value(0));
  }

  /** Observation equations, with the satellite at these unknowns. */
  Equations observing(List<Parameter> satellite) {
    if (!isDirection()) {
      return Equations.of(observation, state -> line(state, satellite).norm());
    }
    return Equations.ofResiduals(
        observation,
        state -> {
          List<Real> angles = frame.orElseThrow().angles(line(state, satellite));
          return List.of(
              angles.get(0).minus(observation.value(0)).wrap(),
              angles.get(1).minus(observation.value(1)));
        });
  }

  /** Reilly's conditions for a direction, with the satellite at these unknowns. */
  Equations conditioning(List<Parameter> satellite) {
    return Equations.conditions(
        List.of(observation),
        (state, adjusted) -> frame.orElseThrow().across(adjusted, line(state, satellite)));
  }

  private Vector line(State state, List<Parameter> satellite) {
    return state.of(satellite).minus(state.of(station()));
  }
}
