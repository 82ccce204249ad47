package org.tiepoint.solver.sparse.internal;

import java.util.Arrays;

/** The multifrontal Cholesky factor (Duff and Reid, 1983). Its arrays serve every iteration. */
final class Factor {
  private final Pattern pattern;
  private final FrontTree tree;
  private final Workers workers;

  /** For each front, the factor's rows for its own unknowns. Each ends on the diagonal. */
  private final double[][][] rows;

  /** For each front, the unknown of each row after pivoting. */
  private final int[][] unknowns;

  /** For each front, where pivoting has moved each row to. */
  private final int[][] moved;

  Factor(Pattern pattern, FrontTree tree, Workers workers) {
    this.pattern = pattern;
    this.tree = tree;
    this.workers = workers;
    rows = new double[tree.count()][][];
    unknowns = new int[tree.count()][];
    moved = new int[tree.count()][];
  }

  double[][] rows(Front front) {
    return rows[front.number];
  }

  int[] unknowns(Front front) {
    return unknowns[front.number];
  }

  int[] moved(Front front) {
    return moved[front.number];
  }

  /** Factors the matrix with these entries, and flags the unknowns that it stiffens. */
  void compute(double[] values, double[] stiffness, double tolerance, boolean[] stiffened) {
    double[][][] open = new double[tree.count()][][];
    tree.upwards(
        front -> {
          double[][] triangle = triangle(front, open);
          assemble(front, values, triangle);
          int[] names = new int[triangle.length];
          for (int i = 0; i < names.length; i++) {
            names[i] = pattern.unknownAt(front.rows[i]);
          }
          unknowns[front.number] = names;
          moved[front.number] =
              new Pivoting(triangle, front.boundary, names, stiffness)
                  .factor(tolerance, stiffened, workers);
        },
        child -> {
          extendAdd(open[child.number], child.inParent, triangle(tree.parent(child), open));
          open[child.number] = null;
        });
  }

  /** The front's lower triangle, which is all zero when first asked for. */
  private double[][] triangle(Front front, double[][][] open) {
    if (open[front.number] == null) {
      double[][] own = rows[front.number];
      double[][] triangle = new double[front.rows.length][];
      for (int i = 0; i < triangle.length; i++) {
        if (i < front.boundary || own == null) {
          triangle[i] = Kernels.triangleRow(i);
        } else {
          triangle[i] = own[i - front.boundary];
          Arrays.fill(triangle[i], 0);
        }
      }
      if (own == null) {
        rows[front.number] = Arrays.copyOfRange(triangle, front.boundary, triangle.length);
      }
      open[front.number] = triangle;
    }
    return open[front.number];
  }

  private void assemble(Front front, double[] values, double[][] triangle) {
    int row = front.boundary;
    int slot = 0;
    for (int v = front.firstVertex; v < front.endVertex; v++) {
      int width = pattern.columns(v).length;
      for (int at = pattern.offset(v); at < pattern.offset(v + 1); at += width) {
        for (int j = 0; j < width && front.slots[slot + j] <= row; j++) {
          triangle[row][front.slots[slot + j]] += values[at + j];
        }
        row++;
      }
      slot += width;
    }
  }

  private static void extendAdd(double[][] update, int[] inParent, double[][] parent) {
    for (int i = 0; i < inParent.length; i++) {
      scatter(update[i], i + 1, inParent, parent[inParent[i]]);
    }
  }

  private static void scatter(double[] source, int length, int[] places, double[] target) {
    for (int j = 0; j < length; j++) {
      target[places[j]] += source[j];
    }
  }
}
