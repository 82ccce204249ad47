package org.tiepoint.api.result;

/**
 * The probabilities that the user chose, and the bounds that follow from them.
 *
 * @param confidence of the error regions and the global test
 * @param ellipsoidFactor enlarges a standard ellipsoid to that confidence
 * @param significance the chance that the test of a sound observation fails
 * @param power the chance that a blunder of the minimal detectable size is found
 * @param baardaBound a single value fails Baarda's test beyond this
 * @param popeBound a single value fails Pope's test beyond this; NaN without the redundancy for it
 */
public record Levels(
    double confidence,
    double ellipsoidFactor,
    double significance,
    double power,
    double baardaBound,
    double popeBound) {

  /** The a priori confidence ellipse of a point. */
  public ErrorEllipse ellipse(PointResult point) {
    return ErrorEllipse.of(point.localCovariance()).at(confidence);
  }

  /** The a priori confidence ellipsoid of a point. */
  public ErrorEllipsoid ellipsoid(PointResult point) {
    return ErrorEllipsoid.of(point.localCovariance(), ellipsoidFactor);
  }
}
