package org.tiepoint.solver.dense.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;

/**
 * A full normal matrix. The factorisation is our own because EJML's cannot stiffen a pivot. It
 * takes the strongest remaining pivot first, which leaves a rank defect to the last steps, where it
 * shows most clearly.
 */
final class DenseMatrix implements NormalMatrix {
  private final int size;
  private final Progress progress;

  /** N in full; after factoring, the lower triangle is L, with rows in the order of elimination. */
  private final DMatrixRMaj matrix;

  private final DMatrixRMaj inverseFactor;
  private final DMatrixRMaj cofactors;

  /** The unknown that each step eliminates. */
  private final int[] order;

  DenseMatrix(int size, Progress progress) {
    this.size = size;
    this.progress = progress;
    matrix = new DMatrixRMaj(size, size);
    inverseFactor = new DMatrixRMaj(size, size);
    cofactors = new DMatrixRMaj(size, size);
    order = new int[size];
  }

  @Override
  public void clear() {
    matrix.zero();
  }

  @Override
  public void add(int[] columns, double[] design) {
    int n = columns.length;
    if (design.length == 0) {
      return;
    }
    DMatrixRMaj a = DMatrixRMaj.wrap(design.length / n, n, design);
    DMatrixRMaj product = CommonOps_DDRM.multTransA(a, a, null);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix.add(columns[i], columns[j], product.get(i, j));
      }
    }
  }

  @Override
  public int[] factor(double[] stiffness, double tolerance) {
    Arrays.setAll(order, k -> k);
    double[] pivots = new double[size];
    Arrays.setAll(pivots, k -> matrix.get(k, k));
    IntStream.Builder stiffened = IntStream.builder();
    for (int step = 0; step < size; step++) {
      progress.checkCancelled();
      swap(step, strongest(step, pivots, stiffness));
      int k = order[step];
      if (pivots[k] < tolerance * stiffness[k]) {
        pivots[k] += stiffness[k];
        stiffened.add(k);
      }
      eliminate(step, pivots);
    }
    return stiffened.build().sorted().toArray();
  }

  private int strongest(int from, double[] pivots, double[] stiffness) {
    int best = from;
    for (int i = from + 1; i < size; i++) {
      if (pivots[order[i]] / stiffness[order[i]] > pivots[order[best]] / stiffness[order[best]]) {
        best = i;
      }
    }
    return best;
  }

  private void swap(int a, int b) {
    int unknown = order[a];
    order[a] = order[b];
    order[b] = unknown;
    for (int i = 0; i < size; i++) {
      swapEntries(a * size + i, b * size + i);
    }
    for (int i = 0; i < size; i++) {
      swapEntries(i * size + a, i * size + b);
    }
  }

  private void swapEntries(int a, int b) {
    double entry = matrix.data[a];
    matrix.data[a] = matrix.data[b];
    matrix.data[b] = entry;
  }

  /** Computes one column of L, and reduces the later pivots by it. */
  private void eliminate(int step, double[] pivots) {
    double[] l = matrix.data;
    double root = Math.sqrt(pivots[order[step]]);
    l[step * size + step] = root;
    for (int i = step + 1; i < size; i++) {
      double sum = l[i * size + step];
      for (int j = 0; j < step; j++) {
        sum -= l[i * size + j] * l[step * size + j];
      }
      double entry = sum / root;
      l[i * size + step] = entry;
      l[step * size + i] = 0;
      pivots[order[i]] -= entry * entry;
    }
  }

  @Override
  public void solve(double[]... rightHandSides) {
    double[] x = new double[size];
    for (double[] b : rightHandSides) {
      Arrays.setAll(x, step -> b[order[step]]);
      TriangularSolver_DDRM.solveL(matrix.data, x, size);
      TriangularSolver_DDRM.solveTranL(matrix.data, x, size);
      for (int step = 0; step < size; step++) {
        b[order[step]] = x[step];
      }
    }
  }

  @Override
  public Cofactors invert() {
    int[] stepOf = new int[size];
    for (int step = 0; step < size; step++) {
      stepOf[order[step]] = step;
    }
    if (size > 0) {
      TriangularSolver_DDRM.invertLower(matrix.data, inverseFactor.data, size);
      progress.checkCancelled();
      CommonOps_DDRM.multTransA(inverseFactor, inverseFactor, cofactors);
    }
    return columns -> {
      int n = columns.length;
      double[] block = new double[n * n];
      Arrays.setAll(block, i -> cofactors.get(stepOf[columns[i / n]], stepOf[columns[i % n]]));
      return block;
    };
  }
}
