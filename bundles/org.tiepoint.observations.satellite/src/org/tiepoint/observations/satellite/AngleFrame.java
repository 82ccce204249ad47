package org.tiepoint.observations.satellite;

import java.util.List;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/**
 * The axes in which a direction's two angles are counted, as earth-fixed unit vectors. The first
 * angle grows from {@code origin} towards {@code quarter}; the declination, towards {@code pole}.
 */
public record AngleFrame(Xyz origin, Xyz quarter, Xyz pole) {
  /** Greenwich hour angle, which is positive to the west: Reilly et al. (1973), eq. 2.1-3. */
  public static final AngleFrame HOUR_ANGLE =
      new AngleFrame(new Xyz(1, 0, 0), new Xyz(0, -1, 0), new Xyz(0, 0, 1));

  /** True right ascension, at an apparent sidereal time and with these pole coordinates. */
  public static AngleFrame celestial(double siderealTime, double poleX, double poleY) {
    double cos = Math.cos(siderealTime);
    double sin = Math.sin(siderealTime);
    return new AngleFrame(
        new Xyz(cos, -sin, -poleX * cos - poleY * sin),
        new Xyz(sin, cos, -poleX * sin + poleY * cos),
        new Xyz(poleX, -poleY, 1));
  }

  /** The earth-fixed unit vector of two angles. */
  public Vector unit(List<Real> angles) {
    Real cos = angles.get(1).cos();
    return Vector.of(origin)
        .times(angles.get(0).cos().times(cos))
        .plus(Vector.of(quarter).times(angles.get(0).sin().times(cos)))
        .plus(Vector.of(pole).times(angles.get(1).sin()));
  }

  /** The two angles of an earth-fixed vector. Singular at the poles. */
  public List<Real> angles(Vector line) {
    Real x = line.dot(origin);
    Real y = line.dot(quarter);
    return List.of(Real.atan2(y, x), Real.atan2(line.dot(pole), Real.hypot(x, y)));
  }

  /**
   * The two components of a line across the direction of these angles. They are Reilly's three
   * conditions {@code line - r u = 0} (eq. 2.2-1) with the weightless range r eliminated.
   */
  public List<Real> across(List<Real> angles, Vector line) {
    Real cos = angles.get(0).cos();
    Real sin = angles.get(0).sin();
    Real x = line.dot(origin);
    Real y = line.dot(quarter);
    Real outward = x.times(cos).plus(y.times(sin));
    return List.of(
        y.times(cos).minus(x.times(sin)),
        line.dot(pole).times(angles.get(1).cos()).minus(outward.times(angles.get(1).sin())));
  }
}
