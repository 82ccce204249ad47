package org.tiepoint.geodesy;

import java.util.List;

/** Latitude and east longitude in radians, and the height above the ellipsoid in metres. */
public record Geodetic(double latitude, double longitude, double height) {
  /** The geocentric unit vectors north, east and up, in that order. */
  public List<Xyz> horizon() {
    double sinLat = Math.sin(latitude);
    double cosLat = Math.cos(latitude);
    double sinLon = Math.sin(longitude);
    double cosLon = Math.cos(longitude);
    return List.of(
        new Xyz(-sinLat * cosLon, -sinLat * sinLon, cosLat),
        new Xyz(-sinLon, cosLon, 0),
        new Xyz(cosLat * cosLon, cosLat * sinLon, sinLat));
  }
}
