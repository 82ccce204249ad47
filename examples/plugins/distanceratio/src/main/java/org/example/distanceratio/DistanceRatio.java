package org.example.distanceratio;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Station;

/** The ratio of two distances from one station, which is free of the instrument's scale. */
public final class DistanceRatio implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Station at = observation.point("at");
    Station first = observation.point("first");
    Station second = observation.point("second");
    // Arithmetic on Real and Vector carries the derivatives along.
    return Equations.of(
        observation,
        state -> {
          Real toFirst = state.of(first).minus(state.of(at)).norm();
          Real toSecond = state.of(second).minus(state.of(at)).norm();
          return toFirst.dividedBy(toSecond);
        });
  }
}
