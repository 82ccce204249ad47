package org.tiepoint.geodesy;

/**
 * The geoid at one place; NaN in what is not known.
 *
 * @param height N, of the geoid above the ellipsoid, in metres
 * @param xi astronomic minus geodetic latitude, in radians
 * @param eta astronomic minus geodetic east longitude, times the cosine of the latitude
 */
public record GeoidValues(double height, double xi, double eta) {
  /** Nothing is known. */
  public static final GeoidValues UNKNOWN = new GeoidValues(Double.NaN, Double.NaN, Double.NaN);

  public boolean hasHeight() {
    return !Double.isNaN(height);
  }

  public boolean hasDeflection() {
    return !Double.isNaN(xi) || !Double.isNaN(eta);
  }

  /** These values, and the other's where these are not known. */
  public GeoidValues or(GeoidValues other) {
    return new GeoidValues(
        hasHeight() ? height : other.height,
        Double.isNaN(xi) ? other.xi : xi,
        Double.isNaN(eta) ? other.eta : eta);
  }

  /** These values, and zero where they are not known. */
  public GeoidValues orZero() {
    return or(new GeoidValues(0, 0, 0));
  }
}
