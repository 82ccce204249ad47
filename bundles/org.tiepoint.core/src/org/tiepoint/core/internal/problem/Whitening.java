package org.tiepoint.core.internal.problem;

import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Splits rows of covariance M into uncorrelated ones of unit variance and ones with no variance.
 *
 * @param regular T, with T M T' = I
 * @param exact E, with E M = 0; it has no rows unless M is singular
 */
record Whitening(DMatrixRMaj regular, DMatrixRMaj exact) {
  /** Of the correlation matrix: a smaller pivot or eigenvalue is rounding. */
  private static final double ZERO = 1e-13;

  /**
   * A singular matrix that was printed to seven digits may have eigenvalues this far below zero.
   */
  private static final double PRINTING = 1e-6;

  private static final DMatrixRMaj NO_ROWS = new DMatrixRMaj(0, 0);

  /** Empty if the matrix is indefinite. */
  static Optional<Whitening> of(DMatrixRMaj covariance) {
    int size = covariance.numRows;
    double[] sigmas = new double[size];
    for (int i = 0; i < size; i++) {
      double variance = covariance.get(i, i);
      if (!Double.isFinite(variance) || variance < 0) {
        return Optional.empty();
      }
      sigmas[i] = variance == 0 ? 1 : Math.sqrt(variance);
    }
    Supplier<DMatrixRMaj> correlation =
        () -> Matrices.of(size, size, (i, j) -> covariance.get(i, j) / sigmas[i] / sigmas[j]);
    Optional<Whitening> whitening =
        byCholesky(correlation.get()).or(() -> byEigenvalues(correlation.get()));
    whitening.ifPresent(
        found -> {
          CommonOps_DDRM.divideCols(found.regular, sigmas);
          if (found.isSingular()) {
            CommonOps_DDRM.divideCols(found.exact, sigmas);
          }
        });
    return whitening;
  }

  boolean isSingular() {
    return exact.numRows > 0;
  }

  private static Optional<Whitening> byCholesky(DMatrixRMaj correlation) {
    int size = correlation.numRows;
    if (size > 0 && !new CholeskyDecompositionInner_DDRM(true).decompose(correlation)) {
      return Optional.empty();
    }
    TriangularSolver_DDRM.invertLower(correlation.data, size);
    // The trace of the inverse bounds the least eigenvalue, which a small pivot alone need not
    // show.
    boolean regular = Matrices.dot(correlation.data, correlation.data) < 1 / ZERO;
    return regular ? Optional.of(new Whitening(correlation, NO_ROWS)) : Optional.empty();
  }

  private static Optional<Whitening> byEigenvalues(DMatrixRMaj correlation) {
    if (MatrixFeatures_DDRM.hasUncountable(correlation)) {
      return Optional.empty();
    }
    Matrices.Eigen eigen = Matrices.eigen(correlation);
    double least = eigen.values()[0];
    if (least < -PRINTING * eigen.largest()) {
      return Optional.empty();
    }
    double floor = Math.max(ZERO * eigen.largest(), -10 * least);
    return Optional.of(
        new Whitening(
            CommonOps_DDRM.transpose(eigen.inverseRoot(floor), null),
            CommonOps_DDRM.transpose(eigen.where(value -> value <= floor), null)));
  }
}
