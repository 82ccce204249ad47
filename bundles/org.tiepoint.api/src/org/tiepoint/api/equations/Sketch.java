package org.tiepoint.api.equations;

import org.tiepoint.geodesy.Xyz;

/**
 * Takes the rough geometry of observations, from which missing start coordinates are computed.
 * Lengths are metres. Horizontal angles are radians and grow clockwise, from north through east,
 * whatever the network's axes and angle sense. Small reductions may be left out.
 */
public interface Sketch {
  /** The point is here, in the space of its network; NaN in a coordinate that is not known. */
  void position(Station point, Xyz position);

  /** The second point minus the first, in the space of their network; NaN as above. */
  void vector(Station from, Station to, Xyz difference);

  /** The latitude of a point on an ellipsoid. */
  void latitude(Station point, double latitude);

  /** The east longitude of a point on an ellipsoid. */
  void longitude(Station point, double longitude);

  /** The height of a point above the ellipsoid, or its z. */
  void height(Station point, double height);

  /**
   * A reading of a horizontal circle.
   *
   * @param set equal for the readings at this station that share the circle's orientation
   */
  void direction(Object set, Station from, Station to, double reading);

  /** The angle from north to the line. */
  void azimuth(Station from, Station to, double azimuth);

  /** The horizontal angle at a point, from the backsight to the foresight. */
  default void angle(Station at, Station back, Station fore, double angle) {
    Object set = new Object();
    direction(set, at, back, 0);
    direction(set, at, fore, angle);
  }

  /** The distance in the plane of a local network, or along the ellipsoid. */
  void horizontalDistance(Station from, Station to, double distance);

  /** The straight distance from an instrument to a target, at these heights above their points. */
  void slopeDistance(
      Station from, Station to, double distance, double instrumentHeight, double targetHeight);

  /** The angle from the zenith of an instrument to a target, in either face. */
  void zenithAngle(
      Station from, Station to, double angle, double instrumentHeight, double targetHeight);

  /** The height of the second point minus that of the first. */
  void heightDifference(Station from, Station to, double difference);
}
