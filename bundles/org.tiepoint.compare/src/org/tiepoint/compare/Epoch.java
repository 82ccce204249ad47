package org.tiepoint.compare;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * The coordinates of one solution, with their a priori precision.
 *
 * @param source the file that it comes from
 * @param joint the covariance of x, y and z of all the points in their order, if it is known; zero
 *     for a coordinate that a point lacks
 */
public record Epoch(Source source, List<Site> points, Optional<Covariance.Entries> joint) {
  /** Copies the list. */
  public Epoch {
    points = List.copyOf(points);
  }

  /**
   * One point.
   *
   * @param position NaN in a coordinate that it lacks
   * @param geodetic absent in a local network
   */
  public record Site(
      String network,
      String id,
      Xyz position,
      Covariance covariance,
      Optional<Geodetic> geodetic) {}

  /** The covariance of two coordinates, each counted as 3 * point + axis; zero if not known. */
  public double covariance(int row, int column) {
    if (row / 3 == column / 3) {
      return points.get(row / 3).covariance().get(row % 3, column % 3);
    }
    return joint.isPresent() ? joint.get().get(row, column) : 0;
  }
}
