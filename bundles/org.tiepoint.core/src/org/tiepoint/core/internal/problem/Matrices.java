package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.tiepoint.api.Covariance;

/** Small dense algebra, as expressions. Every operation accepts an empty matrix. */
public final class Matrices {
  private Matrices() {}

  /** The eigenvalues of a symmetric matrix in ascending order, and its eigenvectors as columns. */
  public record Eigen(double[] values, DMatrixRMaj vectors) {
    /** The eigenvectors whose eigenvalues pass a test. */
    public DMatrixRMaj where(DoublePredicate test) {
      return columns(
          vectors, IntStream.range(0, values.length).filter(i -> test.test(values[i])).toArray());
    }

    /** W with W'MW = I, on the eigenvalues above the floor. */
    public DMatrixRMaj inverseRoot(double floor) {
      DMatrixRMaj root = where(value -> value > floor);
      CommonOps_DDRM.divideCols(
          root, Arrays.stream(values).filter(value -> value > floor).map(Math::sqrt).toArray());
      return root;
    }

    public double largest() {
      return values.length == 0 ? 0 : values[values.length - 1];
    }
  }

  /** A B. */
  public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    if (LargeProduct.suits(a, b)) {
      return LargeProduct.of(a, b);
    }
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
    return isEmpty(a, b) ? product : CommonOps_DDRM.mult(a, b, product);
  }

  /** A'B. */
  public static DMatrixRMaj transposeTimes(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj product = new DMatrixRMaj(a.numCols, b.numCols);
    return isEmpty(a, b) ? product : CommonOps_DDRM.multTransA(a, b, product);
  }

  /** A B'. */
  public static DMatrixRMaj timesTranspose(DMatrixRMaj a, DMatrixRMaj b) {
    if (LargeProduct.suits(a, b)) {
      return LargeProduct.of(a, CommonOps_DDRM.transpose(b, null));
    }
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numRows);
    return isEmpty(a, b) ? product : CommonOps_DDRM.multTransB(a, b, product);
  }

  /** A x. */
  public static double[] times(DMatrixRMaj a, double... x) {
    double[] product = new double[a.numRows];
    for (int row = 0; row < product.length; row++) {
      double sum = 0;
      for (int column = 0; column < a.numCols; column++) {
        sum += a.unsafe_get(row, column) * x[column];
      }
      product[row] = sum;
    }
    return product;
  }

  /** A'x. */
  public static double[] transposeTimes(DMatrixRMaj a, double... x) {
    return transposeTimes(a, DMatrixRMaj.wrap(x.length, 1, x)).data;
  }

  /** The inverse of a regular matrix. */
  public static DMatrixRMaj inverse(DMatrixRMaj square) {
    DMatrixRMaj inverse = new DMatrixRMaj(square.numRows, square.numRows);
    if (square.numRows > 0) {
      LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(square.numRows);
      solver.setA(square.copy());
      solver.invert(inverse);
    }
    return inverse;
  }

  /** Some columns of a matrix. */
  public static DMatrixRMaj columns(DMatrixRMaj matrix, int... columns) {
    return of(matrix.numRows, columns.length, (row, column) -> matrix.get(row, columns[column]));
  }

  /** A rectangle within a matrix. */
  public static DMatrixRMaj part(DMatrixRMaj matrix, int top, int left, int rows, int columns) {
    return of(rows, columns, (row, column) -> matrix.unsafe_get(top + row, left + column));
  }

  /** From its entries. */
  public static DMatrixRMaj of(int rows, int columns, Covariance.Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        matrix.unsafe_set(row, column, entries.get(row, column));
      }
    }
    return matrix;
  }

  /** Decomposes the symmetric part of a matrix. */
  public static Eigen eigen(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    if (size == 0) {
      return new Eigen(new double[0], new DMatrixRMaj(0, 0));
    }
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
    if (!solver.decompose(of(size, size, (i, j) -> (matrix.get(i, j) + matrix.get(j, i)) / 2))) {
      throw new IllegalStateException("no eigenvalues for a matrix of size " + size);
    }
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> solver.getEigenvalue(i).real))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Eigen(
        Arrays.stream(order).mapToDouble(i -> solver.getEigenvalue(i).real).toArray(),
        of(size, size, (row, column) -> solver.getEigenVector(order[column]).get(row)));
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of one vector to another. */
  public static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** The vectors' combinations that the columns of the weights give. */
  public static List<double[]> combine(List<double[]> vectors, DMatrixRMaj weights) {
    List<double[]> combinations = new ArrayList<>();
    for (int column = 0; column < weights.numCols; column++) {
      double[] sum = new double[vectors.get(0).length];
      for (int i = 0; i < vectors.size(); i++) {
        addTo(sum, weights.get(i, column), vectors.get(i));
      }
      combinations.add(sum);
    }
    return combinations;
  }

  /**
   * An orthonormal basis, by Gram-Schmidt twice, without the vectors that add no more than a floor.
   */
  public static List<double[]> orthonormal(
      List<double[]> vectors, ToDoubleBiFunction<double[], double[]> product, double floor) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double[] rest = vector.clone();
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(unit -> addTo(rest, -product.applyAsDouble(unit, rest), unit));
      }
      double length = Math.sqrt(product.applyAsDouble(rest, rest));
      if (length > floor) {
        basis.add(Arrays.stream(rest).map(entry -> entry / length).toArray());
      }
    }
    return basis;
  }

  /** The columns' components across a direction, in an orthonormal basis: one row fewer. */
  public static DMatrixRMaj across(double[] direction, DMatrixRMaj matrix) {
    double[] mirror = direction.clone();
    mirror[0] += Math.copySign(Math.sqrt(dot(direction, direction)), direction[0]);
    double[] along = transposeTimes(matrix, mirror);
    double factor = 2 / dot(mirror, mirror);
    return of(
        matrix.numRows - 1,
        matrix.numCols,
        (i, j) -> matrix.unsafe_get(i + 1, j) - factor * mirror[i + 1] * along[j]);
  }

  private static boolean isEmpty(DMatrixRMaj a, DMatrixRMaj b) {
    return a.getNumElements() == 0 || b.getNumElements() == 0;
  }
}
