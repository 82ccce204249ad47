package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;

/** The geodetic latitude. */
public class Latitude implements ObservationType {
  /** By how much the observed latitude exceeds the geodetic one. */
  double deflection(Observation observation, Parameters parameters) {
    return 0;
  }

  @Override
  public final Equations equations(Observation observation, Parameters parameters) {
    Space.Geocentric space = Checks.geocentric(observation);
    Checks.between(observation, -90, 90);
    Station point = observation.point("at");
    return Reading.of(state -> space.geodetic(state.of(point)).x())
        .plus("deflection of the vertical", deflection(observation, parameters))
        .equations(observation);
  }

  @Override
  public final void sketch(Observation observation, Sketch sketch) {
    Checks.geocentric(observation);
    sketch.latitude(observation.point("at"), observation.value(0));
  }
}
