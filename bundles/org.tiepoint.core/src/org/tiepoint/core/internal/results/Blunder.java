package org.tiepoint.core.internal.results;

import org.ejml.data.DMatrixRMaj;

/**
 * The hypothesis that some values of one observation are wrong.
 *
 * @param dimension how many independent errors the other observations can see
 * @param gain by how much v'Pv falls if they are allowed: χ² with that many degrees of freedom
 * @param errors observed minus what the others imply; meaningful where all of them can be seen
 */
public record Blunder(int dimension, double gain, double[] errors) {
  /** A value that keeps less than this share of its weight is not checked by anything. */
  public static final double UNCHECKED = 1e-8;

  /**
   * Tests values by elimination, passing over those that nothing checks.
   *
   * @param cofactors their part of W = P Qvv P, which is spoilt
   * @param weighted their part of P v, which is spoilt
   * @param weights their diagonal of P
   */
  public static Blunder of(DMatrixRMaj cofactors, double[] weighted, double[] weights) {
    int size = weighted.length;
    boolean[] seen = new boolean[size];
    int dimension = 0;
    double gain = 0;
    for (int k = 0; k < size; k++) {
      double pivot = cofactors.get(k, k);
      seen[k] = weights[k] > 0 && pivot > UNCHECKED * weights[k];
      if (seen[k]) {
        dimension++;
        gain += weighted[k] * weighted[k] / pivot;
        for (int i = k + 1; i < size; i++) {
          double factor = cofactors.unsafe_get(i, k) / pivot;
          weighted[i] -= factor * weighted[k];
          for (int j = k + 1; j < size; j++) {
            cofactors.data[i * size + j] -= factor * cofactors.unsafe_get(k, j);
          }
        }
      }
    }
    double[] errors = new double[size];
    for (int k = size - 1; k >= 0; k--) {
      double sum = -weighted[k];
      for (int j = k + 1; j < size; j++) {
        sum -= cofactors.unsafe_get(k, j) * errors[j];
      }
      errors[k] = seen[k] ? sum / cofactors.get(k, k) : 0;
    }
    return new Blunder(dimension, gain, errors);
  }

  /** The root of χ²/q; for one value, the size of Baarda's w. */
  public double statistic() {
    return Math.sqrt(gain / dimension);
  }
}
