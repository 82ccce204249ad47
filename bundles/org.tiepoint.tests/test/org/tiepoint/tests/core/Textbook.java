package org.tiepoint.tests.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The Gauss-Markov model by its defining formulas, with whole matrices and plain inverses.
 *
 * @param x the corrections
 * @param q their cofactors
 * @param v the residuals
 * @param qvv their cofactors
 * @param p the weights
 * @param response the corrections that a unit change of each observation causes
 */
public record Textbook(
    DMatrixRMaj x,
    DMatrixRMaj q,
    DMatrixRMaj v,
    DMatrixRMaj qvv,
    DMatrixRMaj p,
    DMatrixRMaj response) {
  /** Solves A x = l + v under the conditions G'x = 0. */
  static Textbook of(DMatrixRMaj a, DMatrixRMaj covariance, double[] l, DMatrixRMaj g) {
    int n = a.numCols;
    DMatrixRMaj p = inverse(covariance);
    DMatrixRMaj at = CommonOps_DDRM.transpose(a, null);
    DMatrixRMaj bordered = new DMatrixRMaj(n + g.numCols, n + g.numCols);
    CommonOps_DDRM.insert(product(at, p, a), bordered, 0, 0);
    CommonOps_DDRM.insert(g, bordered, 0, n);
    CommonOps_DDRM.insert(CommonOps_DDRM.transpose(g, null), bordered, n, 0);
    DMatrixRMaj q = CommonOps_DDRM.extract(inverse(bordered), 0, n, 0, n);
    DMatrixRMaj response = product(q, at, p);
    DMatrixRMaj x = product(response, new DMatrixRMaj(l));
    return new Textbook(
        x,
        q,
        CommonOps_DDRM.subtract(product(a, x), new DMatrixRMaj(l), null),
        CommonOps_DDRM.subtract(covariance, product(a, q, at), null),
        p,
        response);
  }

  static DMatrixRMaj product(DMatrixRMaj... factors) {
    return Arrays.stream(factors)
        .reduce((left, right) -> CommonOps_DDRM.mult(left, right, null))
        .orElseThrow();
  }

  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    DMatrixRMaj inverse = matrix.copy();
    assertTrue(CommonOps_DDRM.invert(inverse));
    return inverse;
  }

  /** v'Pv. */
  public double vtpv() {
    return CommonOps_DDRM.dot(v, product(p, v));
  }
}
