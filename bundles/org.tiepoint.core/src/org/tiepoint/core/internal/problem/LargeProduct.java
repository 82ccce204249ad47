package org.tiepoint.core.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The product of large matrices, on all cores. EJML's loops run over one array at different
 * offsets, which Java 17 does not vectorise; here every row is an array of its own.
 */
final class LargeProduct {
  private static final int LEAST_SIZE = 128;
  private static final int BAND = 32;

  private LargeProduct() {}

  static boolean suits(DMatrixRMaj a, DMatrixRMaj b) {
    return Math.min(Math.min(a.numRows, a.numCols), Math.min(b.numRows, b.numCols)) >= LEAST_SIZE;
  }

  /** A B. The order of each sum does not depend on the threads. */
  static DMatrixRMaj of(DMatrixRMaj a, DMatrixRMaj b) {
    int width = b.numCols;
    double[][] sources = new double[b.numRows][];
    Arrays.setAll(sources, k -> Arrays.copyOfRange(b.data, k * width, (k + 1) * width));
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, width);
    IntStream.range(0, (a.numRows + BAND - 1) / BAND)
        .parallel()
        .forEach(
            band -> {
              int top = band * BAND;
              double[][] rows = new double[Math.min(BAND, a.numRows - top)][width];
              for (int k = 0; k < sources.length; k += 3) {
                for (int i = 0; i < rows.length; i++) {
                  addThree(rows[i], a, top + i, sources, k);
                }
              }
              for (int i = 0; i < rows.length; i++) {
                System.arraycopy(rows[i], 0, product.data, (top + i) * width, width);
              }
            });
    return product;
  }

  private static void addThree(double[] target, DMatrixRMaj a, int row, double[][] sources, int k) {
    int last = sources.length - 1;
    double p = a.unsafe_get(row, k);
    double q = k + 1 > last ? 0 : a.unsafe_get(row, k + 1);
    double r = k + 2 > last ? 0 : a.unsafe_get(row, k + 2);
    // Whitened rows are triangular, so half of the factors are zero.
    if (p != 0 || q != 0 || r != 0) {
      double[] x = sources[k];
      double[] y = sources[Math.min(k + 1, last)];
      double[] z = sources[Math.min(k + 2, last)];
      for (int j = 0; j < target.length; j++) {
        target[j] = target[j] + p * x[j] + q * y[j] + r * z[j];
      }
    }
  }
}
