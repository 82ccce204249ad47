package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;

/** The angle of a line above the horizon. */
public final class VerticalAngle extends InclinationType {
  @Override
  double atZenith(Observation observation) {
    Checks.between(observation, -90, 90);
    return Math.PI / 2;
  }

  @Override
  int sense(Observation observation) {
    return -1;
  }
}
