package org.tiepoint.geodesy;

import java.util.List;
import java.util.Optional;

/** An ellipsoid of revolution with semi-major axis a, in metres, and flattening f. */
public record Ellipsoid(String name, double a, double f) {
  /** The Geodetic Reference System 1980. */
  public static final Ellipsoid GRS80 = new Ellipsoid("GRS80", 6_378_137, 1 / 298.257222101);

  /** The ellipsoids that need no definition, with the constants of the EPSG dataset. */
  public static final List<Ellipsoid> BUILT_IN =
      List.of(
          GRS80,
          new Ellipsoid("WGS84", 6_378_137, 1 / 298.257223563),
          new Ellipsoid("WGS72", 6_378_135, 1 / 298.26),
          new Ellipsoid("GRS67", 6_378_160, 1 / 298.247167427),
          new Ellipsoid("NWL9D", 6_378_145, 1 / 298.25),
          new Ellipsoid("ANS", 6_378_160, 1 / 298.25),
          new Ellipsoid("Airy1830", 6_377_563.396, 1 / 299.3249646),
          new Ellipsoid("Bessel1841", 6_377_397.155, 1 / 299.1528128),
          new Ellipsoid("Clarke1866", 6_378_206.4, 1 - 6_356_583.8 / 6_378_206.4),
          new Ellipsoid("Clarke1880", 6_378_249.145, 1 / 293.465),
          new Ellipsoid("Everest1830", 6_377_276.345, 1 / 300.8017),
          new Ellipsoid("Helmert1906", 6_378_200, 1 / 298.3),
          new Ellipsoid("International1924", 6_378_388, 1 / 297.0),
          new Ellipsoid("Krassowsky1940", 6_378_245, 1 / 298.3),
          new Ellipsoid("PZ90", 6_378_136, 1 / 298.257839303));

  private static final int BOWRING_STEPS = 3;

  /** The built-in ellipsoid of this name, whatever its case. */
  public static Optional<Ellipsoid> named(String name) {
    return BUILT_IN.stream().filter(each -> each.name.equalsIgnoreCase(name)).findFirst();
  }

  /** The semi-minor axis. */
  public double b() {
    return a * (1 - f);
  }

  /** The square of the first eccentricity. */
  public double eccentricitySquared() {
    return f * (2 - f);
  }

  /** M, the radius of curvature along the meridian. */
  public double meridianRadius(double latitude) {
    double ratio = primeVerticalRadius(latitude) / a;
    return a * (1 - eccentricitySquared()) * ratio * ratio * ratio;
  }

  /** N, the radius of curvature across the meridian. */
  public double primeVerticalRadius(double latitude) {
    double sin = Math.sin(latitude);
    return a / Math.sqrt(1 - eccentricitySquared() * sin * sin);
  }

  /** Geocentric coordinates. */
  public Xyz cartesian(Geodetic place) {
    double n = primeVerticalRadius(place.latitude());
    double fromAxis = (n + place.height()) * Math.cos(place.latitude());
    return new Xyz(
        fromAxis * Math.cos(place.longitude()),
        fromAxis * Math.sin(place.longitude()),
        (n * (1 - eccentricitySquared()) + place.height()) * Math.sin(place.latitude()));
  }

  /**
   * Geodetic coordinates, by Bowring's iteration. The error is that of rounding, from 5,000 km
   * below the surface outwards. On the polar axis the longitude is zero; near the centre the result
   * means nothing.
   */
  public Geodetic geodetic(Xyz position) {
    double fromAxis = Math.sqrt(position.x() * position.x() + position.y() * position.y());
    double e2 = eccentricitySquared();
    double sin = position.z() / (1 - e2);
    double cos = fromAxis;
    if (sin == 0 && cos == 0) {
      return new Geodetic(0, 0, -a);
    }
    for (int step = 0; step < BOWRING_STEPS; step++) {
      double sinReduced = (1 - f) * sin;
      double length = Math.sqrt(sinReduced * sinReduced + cos * cos);
      sinReduced /= length;
      double cosReduced = cos / length;
      sin = position.z() + e2 / (1 - e2) * b() * sinReduced * sinReduced * sinReduced;
      cos = fromAxis - e2 * a * cosReduced * cosReduced * cosReduced;
    }
    double length = Math.sqrt(sin * sin + cos * cos);
    sin /= length;
    cos /= length;
    double height = fromAxis * cos + position.z() * sin - a * Math.sqrt(1 - e2 * sin * sin);
    return new Geodetic(Math.atan2(sin, cos), Math.atan2(position.y(), position.x()), height);
  }
}
