package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;

/** The angle from astronomic north to a line, about the plumb line. */
public final class AstronomicAzimuth extends SightedType {
  @Override
  Reading geometry(Observation observation) {
    Checks.geocentric(observation);
    return Bearings.reading(observation, true);
  }

  @Override
  Reading withEffects(Reading geometry, Observation observation, Parameters parameters) {
    Station from = observation.point("from");
    double eta = Givens.in(parameters).eta(observation, from);
    if (!Bearings.reduced(observation)) {
      return geometry;
    }
    Space.Geocentric space = Checks.geocentric(observation);
    double signed = Bearings.sense(observation) * eta;
    return geometry.plus(
        "Laplace correction",
        state -> {
          Real latitude = space.geodetic(state.of(from)).x();
          return latitude.sin().dividedBy(latitude.cos()).times(signed);
        });
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    new Azimuth().sketch(observation, sketch);
  }
}
