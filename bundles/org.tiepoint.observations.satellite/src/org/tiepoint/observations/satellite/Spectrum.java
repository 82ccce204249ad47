package org.tiepoint.observations.satellite;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tiepoint.api.Covariance;

/** The eigenvalues of a plate's covariance. */
public final class Spectrum {
  private final Covariance matrix;
  private final DoubleSummaryStatistics eigenvalues;

  public Spectrum(Covariance matrix) {
    this.matrix = matrix;
    EigenDecomposition_F64<DMatrixRMaj> parts = decompose(false);
    eigenvalues =
        IntStream.range(0, matrix.size())
            .mapToDouble(i -> parts.getEigenvalue(i).real)
            .summaryStatistics();
  }

  /** The smallest eigenvalue over the largest; negative for an indefinite matrix. */
  public double ratio() {
    return eigenvalues.getMax() > 0 ? eigenvalues.getMin() / eigenvalues.getMax() : 0;
  }

  /** Reilly's P-number: the largest eigenvalue over the smallest; NaN unless both are positive. */
  public double conditionNumber() {
    return ratio() > 0 ? 1 / ratio() : Double.NaN;
  }

  /**
   * The matrix with its spectrum cut off at this condition number: smaller eigenvalues are raised
   * to the cut. Giving their directions no weight instead would leave the satellite's positions all
   * but undetermined, because the plates of an event are weak in nearly the same directions.
   */
  public Covariance truncated(double conditionLimit) {
    double cut = eigenvalues.getMax() / conditionLimit;
    EigenDecomposition_F64<DMatrixRMaj> parts = decompose(true);
    return Covariance.of(
        matrix.size(),
        (row, column) -> {
          double entry = matrix.get(row, column);
          for (int i = 0; i < matrix.size(); i++) {
            DMatrixRMaj vector = parts.getEigenVector(i);
            entry +=
                Math.max(0, cut - parts.getEigenvalue(i).real)
                    * vector.get(row)
                    * vector.get(column);
          }
          return entry;
        });
  }

  private EigenDecomposition_F64<DMatrixRMaj> decompose(boolean vectors) {
    int size = matrix.size();
    DMatrixRMaj full = new DMatrixRMaj(size, size);
    for (int i = 0; i < full.getNumElements(); i++) {
      full.set(i, matrix.get(i / size, i % size));
    }
    EigenDecomposition_F64<DMatrixRMaj> parts = DecompositionFactory_DDRM.eig(size, vectors, true);
    if (!parts.decompose(full)) {
      throw new IllegalStateException("the eigenvalues of a symmetric matrix did not converge");
    }
    return parts;
  }
}
