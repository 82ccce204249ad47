package org.tiepoint.core.internal.start;

import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Xyz;

/** The start coordinates of a network's points. */
public interface Placed {
  /**
   * What was given, completed with what was computed. NaN stands in a coordinate that could not be
   * found, and in a geocentric space then in all three.
   */
  Xyz position(Station point);

  /** Why a coordinate could not be found, as a clause: "it has only one direction, from A". */
  String reason(Station point);
}
