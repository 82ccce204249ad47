package org.tiepoint.observations.gravity;

import org.tiepoint.geodesy.Ellipsoid;

/**
 * A gravitational potential: GM/R times the sum of the coefficients times their {@link Harmonics}.
 *
 * @param gm in m³/s²
 */
record Potential(double gm, double radius, double[] coefficients) {
  /** The earth's rate of rotation, in rad/s, as in GRS80. */
  static final double SPIN = 7.292115e-5;

  /** As in the IERS Conventions 2010. */
  static final double GM = 3.986004418e14;

  /** Beyond this, the terms of a normal field are below 1e-14. */
  private static final int NORMAL_DEGREE = 10;

  /** The field of a level ellipsoid with this GM, for a reference radius. */
  static Potential normal(Ellipsoid ellipsoid, double gm, double radius) {
    double e2 = ellipsoid.eccentricitySquared();
    double second = Math.sqrt(e2 / (1 - e2));
    double q0 = ((1 + 3 / (second * second)) * Math.atan(second) - 3 / second) / 2;
    double m = SPIN * SPIN * ellipsoid.a() * ellipsoid.a() * ellipsoid.b() / gm;
    double j2 = e2 / 3 * (1 - 2 * m * second / (15 * q0));
    double[] coefficients = new double[Harmonics.count(NORMAL_DEGREE)];
    coefficients[0] = 1;
    for (int k = 1; 2 * k <= NORMAL_DEGREE && e2 > 0; k++) {
      double j = -3 * Math.pow(-e2, k) / (2 * k + 1) / (2 * k + 3) * (1 - k + 5 * k * j2 / e2);
      coefficients[Harmonics.index(2 * k, 0, false)] =
          -j / Math.sqrt(4 * k + 1) * Math.pow(ellipsoid.a() / radius, 2 * k);
    }
    return new Potential(gm, radius, coefficients);
  }

  int degree() {
    return Harmonics.degreeOf(coefficients.length) - 1;
  }

  /** Zero beyond its degree. */
  double get(int index) {
    return index < coefficients.length ? coefficients[index] : 0;
  }
}
