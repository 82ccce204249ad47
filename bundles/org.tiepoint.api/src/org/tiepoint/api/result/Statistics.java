package org.tiepoint.api.result;

import java.util.Optional;

/**
 * The figures of the whole adjustment.
 *
 * @param observations the number of measured values that were used
 * @param unknowns the number of unknowns, the private ones included
 * @param datumDefect the number of motions that the observations leave free
 * @param vtpv the weighted sum of the squared residuals
 * @param globalTest absent in a plan, and if there are no degrees of freedom
 */
public record Statistics(
    int observations,
    int unknowns,
    int datumDefect,
    int degreesOfFreedom,
    double vtpv,
    int iterations,
    Optional<GlobalTest> globalTest,
    Levels levels) {
  /** v'Pv over the degrees of freedom; NaN if there are none. */
  public double varianceFactor() {
    return degreesOfFreedom > 0 ? vtpv / degreesOfFreedom : Double.NaN;
  }

  /** Pope's τ of one value: Baarda's statistic with the estimated variance factor. */
  public double pope(ObservationResult.Component value) {
    return value.baarda() / Math.sqrt(varianceFactor());
  }

  /** The two-sided chi-square test: passed if the variance factor lies between the bounds. */
  public record GlobalTest(double confidence, double lower, double upper, boolean passed) {}
}
