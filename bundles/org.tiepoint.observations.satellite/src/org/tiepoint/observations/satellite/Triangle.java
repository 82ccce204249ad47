package org.tiepoint.observations.satellite;

import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;

/**
 * Two cameras and the satellite that both see: Lerch (1974), appendix.
 *
 * @param first the position of camera 1
 * @param firstUnit the unit vector from it to the satellite
 */
public record Triangle(Vector first, Vector firstUnit, Vector second, Vector secondUnit) {
  /** Zero if the two rays and the line between the cameras lie in one plane. */
  public Real coplanarity() {
    Vector base = second.minus(first);
    return firstUnit.dot(secondUnit.cross(base)).dividedBy(base.norm());
  }

  /** The satellite, on the second ray at the distance that the law of sines gives. */
  public Vector satellite() {
    Real distance =
        firstUnit.cross(second.minus(first)).norm().dividedBy(firstUnit.cross(secondUnit).norm());
    return second.plus(secondUnit.times(distance));
  }

  /**
   * Zero if the satellite is at this range from a laser. Lerch divides it by a length that can
   * vanish; no scaling changes the solution.
   */
  public Real length(Vector laser, Real range) {
    Vector line = satellite().minus(laser);
    return line.dot(line).minus(range.times(range));
  }
}
