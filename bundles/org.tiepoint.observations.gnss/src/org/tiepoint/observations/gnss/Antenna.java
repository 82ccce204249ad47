package org.tiepoint.observations.gnss;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/** One end of a vector, at a height above its point. */
record Antenna(Station point, double height) {
  static Antenna at(Observation vector, String role) {
    String option = "from".equals(role) ? "fromAntennaHeight" : "toAntennaHeight";
    return new Antenna(vector.point(role), vector.options().number(option, Quantity.LENGTH, 0));
  }

  Vector position(State state) {
    return above(state.of(point));
  }

  /** Where it is when its point is at its start position. */
  Xyz start() {
    return above(Vector.of(point.start())).value();
  }

  /** From the point to the antenna. */
  Xyz offset(State state) {
    return position(state).value().minus(state.of(point).value());
  }

  private Vector above(Vector mark) {
    return height == 0 ? mark : mark.plus(point.network().space().horizon(mark).up().times(height));
  }
}
