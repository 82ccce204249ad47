package org.tiepoint.api.result;

import org.tiepoint.api.Covariance;

/**
 * The horizontal error region of a point, or of one point relative to another.
 *
 * @param major the semi-major axis
 * @param azimuth of the major axis, from north through east, between 0 and π
 */
public record ErrorEllipse(double major, double minor, double azimuth) {
  /** The standard ellipse of a covariance whose first two values are north and east. */
  public static ErrorEllipse of(Covariance local) {
    double mean = (local.get(0, 0) + local.get(1, 1)) / 2;
    double half = (local.get(0, 0) - local.get(1, 1)) / 2;
    double radius = Math.hypot(half, local.get(0, 1));
    double azimuth = Math.atan2(local.get(0, 1), half) / 2;
    return new ErrorEllipse(
        Math.sqrt(Math.max(0, mean + radius)),
        Math.sqrt(Math.max(0, mean - radius)),
        (azimuth + Math.PI) % Math.PI);
  }

  /** The ellipse that holds the true position with this probability. */
  public ErrorEllipse at(double confidence) {
    double factor = Math.sqrt(-2 * Math.log1p(-confidence));
    return new ErrorEllipse(factor * major, factor * minor, azimuth);
  }
}
