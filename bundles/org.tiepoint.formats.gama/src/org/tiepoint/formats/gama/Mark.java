package org.tiepoint.formats.gama;

import org.tiepoint.model.Point;

/** A point, with the roles of its position and its height. */
final class Mark {
  final Point point;
  Role plan = Role.UNUSED;
  Role height = Role.UNUSED;

  Mark(Point point) {
    this.point = point;
  }

  /** Whether the file gives this coordinate. */
  boolean has(int coordinate) {
    return point.getCoordinates() != null && !Double.isNaN(point.getCoordinates()[coordinate]);
  }
}
