package org.tiepoint.observations.gravity;

import org.tiepoint.geodesy.Xyz;

/**
 * Fully normalised solid spherical harmonics (R/r)ⁿ⁺¹ P̄nm(sin φ) cos mλ and sin mλ, by
 * Cunningham's recursions, which have no singularity at the poles.
 *
 * <p>Hipparchus has no harmonics, and Orekit's would bring its frames and time scales.
 */
final class Harmonics {

  private final int degree;

  private final double[] first;
  private final double[] second;

  /** By axis and index: two harmonics of the next degree, and their shares in the derivative. */
  private final int[][] targets;

  private final double[][] shares;

  /** Harmonics up to this degree. */
  Harmonics(int degree) {
    this.degree = degree;
    first = new double[count(degree)];
    second = new double[count(degree)];
    targets = new int[3][2 * count(degree)];
    shares = new double[3][2 * count(degree)];
    for (int n = 0; n <= degree; n++) {
      for (int m = 0; m <= n; m++) {
        double squares = (double) n * n - m * m;
        first[index(n, m, false)] =
            m == n
                ? Math.sqrt((2 * n + 1.0) / (n == 1 ? 1 : 2 * n))
                : Math.sqrt((4.0 * n * n - 1) / squares);
        second[index(n, m, false)] =
            m >= n - 1
                ? 0
                : Math.sqrt((2 * n + 1.0) * (squares - 2 * n + 1) / (2 * n - 3) / squares);
        differentiate(n, m, false);
        differentiate(n, m, m > 0);
      }
    }
  }

  /** The number of harmonics up to a degree. */
  static int count(int degree) {
    return (degree + 1) * (degree + 1);
  }

  static int index(int n, int m, boolean sine) {
    return n * n + (sine ? 2 * m : Math.max(0, 2 * m - 1));
  }

  static int degreeOf(int index) {
    return (int) Math.sqrt(index);
  }

  /** C_n_m or S_n_m. */
  static String name(int index) {
    int n = degreeOf(index);
    int rest = index - n * n;
    return (rest > 0 && rest % 2 == 0 ? "S_" : "C_") + n + "_" + (rest + 1) / 2;
  }

  /** All of them, at a position in units of R. */
  double[] at(Xyz position) {
    double inverse = 1 / position.dot(position);
    Xyz unit = position.times(inverse);
    double[] values = new double[count(degree)];
    values[0] = Math.sqrt(inverse);
    for (int n = 1; n <= degree; n++) {
      int below = (n - 1) * (n - 1);
      for (int rest = 0; rest < 2 * n - 1; rest++) {
        int own = index(n, (rest + 1) / 2, false);
        values[n * n + rest] =
            first[own] * unit.z() * values[below + rest]
                - (second[own] == 0 ? 0 : second[own] * inverse * values[(n - 2) * (n - 2) + rest]);
      }
      double cos = values[index(n - 1, n - 1, false)];
      double sin = n == 1 ? 0 : values[index(n - 1, n - 1, true)];
      values[index(n, n, false)] = first[index(n, n, false)] * (unit.x() * cos - unit.y() * sin);
      values[index(n, n, true)] = first[index(n, n, false)] * (unit.x() * sin + unit.y() * cos);
    }
    return values;
  }

  /**
   * From the harmonics, or a derivative of them, their derivatives along an axis, in units of R and
   * for one degree fewer.
   */
  double[] derivative(int axis, double[] values) {
    double[] result = new double[count(degreeOf(values.length) - 2)];
    int[] to = targets[axis];
    double[] by = shares[axis];
    for (int k = 0; k < result.length; k++) {
      result[k] = by[2 * k] * values[to[2 * k]] + by[2 * k + 1] * values[to[2 * k + 1]];
    }
    return result;
  }

  private void differentiate(int n, int m, boolean sine) {
    int slot = 2 * index(n, m, sine);
    double ratio = (2 * n + 1.0) / (2 * n + 3);
    double up = Math.sqrt(ratio * (n + m + 2) * (n + m + 1) * (m == 0 ? 2 : 1)) / 2;
    double down = m == 0 ? 0 : Math.sqrt(ratio * (n - m + 2) * (n - m + 1) * (m == 1 ? 2 : 1)) / 2;
    double sign = sine ? 1 : -1;
    put(0, slot, n + 1, m + 1, sine, -up);
    put(0, slot + 1, n + 1, m - 1, sine, down);
    put(1, slot, n + 1, m + 1, !sine, sign * up);
    put(1, slot + 1, n + 1, m - 1, !sine, sign * down);
    put(2, slot, n + 1, m, sine, -Math.sqrt(ratio * (n - m + 1) * (n + m + 1)));
  }

  private void put(int axis, int slot, int n, int m, boolean sine, double share) {
    if (m > 0 || m == 0 && !sine) {
      targets[axis][slot] = index(n, m, sine);
      shares[axis][slot] = share;
    }
  }
}
