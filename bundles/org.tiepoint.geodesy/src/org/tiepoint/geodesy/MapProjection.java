package org.tiepoint.geodesy;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * A conformal map projection of an ellipsoid, in metres, computed by Proj4J. What the user can get
 * wrong raises an {@link IllegalArgumentException} with a message fit for the user.
 */
public final class MapProjection {
  /** Half the span of the difference that gives scale and convergence, in radians: 60 m. */
  private static final double STEP = 1e-5;

  /** How well a position must come back through the projection, in metres. */
  private static final double CLOSURE = 1e-5;

  private final String name;
  private final Ellipsoid ellipsoid;
  private final Projection projection;

  /**
   * The projection of an ellipsoid.
   *
   * @param name a UTM zone such as {@code UTM55S}, or a PROJ string
   */
  public MapProjection(String name, Ellipsoid ellipsoid) {
    this.name = name;
    this.ellipsoid = ellipsoid;
    projection = ProjString.parse(name, ellipsoid);
  }

  /** Where a place is on the map, unless the projection does not reach it. */
  public Optional<GridPosition> project(Geodetic place) {
    double latitude = place.latitude();
    double longitude = place.longitude();
    ProjCoordinate here = forward(latitude, longitude);
    ProjCoordinate back = inverse(here);
    Xyz foot = ellipsoid.cartesian(new Geodetic(latitude, longitude, 0));
    // Far from its origin a projection may fold over or lose its accuracy; then it does not close.
    boolean closes =
        ellipsoid.cartesian(new Geodetic(back.y, back.x, 0)).minus(foot).norm() < 100 * CLOSURE;
    if (!closes) {
      return Optional.empty();
    }
    double middle = Math.copySign(Math.min(Math.abs(latitude), Math.PI / 2 - 2 * STEP), latitude);
    ProjCoordinate north = forward(middle + STEP, longitude);
    ProjCoordinate south = forward(middle - STEP, longitude);
    double toEast = north.x - south.x;
    double toNorth = north.y - south.y;
    double scale = Math.hypot(toEast, toNorth) / (2 * STEP * ellipsoid.meridianRadius(middle));
    return Optional.of(new GridPosition(name, here.x, here.y, scale, Math.atan2(-toEast, toNorth)));
  }

  /** The place of an easting and a northing, unless the map has no such position. */
  public Optional<Geodetic> unproject(double easting, double northing, double height) {
    ProjCoordinate place = inverse(new ProjCoordinate(easting, northing));
    // Some of the library's inverses stop early. A second pass, aimed off by the miss, mends that.
    ProjCoordinate miss = forward(place.y, place.x);
    place = inverse(new ProjCoordinate(2 * easting - miss.x, 2 * northing - miss.y));
    ProjCoordinate back = forward(place.y, place.x);
    return Math.hypot(back.x - easting, back.y - northing) < CLOSURE
        ? Optional.of(new Geodetic(place.y, place.x, height))
        : Optional.empty();
  }

  private ProjCoordinate forward(double latitude, double longitude) {
    return apply(projection::projectRadians, new ProjCoordinate(longitude, latitude));
  }

  private ProjCoordinate inverse(ProjCoordinate position) {
    return apply(projection::inverseProjectRadians, position);
  }

  /** NaN where the library gives up. */
  private static ProjCoordinate apply(BinaryOperator<ProjCoordinate> way, ProjCoordinate from) {
    ProjCoordinate nowhere = new ProjCoordinate(Double.NaN, Double.NaN);
    try {
      return Double.isFinite(from.x + from.y) ? way.apply(from, new ProjCoordinate()) : nowhere;
    } catch (Proj4jException e) {
      return nowhere;
    }
  }
}
