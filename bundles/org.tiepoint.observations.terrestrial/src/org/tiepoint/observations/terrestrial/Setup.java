package org.tiepoint.observations.terrestrial;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.tiepoint.api.Options;
import org.tiepoint.api.equations.Horizon;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.Quantity;

/**
 * An instrument over the first point of an observation, and targets over the others.
 *
 * @param heights above each point
 * @param plumb whether all stand along the plumb line, and not along the normal of the ellipsoid
 */
record Setup(Space space, List<Station> points, double[] heights, boolean plumb) {
  private static final double[] ON_THE_MARKS = new double[3];

  /** The marks themselves, in the horizon of the ellipsoid. */
  static Setup marks(Observation observation) {
    return new Setup(observation.network().space(), observation.points(), ON_THE_MARKS, false);
  }

  /** At the heights that the options give. */
  static Setup raised(Observation observation) {
    Options options = observation.options();
    double instrument = options.number("instrumentHeight", Quantity.LENGTH, 0);
    double target = options.number("targetHeight", Quantity.LENGTH, 0);
    double back =
        observation.points().size() > 2
            ? options.number("backsightHeight", Quantity.LENGTH, target)
            : target;
    double[] heights = {instrument, back, target};
    return new Setup(observation.network().space(), observation.points(), heights, false);
  }

  /** A function of the sights, with a step for the heights if there are any. */
  static Reading reading(Observation observation, BiFunction<Setup, State, Real> measure) {
    Setup marks = marks(observation);
    Reading plain = Reading.of(state -> measure.apply(marks, state));
    Setup raised = raised(observation);
    return raised.isOnTheMarks()
        ? plain
        : plain.refined("instrument and target heights", state -> measure.apply(raised, state));
  }

  /** The same for a levelled instrument, with a step for the deflections if there are any. */
  static Reading plumbReading(Observation observation, BiFunction<Setup, State, Real> measure) {
    Reading normal = reading(observation, measure);
    if (observation.network().space() instanceof Space.Local
        || observation.points().stream().noneMatch(point -> point.geoid().hasDeflection())) {
      return normal;
    }
    Setup raised = raised(observation);
    Setup levelled = new Setup(raised.space, raised.points, raised.heights, true);
    return normal.refined("deflection of the vertical", state -> measure.apply(levelled, state));
  }

  boolean isOnTheMarks() {
    return Arrays.equals(heights, ON_THE_MARKS);
  }

  /** North, east and up from the instrument to the target over the point of this index. */
  Vector sight(State state, int target) {
    Vector from = state.of(points.get(0));
    Vector to = state.of(points.get(target));
    Horizon horizon = horizon(0, from);
    Vector line = to.minus(from);
    if (heights[target] != 0) {
      line = line.plus(horizon(target, to).up().times(heights[target]));
    }
    Vector local = horizon.local(line);
    return new Vector(local.x(), local.y(), local.z().minus(heights[0]));
  }

  /** The azimuth of a sight, clockwise from north. */
  Real azimuth(State state, int target) {
    Vector sight = sight(state, target);
    return Real.atan2(sight.y(), sight.x());
  }

  /** The length of a sight in the horizon of the instrument. */
  Real horizontal(State state, int target) {
    Vector sight = sight(state, target);
    return Real.hypot(sight.x(), sight.y());
  }

  private Horizon horizon(int point, Vector position) {
    if (plumb && space instanceof Space.Geocentric geocentric) {
      GeoidValues geoid = points.get(point).geoid().orZero();
      Vector place = geocentric.geodetic(position);
      return Horizon.at(
          place.x().plus(geoid.xi()),
          place.y().plus(Real.of(geoid.eta()).dividedBy(place.x().cos())));
    }
    return space.horizon(position);
  }
}
