package org.tiepoint.observations.gnss;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;

/** The observed x, y and z of a point. */
public final class Position implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Station point = observation.point("point");
    return Equations.ofVector(observation, state -> state.of(point));
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.position(observation.point("point"), observation.vector());
  }
}
