package org.tiepoint.geodesy;

/**
 * A place on a map.
 *
 * @param projection the projection, as the user named it
 * @param scale the point scale factor: a short length on the map over that on the ellipsoid
 * @param convergence the azimuth of grid north, in radians: a grid bearing is the azimuth less this
 */
public record GridPosition(
    String projection, double easting, double northing, double scale, double convergence) {}
