package org.tiepoint.api.equations;

import java.util.List;

/** The current values of the unknowns. Equations may be evaluated by several threads at once. */
public interface State {
  /** The position of a point in the space of its network. */
  Vector of(Station station);

  Real of(Parameter parameter);

  /** Three parameters as a vector. */
  default Vector of(List<Parameter> three) {
    return new Vector(of(three.get(0)), of(three.get(1)), of(three.get(2)));
  }
}
