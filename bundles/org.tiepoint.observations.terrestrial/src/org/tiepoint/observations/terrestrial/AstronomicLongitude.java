package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;

/** The longitude of the plumb line, positive to the east. */
public final class AstronomicLongitude extends Longitude {
  @Override
  double deflection(Observation observation, Parameters parameters) {
    return Givens.in(parameters).eta(observation, observation.point("at"));
  }
}
