package org.tiepoint.solver.sparse.internal;

/**
 * The partial Cholesky factorisation of one front, from its last row to its boundary. Among the
 * front's own unknowns the strongest pivot goes first. A datum defect is thus left to unknowns that
 * define the datum well, and stands out from rounding errors.
 */
final class Pivoting {
  private final double[][] rows;
  private final int boundary;

  /** The unknown of each row; exchanged along with the rows. */
  private final int[] unknowns;

  /** The row that each row was before the exchanges. */
  private final int[] origin;

  private final double[] pivots;
  private final double[] stiffness;

  Pivoting(double[][] rows, int boundary, int[] unknowns, double[] stiffnessOfUnknown) {
    this.rows = rows;
    this.boundary = boundary;
    this.unknowns = unknowns;
    origin = new int[rows.length];
    pivots = new double[rows.length];
    stiffness = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      origin[i] = i;
    }
    for (int i = boundary; i < rows.length; i++) {
      pivots[i] = rows[i][i];
      stiffness[i] = stiffnessOfUnknown[unknowns[i]];
    }
  }

  /**
   * Turns the own rows into the factor, and the boundary's into the update for the parent.
   *
   * @return where each row has moved to
   */
  int[] factor(double tolerance, boolean[] stiffened, Workers workers) {
    for (int end = rows.length; end > boundary; end -= Kernels.PANEL) {
      workers.progress().checkCancelled();
      int first = Math.max(boundary, end - Kernels.PANEL);
      for (int r = end - 1; r >= first; r--) {
        exchange(strongest(r), r);
        if (pivots[r] < tolerance * stiffness[r]) {
          pivots[r] += stiffness[r];
          stiffened[unknowns[r]] = true;
        }
        eliminate(r, end);
      }
      Kernels.subtractSquare(rows, first, rows, first, end, workers);
    }
    return Graph.inverse(origin);
  }

  private int strongest(int last) {
    int best = last;
    double strength = pivots[last] / stiffness[last];
    for (int i = boundary; i < last; i++) {
      if (pivots[i] > strength * stiffness[i]) {
        best = i;
        strength = pivots[i] / stiffness[i];
      }
    }
    return best;
  }

  private void eliminate(int r, int panelEnd) {
    double[] row = rows[r];
    Kernels.subtractColumn(row, r, rows, r + 1, panelEnd, r);
    row[r] = Math.sqrt(pivots[r]);
    Kernels.scale(row, 1 / row[r], 0, r);
    for (int i = boundary; i < r; i++) {
      pivots[i] -= row[i] * row[i];
    }
  }

  /** Exchanges rows and columns a and b of the triangle; a is not the greater. */
  private void exchange(int a, int b) {
    if (a == b) {
      return;
    }
    for (int i = 0; i < a; i++) {
      swap(rows[a], i, rows[b], i);
    }
    for (int i = a + 1; i < b; i++) {
      swap(rows[i], a, rows[b], i);
    }
    for (int i = b + 1; i < rows.length; i++) {
      swap(rows[i], a, rows[i], b);
    }
    swap(pivots, a, pivots, b);
    swap(stiffness, a, stiffness, b);
    swap(unknowns, a, b);
    swap(origin, a, b);
  }

  private static void swap(double[] x, int i, double[] y, int j) {
    double kept = x[i];
    x[i] = y[j];
    y[j] = kept;
  }

  private static void swap(int[] x, int i, int j) {
    int kept = x[i];
    x[i] = x[j];
    x[j] = kept;
  }
}
