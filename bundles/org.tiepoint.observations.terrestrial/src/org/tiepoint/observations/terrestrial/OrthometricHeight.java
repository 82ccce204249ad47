package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;

/** The height above the geoid; z in a local network. */
public final class OrthometricHeight implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Checks.hasHeights(observation);
    Space space = observation.network().space();
    Station point = observation.point("at");
    return Reading.of(state -> space.height(state.of(point)))
        .plus("geoid height", -Givens.in(parameters).geoidHeight(observation, point))
        .equations(observation);
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.height(observation.point("at"), observation.value(0));
  }
}
