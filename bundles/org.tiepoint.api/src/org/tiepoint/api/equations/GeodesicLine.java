package org.tiepoint.api.equations;

import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodesic;
import org.tiepoint.geodesy.Geodetic;

/** The length of a geodesic and its azimuth at the start, with their exact derivatives. */
public record GeodesicLine(Real length, Real azimuth) {
  /** The line between the feet of two distinct geocentric positions. */
  public static GeodesicLine between(Space.Geocentric space, Vector from, Vector to) {
    Ellipsoid ellipsoid = space.ellipsoid();
    Vector start = space.geodetic(from);
    Vector end = space.geodetic(to);
    double startLatitude = start.x().value();
    double endLatitude = end.x().value();
    Geodesic line =
        Geodesic.between(
            ellipsoid,
            new Geodetic(startLatitude, start.y().value(), 0),
            new Geodetic(endLatitude, end.y().value(), 0));
    double startNorth = ellipsoid.meridianRadius(startLatitude);
    double startEast = ellipsoid.primeVerticalRadius(startLatitude) * Math.cos(startLatitude);
    double endNorth = ellipsoid.meridianRadius(endLatitude);
    double endEast = ellipsoid.primeVerticalRadius(endLatitude) * Math.cos(endLatitude);
    double startSin = Math.sin(line.startAzimuth());
    double startCos = Math.cos(line.startAzimuth());
    double endSin = Math.sin(line.endAzimuth());
    double endCos = Math.cos(line.endAzimuth());
    double turn = line.scale() / line.reducedLength();
    double[] byLength = {
      -startCos * startNorth, -startSin * startEast, endCos * endNorth, endSin * endEast
    };
    // The sine of the latitude is the convergence of the meridians: north turns as the start moves.
    double[] byAzimuth = {
      turn * startSin * startNorth,
      -turn * startCos * startEast + Math.sin(startLatitude),
      -endSin * endNorth / line.reducedLength(),
      endCos * endEast / line.reducedLength()
    };
    Real[] ends = {start.x(), start.y(), end.x(), end.y()};
    return new GeodesicLine(
        Real.chain(line.length(), byLength, ends),
        Real.chain(line.startAzimuth(), byAzimuth, ends));
  }
}
