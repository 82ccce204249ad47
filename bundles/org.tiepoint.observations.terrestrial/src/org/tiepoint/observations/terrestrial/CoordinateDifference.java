package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Xyz;

/** One coordinate of the second point minus that of the first; see {@link Coordinate}. */
public final class CoordinateDifference implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Xyz axis = Xyz.AXES.get(Coordinate.axis(observation));
    Station from = observation.point("from");
    Station to = observation.point("to");
    return Equations.of(observation, state -> state.of(to).minus(state.of(from)).dot(axis));
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.vector(
        observation.point("from"), observation.point("to"), Coordinate.alone(observation));
  }
}
