package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;

/** The points at their start positions, as constants. */
enum Start implements State {
  POSITIONS;

  @Override
  public Vector of(Station station) {
    return Vector.of(station.start());
  }

  @Override
  public Real of(Parameter parameter) {
    throw new IllegalStateException("the geometry of an observation has no parameters");
  }
}
