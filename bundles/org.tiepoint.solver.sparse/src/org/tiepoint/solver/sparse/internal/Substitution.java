package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/** Forward and back substitution. Several right-hand sides share each pass over the factor. */
final class Substitution {
  private static final int PER_PASS = 16;

  private final Factor factor;
  private final double[][] sides;

  /** The part of each right-hand side that lies in the current front. */
  private final double[][] local;

  private Substitution(Factor factor, double[][] sides, int largestFront) {
    this.factor = factor;
    this.sides = sides;
    local = new double[sides.length][largestFront];
  }

  static void solve(Factor factor, FrontTree tree, double[][] sides, Workers workers) {
    int largest = 0;
    double work = 0;
    for (int s = 0; s < tree.count(); s++) {
      Front front = tree.get(s);
      largest = Math.max(largest, front.rows.length);
      work += 4.0 * sides.length * EliminationTree.entries(front.width(), front.boundary);
    }
    int room = largest;
    int passes = Math.min(sides.length, 2 * (1 + sides.length / (2 * PER_PASS)));
    workers.forEach(
        passes,
        work,
        pass -> {
          int from = (int) ((long) sides.length * pass / passes);
          int to = (int) ((long) sides.length * (pass + 1) / passes);
          Substitution substitution =
              new Substitution(factor, Arrays.copyOfRange(sides, from, to), room);
          for (int s = tree.count() - 1; s > 0; s--) {
            substitution.forward(tree.get(s));
          }
          workers.progress().checkCancelled();
          for (int s = 1; s < tree.count(); s++) {
            substitution.back(tree.get(s));
          }
        });
  }

  private void forward(Front front) {
    gather(front);
    double[][] rows = factor.rows(front);
    for (int r = front.rows.length - 1; r >= front.boundary; r--) {
      double[] row = rows[r - front.boundary];
      for (double[] x : local) {
        if (x[r] != 0) {
          x[r] /= row[r];
          Kernels.addMultiple(x, row, -x[r], 0, r);
        }
      }
    }
    scatter(front, 0);
  }

  private void back(Front front) {
    gather(front);
    double[][] rows = factor.rows(front);
    for (int r = front.boundary; r < front.rows.length; r++) {
      double[] row = rows[r - front.boundary];
      for (double[] x : local) {
        x[r] = (x[r] - Kernels.dot(row, x, r)) / row[r];
      }
    }
    scatter(front, front.boundary);
  }

  private void gather(Front front) {
    int[] unknowns = factor.unknowns(front);
    for (int side = 0; side < sides.length; side++) {
      for (int i = 0; i < unknowns.length; i++) {
        local[side][i] = sides[side][unknowns[i]];
      }
    }
  }

  private void scatter(Front front, int from) {
    int[] unknowns = factor.unknowns(front);
    for (int side = 0; side < sides.length; side++) {
      for (int i = from; i < unknowns.length; i++) {
        sides[side][unknowns[i]] = local[side][i];
      }
    }
  }
}
