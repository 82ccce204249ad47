package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Sketch;

/** The horizontal angle at a point, from the backsight to the foresight. */
public final class HorizontalAngle extends SightedType {
  @Override
  Reading geometry(Observation observation) {
    return Bearings.reading(observation, true);
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.angle(
        observation.point("at"),
        observation.point("from"),
        observation.point("to"),
        Bearings.clockwise(observation));
  }
}
