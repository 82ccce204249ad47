package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.GeodesicLine;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;

/** The shortest distance along the ellipsoid. */
public final class GeodesicDistance extends DistanceType {
  @Override
  Reading geometry(Observation observation) {
    Space.Geocentric space = Checks.geocentric(observation);
    Checks.apartInPlan(observation);
    Station from = observation.point("from");
    Station to = observation.point("to");
    return Reading.of(state -> GeodesicLine.between(space, state.of(from), state.of(to)).length());
  }
}
