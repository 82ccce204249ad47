package org.tiepoint.api.equations;

import java.util.List;
import org.tiepoint.geodesy.Xyz;

/** Three numbers with their derivatives. */
public record Vector(Real x, Real y, Real z) {
  /** A constant. */
  public static Vector of(Xyz constant) {
    return new Vector(Real.of(constant.x()), Real.of(constant.y()), Real.of(constant.z()));
  }

  /** From the first three of a list. */
  public static Vector of(List<Real> components) {
    return new Vector(components.get(0), components.get(1), components.get(2));
  }

  /** The three independent variables 0, 1 and 2; see {@link Real#variable}. */
  public static Vector variables(Xyz at) {
    return new Vector(Real.variable(0, at.x()), Real.variable(1, at.y()), Real.variable(2, at.z()));
  }

  public Xyz value() {
    return new Xyz(x.value(), y.value(), z.value());
  }

  public List<Real> components() {
    return List.of(x, y, z);
  }

  public Vector plus(Vector other) {
    return new Vector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  public Vector plus(Xyz constant) {
    return new Vector(x.plus(constant.x()), y.plus(constant.y()), z.plus(constant.z()));
  }

  public Vector minus(Vector other) {
    return new Vector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
  }

  public Vector minus(Xyz constant) {
    return plus(constant.times(-1));
  }

  public Vector times(Real factor) {
    return new Vector(x.times(factor), y.times(factor), z.times(factor));
  }

  public Vector times(double factor) {
    return new Vector(x.times(factor), y.times(factor), z.times(factor));
  }

  public Real dot(Vector other) {
    return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
  }

  public Real dot(Xyz constant) {
    return dot(of(constant));
  }

  public Vector cross(Vector other) {
    return new Vector(
        y.times(other.z).minus(z.times(other.y)),
        z.times(other.x).minus(x.times(other.z)),
        x.times(other.y).minus(y.times(other.x)));
  }

  public Real norm() {
    return dot(this).sqrt();
  }
}
