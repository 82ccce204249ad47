package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;

/** The latitude of the plumb line. */
public final class AstronomicLatitude extends Latitude {
  @Override
  double deflection(Observation observation, Parameters parameters) {
    return Givens.in(parameters).xi(observation, observation.point("at"));
  }
}
