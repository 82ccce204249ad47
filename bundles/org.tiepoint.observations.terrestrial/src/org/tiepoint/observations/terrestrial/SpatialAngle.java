package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;

/** The angle between two lines, in the plane that holds both. */
public final class SpatialAngle extends SightedType {
  /** Below this sine, rounding decides which plane holds the lines. */
  private static final double IN_LINE = 1e-10;

  @Override
  boolean dependsOnHeights() {
    return true;
  }

  @Override
  Reading geometry(Observation observation) {
    Checks.apart(observation);
    Checks.between(observation, 0, 180);
    Reading reading =
        Setup.plumbReading(
            observation,
            (setup, state) -> {
              Vector back = setup.sight(state, 1);
              Vector fore = setup.sight(state, 2);
              return Real.atan2(back.cross(fore).norm(), back.dot(fore));
            });
    if (Math.sin(reading.at(Start.POSITIONS).value()) < IN_LINE) {
      throw Checks.fault(
          observation, "has no plane: its points are in one line; correct their start coordinates");
    }
    return reading;
  }
}
