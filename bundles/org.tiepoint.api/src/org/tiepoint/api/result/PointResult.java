package org.tiepoint.api.result;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GridPosition;
import org.tiepoint.geodesy.Xyz;

/**
 * An adjusted point.
 *
 * @param station its handle for {@link Result#solution()}
 * @param position geocentric, or in the axes of a local network; NaN in a coordinate that it lacks
 * @param geodetic absent in a local network
 * @param covariance of the position
 * @param localCovariance of north, east and up
 * @param fixed the components that were held, such as "x" or "up"
 * @param transformed whether it belongs to another network, and was transformed into this one
 */
public record PointResult(
    Station station,
    Xyz position,
    Optional<Geodetic> geodetic,
    Covariance covariance,
    Covariance localCovariance,
    List<String> fixed,
    boolean transformed) {
  public String id() {
    return station.name();
  }

  /** N, the height of the geoid above the ellipsoid; NaN if it is not known. */
  public double geoidHeight() {
    return geodetic.isPresent() ? station.geoid().height() : Double.NaN;
  }

  /** H, the height above the geoid; NaN if N is not known. */
  public double orthometricHeight() {
    return geodetic.map(place -> place.height() - geoidHeight()).orElse(Double.NaN);
  }

  /** Where it is on the map, if it has a projection that reaches it. */
  public Optional<GridPosition> grid() {
    return geodetic.flatMap(place -> station.projection().flatMap(map -> map.project(place)));
  }

  public String network() {
    return station.network().name();
  }
}
