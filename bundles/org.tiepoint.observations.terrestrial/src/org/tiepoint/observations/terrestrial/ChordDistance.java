package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;

/** The straight distance between the feet of two points on the ellipsoid. */
public final class ChordDistance extends DistanceType {
  @Override
  Reading geometry(Observation observation) {
    Space.Geocentric space = Checks.geocentric(observation);
    Checks.apartInPlan(observation);
    Station from = observation.point("from");
    Station to = observation.point("to");
    return Reading.of(state -> foot(space, state.of(to)).minus(foot(space, state.of(from))).norm());
  }

  private static Vector foot(Space.Geocentric space, Vector position) {
    Vector place = space.geodetic(position);
    return space.cartesian(new Vector(place.x(), place.y(), Real.ZERO));
  }
}
