package org.tiepoint.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;

/**
 * Which solution is the more precise in every function of the coordinates: the test that Reilly et
 * al. (1973), section 4.2.1, take from Fedorov. It holds in the solutions' own datums.
 *
 * @param complete whether the whole matrices were compared. If not, each point's own were, and any
 *     verdict but {@code NEITHER} is necessary and not sufficient.
 * @param smallest the least eigenvalue of the second covariance minus the first
 * @param firstMeanSigma the mean over the points of the root mean square of their sigmas
 */
public record CovarianceOrdering(
    Verdict verdict,
    boolean complete,
    double smallest,
    double largest,
    double firstMeanSigma,
    double secondMeanSigma) {
  /** The eigenvalues of more coordinates than this would take minutes. */
  static final int MOST_COORDINATES = 3000;

  /** Of the largest variance. Free networks have singular matrices, so zeros must be let pass. */
  private static final double TOLERANCE = 1e-5;

  /** The more precise solution. */
  public enum Verdict {
    FIRST,
    SECOND,
    EQUAL,
    NEITHER
  }

  static CovarianceOrdering of(CommonPoints common) {
    int[] all = common.coordinates();
    List<int[]> points =
        IntStream.range(0, common.pairs().size())
            .mapToObj(
                i ->
                    IntStream.range(0, 3)
                        .filter(common.pairs().get(i)::has)
                        .map(axis -> 3 * i + axis)
                        .toArray())
            .toList();
    boolean complete = common.hasJointCovariances() && all.length <= MOST_COORDINATES;
    DoubleSummaryStatistics eigenvalues =
        (complete ? List.of(all) : points)
            .stream().flatMapToDouble(block -> eigenvalues(common, block)).summaryStatistics();
    double zero =
        TOLERANCE
            * Arrays.stream(all)
                .mapToDouble(
                    i -> Math.max(common.firstCovariance(i, i), common.secondCovariance(i, i)))
                .max()
                .orElseThrow();
    boolean firstGains = eigenvalues.getMax() > zero;
    boolean secondGains = eigenvalues.getMin() < -zero;
    Verdict verdict = firstGains ? Verdict.FIRST : Verdict.SECOND;
    if (firstGains == secondGains) {
      verdict = firstGains ? Verdict.NEITHER : Verdict.EQUAL;
    }
    return new CovarianceOrdering(
        verdict,
        complete,
        eigenvalues.getMin(),
        eigenvalues.getMax(),
        meanSigma(points, common::firstCovariance),
        meanSigma(points, common::secondCovariance));
  }

  private static DoubleStream eigenvalues(CommonPoints common, int... coordinates) {
    int size = coordinates.length;
    DMatrixRMaj difference = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        difference.set(
            i,
            j,
            common.secondCovariance(coordinates[i], coordinates[j])
                - common.firstCovariance(coordinates[i], coordinates[j]));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> parts = DecompositionFactory_DDRM.eig(size, false, true);
    if (!parts.decompose(difference)) {
      throw new InputException(
          common.second().source(),
          "the covariances cannot be compared; check them for impossible numbers");
    }
    return IntStream.range(0, size).mapToDouble(i -> parts.getEigenvalue(i).real);
  }

  private static double meanSigma(List<int[]> points, Covariance.Entries covariance) {
    return points.stream()
        .mapToDouble(
            point ->
                Math.sqrt(
                    Arrays.stream(point)
                        .mapToDouble(i -> Math.max(0, covariance.get(i, i)))
                        .average()
                        .orElseThrow()))
        .average()
        .orElseThrow();
  }
}
