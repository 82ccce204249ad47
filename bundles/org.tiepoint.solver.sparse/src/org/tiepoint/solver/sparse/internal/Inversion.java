package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/**
 * Selected inversion (Takahashi, Fagan and Chin, 1973), front by front from the root. With l the
 * factor's row r, the inverse Z satisfies, for i up to r,
 *
 * <pre>l[r] Z[r][i] = (i == r ? 1 / l[r] : 0) - sum of l[k] Z[k][i] over k below r</pre>
 *
 * <p>so a front needs only the inverse on its boundary, which its parent has. Only the entries on
 * the pattern of N are kept.
 */
final class Inversion {
  private final Pattern pattern;
  private final FrontTree tree;
  private final Factor factor;
  private final Workers workers;

  /** For each front that waits for its turn, the inverse on its parent's rows. */
  private final double[][][] inherited;

  Inversion(Pattern pattern, FrontTree tree, Factor factor, Workers workers) {
    this.pattern = pattern;
    this.tree = tree;
    this.factor = factor;
    this.workers = workers;
    inherited = new double[tree.count()][][];
  }

  void into(double[] cofactors) {
    tree.downwards(
        front -> {
          double[][] z = inherit(front);
          double[][] rows = factor.rows(front);
          for (int first = 0; first < rows.length; first += Kernels.PANEL) {
            workers.progress().checkCancelled();
            int end = Math.min(rows.length, first + Kernels.PANEL);
            extend(z, Arrays.copyOfRange(rows, first, end), front.boundary + first);
          }
          keep(front, z, cofactors);
          for (Front child : front.children) {
            inherited[child.number] = z;
          }
        });
  }

  /** A square for the front, filled on the boundary. */
  private double[][] inherit(Front front) {
    double[][] parent = inherited[front.number];
    inherited[front.number] = null;
    int[] places = Graph.pick(factor.moved(tree.parent(front)), front.inParent);
    double[][] z = new double[front.rows.length][];
    for (int i = 0; i < z.length; i++) {
      z[i] = new double[z.length];
      if (i < places.length) {
        gather(parent[places[i]], places, z[i]);
      }
    }
    return z;
  }

  private static void gather(double[] source, int[] places, double[] target) {
    for (int j = 0; j < places.length; j++) {
      target[j] = source[places[j]];
    }
  }

  /** Extends the inverse, which is known above row {@code top}, by a panel of the factor's rows. */
  private void extend(double[][] z, double[][] panel, int top) {
    int bottom = top + panel.length;
    // An even number of stretches keeps two cores equally busy.
    int stretches = top < Kernels.STRETCH / 2 ? 1 : 2 * (1 + top / (2 * Kernels.STRETCH));
    workers.forEach(
        stretches,
        2.0 * top * top * panel.length,
        s -> beside(z, panel, top, top * s / stretches, top * (s + 1) / stretches));
    Kernels.subtractProduct(z, panel, top, bottom, top, bottom);
    for (int r = top; r < bottom; r++) {
      onDiagonal(z, panel[r - top], top, r);
    }
  }

  /** A stretch of the panel's rows to the left of its diagonal block, and the mirror image. */
  private static void beside(double[][] z, double[][] panel, int top, int from, int to) {
    int bottom = top + panel.length;
    Kernels.subtractProduct(z, panel, top, bottom, from, to);
    for (int r = top; r < bottom; r++) {
      Kernels.subtractRows(z[r], panel[r - top], z, top, r, from, to);
      Kernels.scale(z[r], 1 / panel[r - top][r], from, to);
    }
    for (int i = from; i < to; i++) {
      mirror(z, i, top, bottom);
    }
  }

  private static void mirror(double[][] z, int i, int top, int bottom) {
    double[] row = z[i];
    for (int r = top; r < bottom; r++) {
      row[r] = z[r][i];
    }
  }

  /** Completes row r of the diagonal block, which holds the sums over the rows above the panel. */
  private static void onDiagonal(double[][] z, double[] l, int top, int r) {
    double[] row = z[r];
    double reciprocal = 1 / l[r];
    Kernels.subtractRows(row, l, z, top, r, top, r);
    double diagonal = reciprocal + row[r];
    for (int i = top; i < r; i++) {
      row[i] *= reciprocal;
      z[i][r] = row[i];
      diagonal -= l[i] * row[i];
    }
    row[r] = diagonal * reciprocal;
  }

  private void keep(Front front, double[][] z, double[] cofactors) {
    int[] moved = factor.moved(front);
    int row = front.boundary;
    int slot = 0;
    for (int v = front.firstVertex; v < front.endVertex; v++) {
      int width = pattern.columns(v).length;
      for (int at = pattern.offset(v); at < pattern.offset(v + 1); at += width) {
        double[] source = z[moved[row++]];
        for (int j = 0; j < width; j++) {
          cofactors[at + j] = source[moved[front.slots[slot + j]]];
        }
      }
      slot += width;
    }
  }
}
