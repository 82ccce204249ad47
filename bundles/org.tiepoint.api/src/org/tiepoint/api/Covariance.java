package org.tiepoint.api;

import java.util.List;
import java.util.stream.IntStream;
import org.tiepoint.geodesy.Xyz;

/** A symmetric matrix of variances and covariances. Immutable. */
public final class Covariance {
  private final int order;
  private final double[] triangle;

  private Covariance(int order, double[] triangle) {
    this.order = order;
    this.triangle = triangle;
  }

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    double get(int row, int column);
  }

  /** From the entries on and below the diagonal. */
  public static Covariance of(int size, Entries entries) {
    double[] triangle = new double[index(size, 0)];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        triangle[index(row, column)] = entries.get(row, column);
      }
    }
    return new Covariance(size, triangle);
  }

  /** From the lower triangle by rows, the layout of the model. */
  public static Covariance ofTriangle(double... triangle) {
    int size = (int) Math.sqrt(2.0 * triangle.length);
    if (index(size, 0) != triangle.length) {
      throw new IllegalArgumentException(triangle.length + " numbers do not make a triangle");
    }
    return new Covariance(size, triangle.clone());
  }

  /** Of uncorrelated values. */
  public static Covariance ofSigmas(double... sigmas) {
    return of(sigmas.length, (row, column) -> row == column ? sigmas[row] * sigmas[row] : 0);
  }

  /** The position of an entry in the lower triangle by rows. */
  public static int index(int row, int column) {
    long high = Math.max(row, column);
    return Math.toIntExact(high * (high + 1) / 2 + Math.min(row, column));
  }

  public int size() {
    return order;
  }

  public double get(int row, int column) {
    return triangle[index(row, column)];
  }

  /** The standard deviation of one value. */
  public double sigma(int row) {
    return Math.sqrt(Math.max(0, get(row, row)));
  }

  /** The lower triangle by rows. */
  public double[] toTriangle() {
    return triangle.clone();
  }

  /** The covariance of some of the values. */
  public Covariance select(int... rows) {
    return of(rows.length, (row, column) -> get(rows[row], rows[column]));
  }

  /** For a matrix of size three: the covariance of the components along these directions. */
  public Covariance along(List<Xyz> directions) {
    return of(
        directions.size(),
        (row, column) -> {
          double sum = 0;
          for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
              sum += directions.get(row).get(i) * get(i, j) * directions.get(column).get(j);
            }
          }
          return sum;
        });
  }

  /**
   * For values in threes: the covariance after value i is replaced by row i times its own three.
   */
  public Covariance mapped(List<Xyz> rows) {
    return of(
        order,
        (row, column) -> {
          double sum = 0;
          for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
              sum +=
                  rows.get(row).get(i)
                      * get(row - row % 3 + i, column - column % 3 + j)
                      * rows.get(column).get(j);
            }
          }
          return sum;
        });
  }

  /**
   * The rows, for {@link #mapped}, that multiply the errors along three orthogonal unit vectors by
   * factors.
   */
  public static List<Xyz> stretching(List<Xyz> axes, Xyz factors) {
    return IntStream.range(0, 3)
        .mapToObj(
            row ->
                IntStream.range(0, 3)
                    .mapToObj(k -> axes.get(k).times(factors.get(k) * axes.get(k).get(row)))
                    .reduce(Xyz.ZERO, Xyz::plus))
        .toList();
  }
}
