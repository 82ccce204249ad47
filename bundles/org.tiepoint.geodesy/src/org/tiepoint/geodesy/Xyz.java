package org.tiepoint.geodesy;

import java.util.List;

/** Three Cartesian components. */
public record Xyz(double x, double y, double z) {
  /** The origin. */
  public static final Xyz ZERO = new Xyz(0, 0, 0);

  /** The unit vectors along x, y and z. */
  public static final List<Xyz> AXES =
      List.of(new Xyz(1, 0, 0), new Xyz(0, 1, 0), new Xyz(0, 0, 1));

  /** From the first three numbers. */
  public static Xyz of(double... components) {
    return new Xyz(components[0], components[1], components[2]);
  }

  /** Component 0, 1 or 2. */
  public double get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> z;
      default -> throw new IndexOutOfBoundsException(axis);
    };
  }

  public double[] toArray() {
    return new double[] {x, y, z};
  }

  public Xyz plus(Xyz other) {
    return new Xyz(x + other.x, y + other.y, z + other.z);
  }

  public Xyz minus(Xyz other) {
    return new Xyz(x - other.x, y - other.y, z - other.z);
  }

  public Xyz times(double factor) {
    return new Xyz(x * factor, y * factor, z * factor);
  }

  public double dot(Xyz other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Xyz cross(Xyz other) {
    return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }
}
