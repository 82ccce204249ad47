package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Xyz;

/** One coordinate of a point. The first letter of the type's id names the axis. */
public final class Coordinate implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Xyz axis = Xyz.AXES.get(axis(observation));
    Station point = observation.point("at");
    return Equations.of(observation, state -> state.of(point).dot(axis));
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.position(observation.point("at"), alone(observation));
  }

  static int axis(Observation observation) {
    return observation.type().id().charAt(0) - 'x';
  }

  /** The observed value on its axis, and NaN on the others. */
  static Xyz alone(Observation observation) {
    double[] components = {Double.NaN, Double.NaN, Double.NaN};
    components[axis(observation)] = observation.value(0);
    return Xyz.of(components);
  }
}
