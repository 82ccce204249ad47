package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Sketch;

/** The angle from north to a line, about the normal of the ellipsoid or about z. */
public final class Azimuth extends SightedType {
  @Override
  Reading geometry(Observation observation) {
    return Bearings.reading(observation, false);
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.azimuth(
        observation.point("from"), observation.point("to"), Bearings.clockwise(observation));
  }
}
