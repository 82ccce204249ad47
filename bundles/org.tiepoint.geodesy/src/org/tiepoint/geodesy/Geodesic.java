package org.tiepoint.geodesy;

import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * The shortest line between two places on an ellipsoid, by Karney's method in GeographicLib.
 * Azimuths are radians, clockwise from north, in the direction of travel.
 *
 * @param reducedLength how far the end moves sideways when the start azimuth turns by a radian
 * @param scale how far the end moves sideways when the start is shifted in parallel by a metre
 */
public record Geodesic(
    double length, double startAzimuth, double endAzimuth, double reducedLength, double scale) {
  /** The line between two places, whatever their heights. */
  public static Geodesic between(Ellipsoid ellipsoid, Geodetic from, Geodetic to) {
    GeodesicData line =
        new net.sf.geographiclib.Geodesic(ellipsoid.a(), ellipsoid.f())
            .Inverse(
                Math.toDegrees(from.latitude()),
                Math.toDegrees(from.longitude()),
                Math.toDegrees(to.latitude()),
                Math.toDegrees(to.longitude()),
                GeodesicMask.STANDARD | GeodesicMask.REDUCEDLENGTH | GeodesicMask.GEODESICSCALE);
    return new Geodesic(
        line.s12, Math.toRadians(line.azi1), Math.toRadians(line.azi2), line.m12, line.M12);
  }
}
