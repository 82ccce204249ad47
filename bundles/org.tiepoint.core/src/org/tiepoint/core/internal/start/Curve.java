package org.tiepoint.core.internal.start;

import java.util.List;

/** A circle or, where a is zero, a straight line: a |p|² + b·p + c = 0. */
record Curve(double a, Plan b, double c) {
  /**
   * Where two curves meet; where a line and a circle just miss, the place where they are nearest.
   */
  List<Plan> meet(Curve other) {
    if (a == 0 && other.a == 0) {
      Plan place =
          b.right().times(-other.c).plus(other.b.right().times(c)).times(1 / b.cross(other.b));
      return Double.isFinite(place.length()) ? List.of(place) : List.of();
    }
    if (curvature() < other.curvature()) {
      return other.meet(this);
    }
    // Taking this circle from the other curve leaves the straight line through their meetings.
    Plan normal = other.b.minus(b.times(other.a / a));
    double size = normal.length();
    if (size == 0) {
      return List.of();
    }
    Plan foot = normal.times(-(other.c - c * other.a / a) / (size * size));
    Plan along = normal.right().times(1 / size);
    double linear = b.dot(along);
    double constant = a * foot.dot(foot) + b.dot(foot) + c;
    double discriminant = linear * linear - 4 * a * constant;
    if (discriminant <= 0) {
      return List.of(foot.plus(along.times(-linear / (2 * a))));
    }
    double q = -(linear + Math.copySign(Math.sqrt(discriminant), linear)) / 2;
    return List.of(foot.plus(along.times(q / a)), foot.plus(along.times(constant / q)));
  }

  private double curvature() {
    return Math.abs(a) / Math.sqrt(Math.max(0, b.dot(b) - 4 * a * c));
  }
}
