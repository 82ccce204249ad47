package org.tiepoint.observations.terrestrial;

import java.util.function.Function;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;

/** The geodetic longitude, positive to the east. */
public class Longitude implements ObservationType {
  /** The deflection of the vertical to the east that the observed longitude holds. */
  double deflection(Observation observation, Parameters parameters) {
    return 0;
  }

  @Override
  public final Equations equations(Observation observation, Parameters parameters) {
    Space.Geocentric space = Checks.geocentric(observation);
    Station point = observation.point("at");
    Reading geodetic = Reading.of(state -> space.geodetic(state.of(point)).y());
    double eta = deflection(observation, parameters);
    Function<State, Real> deflected =
        state -> Real.of(eta).dividedBy(space.geodetic(state.of(point)).x().cos());
    return (eta == 0 ? geodetic : geodetic.plus("deflection of the vertical", deflected))
        .equations(observation);
  }

  @Override
  public final void sketch(Observation observation, Sketch sketch) {
    Checks.geocentric(observation);
    sketch.longitude(observation.point("at"), observation.value(0));
  }
}
