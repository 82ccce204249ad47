package org.tiepoint.core.internal.combination;

import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/** The chances of a statistic at least as large as the one found. NaN gives NaN. */
final class Tails {
  private Tails() {}

  static double chiSquare(double statistic, int freedom) {
    return Gamma.regularizedGammaQ(freedom / 2.0, Math.max(0, statistic) / 2);
  }

  static double fisher(double statistic, int numerator, int denominator) {
    double share = denominator / (denominator + numerator * Math.max(0, statistic));
    return Beta.regularizedBeta(share, denominator / 2.0, numerator / 2.0);
  }

  /** A quotient for a table, which has no infinity. */
  static double ratio(double numerator, double denominator) {
    return denominator > 0 ? numerator / denominator : Double.NaN;
  }
}
