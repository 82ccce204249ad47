package org.tiepoint.core.internal.start;

/**
 * A place or a step in a plane. It multiplies as a complex number whose argument is its bearing.
 */
record Plan(double north, double east) {
  static final Plan ZERO = new Plan(0, 0);

  static Plan polar(double bearing, double length) {
    return new Plan(length * Math.cos(bearing), length * Math.sin(bearing));
  }

  Plan plus(Plan other) {
    return new Plan(north + other.north, east + other.east);
  }

  Plan minus(Plan other) {
    return new Plan(north - other.north, east - other.east);
  }

  Plan times(double factor) {
    return new Plan(north * factor, east * factor);
  }

  Plan times(Plan other) {
    return new Plan(
        north * other.north - east * other.east, north * other.east + east * other.north);
  }

  Plan dividedBy(Plan other) {
    return new Plan(other.dot(this), other.cross(this)).times(1 / other.dot(other));
  }

  /** The step a right angle clockwise from this one. */
  Plan right() {
    return new Plan(-east, north);
  }

  double dot(Plan other) {
    return north * other.north + east * other.east;
  }

  /** Positive if the other lies clockwise from this one. */
  double cross(Plan other) {
    return north * other.east - east * other.north;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double distance(Plan other) {
    return minus(other).length();
  }

  double bearing() {
    return Math.atan2(east, north);
  }
}
