package org.tiepoint.core.internal.problem;

import org.tiepoint.api.Source;

/**
 * A linear condition that the corrections meet exactly: coefficients times corrections, plus the
 * misclosure, is zero.
 */
public record ExactRow(Source source, int[] columns, double[] coefficients, double misclosure) {
  /** The coefficients times a vector over all columns. */
  public double dot(double[] vector) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += coefficients[i] * vector[columns[i]];
    }
    return sum;
  }

  /** The coefficients over all columns. */
  public double[] dense(int size) {
    double[] dense = new double[size];
    for (int i = 0; i < columns.length; i++) {
      dense[columns[i]] = coefficients[i];
    }
    return dense;
  }

  /** The sum of the squared coefficients, each over its column's stiffness where it has any. */
  public double share(double[] stiffness) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum +=
          stiffness[columns[i]] == 0
              ? 0
              : coefficients[i] * coefficients[i] / stiffness[columns[i]];
    }
    return sum;
  }

  /** Whether all that it concerns is held. */
  public boolean isVoid() {
    return Matrices.dot(coefficients, coefficients) == 0;
  }
}
