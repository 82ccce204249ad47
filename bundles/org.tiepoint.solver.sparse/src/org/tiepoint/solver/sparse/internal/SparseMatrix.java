package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiepoint.api.solver.NormalMatrix;

/** A normal matrix that is stored on its pattern, apart from its factor. */
final class SparseMatrix implements NormalMatrix {
  /** The width from which a design goes through the blocked kernels. */
  private static final int WIDE = 32;

  private final Pattern pattern;
  private final FrontTree tree;
  private final Workers workers;
  private final long bytes;
  private final double[] values;
  private final Factor factor;
  private boolean factored;

  SparseMatrix(Pattern pattern, FrontTree tree, Workers workers, long bytes) {
    this.pattern = pattern;
    this.tree = tree;
    this.workers = workers;
    this.bytes = bytes;
    values = new double[pattern.entries()];
    factor = new Factor(pattern, tree, workers);
  }

  @Override
  public void clear() {
    Arrays.fill(values, 0);
    factored = false;
  }

  @Override
  public void add(int[] columns, double[] design) {
    int n = columns.length;
    int[] indices = pattern.locate(columns);
    if (n >= WIDE) {
      addWide(n, indices, design);
      return;
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int row = 0; row < design.length; row += n) {
          sum += design[row + i] * design[row + j];
        }
        values[indices[i * n + j]] += sum;
      }
    }
  }

  private void addWide(int n, int[] indices, double[] design) {
    double[][] negated = new double[n][];
    Arrays.setAll(negated, Kernels::triangleRow);
    int rows = design.length / n;
    double[][] panel = new double[Math.min(rows, Kernels.PANEL)][n];
    for (int first = 0; first < rows; first += panel.length) {
      int count = Math.min(panel.length, rows - first);
      // A whitened coordinate set is triangular: its zeros on the right need no work.
      int used = 0;
      for (int k = 0; k < count; k++) {
        System.arraycopy(design, (first + k) * n, panel[k], 0, n);
        int length = n;
        while (length > used && panel[k][length - 1] == 0) {
          length--;
        }
        used = length;
      }
      Kernels.subtractSquare(negated, used, panel, 0, count, workers);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        values[indices[i * n + j]] -= negated[i][j];
      }
    }
  }

  @Override
  public int[] factor(double[] stiffness, double tolerance) {
    workers.progress().begin("Factoring the normal equations");
    boolean[] stiffened = new boolean[pattern.size()];
    factored = false;
    Heap.guard(bytes, () -> factor.compute(values, stiffness, tolerance, stiffened));
    factored = true;
    return IntStream.range(0, stiffened.length).filter(k -> stiffened[k]).toArray();
  }

  @Override
  public void solve(double[]... rightHandSides) {
    requireFactor();
    Substitution.solve(factor, tree, rightHandSides, workers);
  }

  @Override
  public Cofactors invert() {
    requireFactor();
    workers.progress().begin("Computing the cofactors");
    double[] cofactors = new double[values.length];
    Heap.guard(bytes, () -> new Inversion(pattern, tree, factor, workers).into(cofactors));
    return cofactors(pattern, cofactors);
  }

  /** Static, so that whoever keeps the cofactors does not keep the factor. */
  private static Cofactors cofactors(Pattern pattern, double[] entries) {
    return columns -> {
      int[] indices = pattern.locate(columns);
      double[] block = new double[indices.length];
      for (int i = 0; i < block.length; i++) {
        block[i] = entries[indices[i]];
      }
      return block;
    };
  }

  private void requireFactor() {
    if (!factored) {
      throw new IllegalStateException("the matrix has not been factored");
    }
  }
}
