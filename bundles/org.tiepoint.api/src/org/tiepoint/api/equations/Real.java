package org.tiepoint.api.equations;

import java.util.Arrays;
import org.tiepoint.geodesy.Measure;

/**
 * A number that carries its first derivatives by the unknowns that it depends on. Immutable.
 *
 * <p>The derivatives are held sparsely, so that an equation need not say beforehand which of a
 * million unknowns it will touch.
 */
public final class Real {
  private static final int[] NO_VARIABLES = {};
  private static final double[] NO_PARTIALS = {};

  /** The constant 0. */
  public static final Real ZERO = of(0);

  private final double number;
  private final int[] variables;
  private final double[] partials;

  private Real(double number, int[] variables, double[] partials) {
    this.number = number;
    this.variables = variables;
    this.partials = partials;
  }

  /** A constant. */
  public static Real of(double value) {
    return new Real(value, NO_VARIABLES, NO_PARTIALS);
  }

  /**
   * An independent variable. Equations get theirs from a {@link State}; this serves for taking the
   * derivatives of a function apart from any adjustment.
   */
  public static Real variable(int id, double value) {
    return new Real(value, new int[] {id}, new double[] {1});
  }

  /** The value of a function whose derivatives by its arguments were found by other means. */
  public static Real chain(double value, double[] derivatives, Real... arguments) {
    return chain(value, derivatives, arguments, 0, arguments.length);
  }

  private static Real chain(
      double value, double[] derivatives, Real[] arguments, int from, int to) {
    if (to - from <= 1) {
      return from == to ? of(value) : arguments[from].map(value, derivatives[from]);
    }
    int middle = (from + to) / 2;
    return merge(
        value,
        1,
        chain(0, derivatives, arguments, from, middle),
        1,
        chain(0, derivatives, arguments, middle, to));
  }

  /** The angle of the point (x, y) from the x axis. */
  public static Real atan2(Real y, Real x) {
    double square = x.number * x.number + y.number * y.number;
    return merge(Math.atan2(y.number, x.number), x.number / square, y, -y.number / square, x);
  }

  public static Real hypot(Real x, Real y) {
    double length = Math.sqrt(x.number * x.number + y.number * y.number);
    return merge(length, x.number / length, x, y.number / length, y);
  }

  public double value() {
    return number;
  }

  /** The number of variables that it depends on. */
  public int size() {
    return variables.length;
  }

  /** The id of one of those variables; they are in ascending order. */
  public int variableAt(int position) {
    return variables[position];
  }

  /** The derivative by {@link #variableAt}. */
  public double derivativeAt(int position) {
    return partials[position];
  }

  /** The derivative by the variable with this id. */
  public double derivative(int id) {
    int position = Arrays.binarySearch(variables, id);
    return position < 0 ? 0 : partials[position];
  }

  public Real plus(Real other) {
    return merge(number + other.number, 1, this, 1, other);
  }

  public Real plus(double constant) {
    return new Real(number + constant, variables, partials);
  }

  public Real minus(Real other) {
    return merge(number - other.number, 1, this, -1, other);
  }

  public Real minus(double constant) {
    return plus(-constant);
  }

  /** The product. With a constant zero it depends on nothing. */
  public Real times(Real other) {
    if (other.size() == 0) {
      return times(other.number);
    }
    return size() == 0
        ? other.times(number)
        : merge(number * other.number, other.number, this, number, other);
  }

  /** The product. With zero it depends on nothing. */
  public Real times(double constant) {
    return constant == 0 ? ZERO : map(number * constant, constant);
  }

  public Real dividedBy(Real other) {
    double quotient = number / other.number;
    return merge(quotient, 1 / other.number, this, -quotient / other.number, other);
  }

  public Real dividedBy(double constant) {
    return map(number / constant, 1 / constant);
  }

  public Real negate() {
    return map(-number, -1);
  }

  public Real sqrt() {
    double root = Math.sqrt(number);
    return map(root, 0.5 / root);
  }

  public Real sin() {
    return map(Math.sin(number), Math.cos(number));
  }

  public Real cos() {
    return map(Math.cos(number), -Math.sin(number));
  }

  public Real asin() {
    return map(Math.asin(number), 1 / Math.sqrt(1 - number * number));
  }

  /** The same direction, between -π and π. */
  public Real wrap() {
    return new Real(Measure.wrap(number), variables, partials);
  }

  /** Any function of this number, given by its value and its derivative here. */
  public Real map(double value, double derivative) {
    if (derivative == 1 || size() == 0) {
      return new Real(value, variables, partials);
    }
    double[] scaled = new double[partials.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = derivative * partials[i];
    }
    return new Real(value, variables, scaled);
  }

  @Override
  public String toString() {
    return Double.toString(number);
  }

  private static Real merge(double value, double p, Real a, double q, Real b) {
    if (a.size() == 0 || b.size() == 0) {
      return a.size() == 0 ? b.map(value, q) : a.map(value, p);
    }
    int[] ids = union(a.variables, b.variables);
    double[] sums = new double[ids.length];
    a.addTo(ids, sums, p);
    b.addTo(ids, sums, q);
    return new Real(value, ids, sums);
  }

  private void addTo(int[] ids, double[] sums, double factor) {
    int at = 0;
    for (int i = 0; i < variables.length; i++) {
      while (ids[at] != variables[i]) {
        at++;
      }
      sums[at] += factor * partials[i];
    }
  }

  private static int[] union(int[] a, int[] b) {
    if (Arrays.equals(a, b)) {
      return a;
    }
    int[] ids = new int[a.length + b.length];
    int i = 0;
    int j = 0;
    int count = 0;
    while (i < a.length || j < b.length) {
      int next = j == b.length || i < a.length && a[i] <= b[j] ? a[i] : b[j];
      i += i < a.length && a[i] == next ? 1 : 0;
      j += j < b.length && b[j] == next ? 1 : 0;
      ids[count] = next;
      count++;
    }
    return count == ids.length ? ids : Arrays.copyOf(ids, count);
  }
}
