package org.tiepoint.api.equations;

import org.tiepoint.geodesy.Xyz;

/** Takes the rough geometry of observations, from which missing start coordinates are computed. */
public interface Sketch {
  /** The point is here, in the space of its network; NaN in a coordinate that is not known. */
  void position(Station point, Xyz position);

  /** The second point minus the first, in the space of their network. */
  void vector(Station from, Station to, Xyz difference);
}
