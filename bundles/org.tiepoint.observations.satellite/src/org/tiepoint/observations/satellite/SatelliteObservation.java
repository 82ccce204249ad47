package org.tiepoint.observations.satellite;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;

/** A direction or a range to a satellite. Its equations are made with those of its event. */
public final class SatelliteObservation implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    return parameters.shared(Events.class, () -> new Events(parameters)).equations(observation);
  }
}
