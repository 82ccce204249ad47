package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;

/** The length of a line in the horizon of its first point: slope distance times sin z. */
public final class HorizontalDistance extends DistanceType {
  @Override
  boolean dependsOnHeights() {
    return true;
  }

  @Override
  Reading geometry(Observation observation) {
    Checks.apartInPlan(observation);
    return Setup.plumbReading(observation, (setup, state) -> setup.horizontal(state, 1));
  }
}
