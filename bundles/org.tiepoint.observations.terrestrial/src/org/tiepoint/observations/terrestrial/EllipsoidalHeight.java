package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;

/** The height above the ellipsoid. */
public final class EllipsoidalHeight implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Checks.hasHeights(observation);
    Space space = Checks.geocentric(observation);
    Station point = observation.point("at");
    return Equations.of(observation, state -> space.height(state.of(point)));
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.height(observation.point("at"), observation.value(0));
  }
}
