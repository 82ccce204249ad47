package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;

/** The angle from the zenith to a line. Above half a turn it is a reading in the second face. */
public final class ZenithAngle extends InclinationType {
  @Override
  double atZenith(Observation observation) {
    Checks.between(observation, 0, 360);
    return sense(observation) > 0 ? 0 : 2 * Math.PI;
  }

  @Override
  int sense(Observation observation) {
    return observation.value(0) > Math.PI ? -1 : 1;
  }
}
