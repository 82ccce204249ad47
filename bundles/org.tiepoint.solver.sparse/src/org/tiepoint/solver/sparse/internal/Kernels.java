package org.tiepoint.solver.sparse.internal;

/**
 * Dense arithmetic on matrices that are arrays of rows.
 *
 * <p>The inner loops are shaped for HotSpot's vectoriser: every array has the same index, so that
 * overlap cannot matter, and two targets by three sources is the largest body that it unrolls.
 * Measure after any change.
 */
final class Kernels {
  /** Rows that are eliminated together, and then applied to the rest while they are in cache. */
  static final int PANEL = 48;

  /** The longest stretch of a row that is worked on at a time. */
  static final int STRETCH = 512;

  /** Target rows in one parallel task. */
  private static final int BAND = 64;

  private Kernels() {}

  /** Row i of a lower triangle, padded so that an even row is as long as the next. */
  static double[] triangleRow(int i) {
    return new double[(i | 1) + 1];
  }

  /** Subtracts S'S from the first {@code size} rows of a triangle; S is a range of source rows. */
  static void subtractSquare(
      double[][] triangle, int size, double[][] source, int first, int end, Workers workers) {
    int bands = (size + BAND - 1) / BAND;
    workers.forEach(
        bands,
        (double) size * size * (end - first),
        task -> {
          int top = (bands - 1 - task) * BAND;
          int bottom = Math.min(size, top + BAND);
          for (int from = 0; from < bottom; from += STRETCH) {
            for (int i = top; i + 1 < bottom; i += 2) {
              int to = Math.min(i + 2, from + STRETCH);
              subtractColumnPair(triangle, i, source, first, end, from, to);
            }
          }
        });
    if (size % 2 == 1) {
      subtractColumn(triangle[size - 1], size - 1, source, first, end, size);
    }
  }

  private static void subtractColumnPair(
      double[][] target, int i, double[][] source, int first, int end, int from, int to) {
    double[] s = target[i];
    double[] t = target[i + 1];
    int k = first;
    for (; k + 2 < end; k += 3) {
      double[] a = source[k];
      double[] b = source[k + 1];
      double[] c = source[k + 2];
      twoByThree(s, t, a, b, c, -a[i], -b[i], -c[i], -a[i + 1], -b[i + 1], -c[i + 1], from, to);
    }
    for (; k < end; k++) {
      addMultiple(s, source[k], -source[k][i], from, to);
      addMultiple(t, source[k], -source[k][i + 1], from, to);
    }
  }

  /** Subtracts each source row k, times its own entry i, from the start of the target. */
  static void subtractColumn(
      double[] target, int i, double[][] source, int first, int end, int to) {
    int k = first;
    for (; k + 2 < end; k += 3) {
      double[] a = source[k];
      double[] b = source[k + 1];
      double[] c = source[k + 2];
      oneByThree(target, a, b, c, -a[i], -b[i], -c[i], 0, to);
    }
    for (; k < end; k++) {
      addMultiple(target, source[k], -source[k][i], 0, to);
    }
  }

  /** Subtracts each source row k, times {@code factors[k]}, from a stretch of the target. */
  static void subtractRows(
      double[] target, double[] factors, double[][] source, int first, int end, int from, int to) {
    int k = first;
    for (; k + 2 < end; k += 3) {
      oneByThree(
          target,
          source[k],
          source[k + 1],
          source[k + 2],
          -factors[k],
          -factors[k + 1],
          -factors[k + 2],
          from,
          to);
    }
    for (; k < end; k++) {
      addMultiple(target, source[k], -factors[k], from, to);
    }
  }

  /** Subtracts F Z from a stretch of rows {@code top} to {@code bottom} of Z, using those above. */
  static void subtractProduct(double[][] z, double[][] f, int top, int bottom, int from, int to) {
    for (int first = 0; first < top; first += PANEL) {
      int end = Math.min(top, first + PANEL);
      int i = top;
      for (; i + 1 < bottom; i += 2) {
        subtractRowPair(z, i, f[i - top], f[i + 1 - top], first, end, from, to);
      }
      if (i < bottom) {
        subtractRows(z[i], f[i - top], z, first, end, from, to);
      }
    }
  }

  private static void subtractRowPair(
      double[][] z, int i, double[] f, double[] g, int first, int end, int from, int to) {
    int k = first;
    for (; k + 2 < end; k += 3) {
      twoByThree(
          z[i], z[i + 1], z[k], z[k + 1], z[k + 2], -f[k], -f[k + 1], -f[k + 2], -g[k], -g[k + 1],
          -g[k + 2], from, to);
    }
    for (; k < end; k++) {
      addMultiple(z[i], z[k], -f[k], from, to);
      addMultiple(z[i + 1], z[k], -g[k], from, to);
    }
  }

  private static void twoByThree(
      double[] s,
      double[] t,
      double[] a,
      double[] b,
      double[] c,
      double sa,
      double sb,
      double sc,
      double ta,
      double tb,
      double tc,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      s[i] = s[i] + x * sa + y * sb + z * sc;
      t[i] = t[i] + x * ta + y * tb + z * tc;
    }
  }

  private static void oneByThree(
      double[] s,
      double[] a,
      double[] b,
      double[] c,
      double sa,
      double sb,
      double sc,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      s[i] = s[i] + a[i] * sa + b[i] * sb + c[i] * sc;
    }
  }

  static void addMultiple(double[] target, double[] source, double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += source[i] * factor;
    }
  }

  static void scale(double[] target, double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] *= factor;
    }
  }

  /** The dot product of the first entries, in four sums that do not wait for each other. */
  static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + (s2 + s3);
  }
}
