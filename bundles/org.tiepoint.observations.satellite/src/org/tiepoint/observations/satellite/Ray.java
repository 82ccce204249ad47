package org.tiepoint.observations.satellite;

import java.util.List;
import org.tiepoint.api.equations.Real;
import org.tiepoint.geodesy.Xyz;

/** A half-line from a station along a unit vector. */
public record Ray(Xyz station, Xyz unit) {
  /** The ray of two angles. */
  public static Ray of(Xyz station, AngleFrame frame, double first, double declination) {
    return new Ray(station, frame.unit(List.of(Real.of(first), Real.of(declination))).value());
  }

  /** The distance of a point from the line. */
  public double miss(Xyz point) {
    return point.minus(station).cross(unit).norm();
  }

  /** The angle at the station between the ray and a point; near π for a point behind it. */
  public double angularMiss(Xyz point) {
    return Math.atan2(miss(point), point.minus(station).dot(unit));
  }

  /** The sine of the angle between two rays. */
  double sineTo(Ray other) {
    return unit.cross(other.unit).norm();
  }
}
