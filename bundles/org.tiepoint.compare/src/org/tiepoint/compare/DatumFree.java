package org.tiepoint.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tiepoint.api.Covariance;
import org.tiepoint.geodesy.Xyz;

/**
 * The differences d between two epochs, and a weight matrix W that is blind to a change of datum.
 *
 * @param coordinates those of {@link CommonPoints#coordinates}, in the order of d
 */
record DatumFree(int[] coordinates, DMatrixRMaj differences, DMatrixRMaj weights, int rank) {
  private static final int ALIGNMENTS = 12;

  /** Of the largest eigenvalue: a smaller one is zero. */
  private static final double ZERO = 1e-11;

  /**
   * The datum is three shifts and three rotations, as far as they move the coordinates, and perhaps
   * the scale.
   */
  static DatumFree of(CommonPoints common, boolean scale) {
    int[] coordinates = common.coordinates();
    int size = coordinates.length;
    List<Xyz> first = centred(common, pair -> pair.first().position());
    List<Xyz> second = centred(common, pair -> pair.second().position());
    DMatrixRMaj motions = motions(common, first, scale);
    DMatrixRMaj fit = new DMatrixRMaj(motions.numCols, size);
    CommonOps_DDRM.pinv(motions, fit);
    // The second epoch is turned onto the first, so that what is left of the datum is small.
    List<Xyz> axes = Xyz.AXES;
    for (int round = 0; round < ALIGNMENTS; round++) {
      double[] step = CommonOps_DDRM.mult(fit, differences(coordinates, first, second), null).data;
      Xyz turn = new Xyz(step[3], step[4], step[5]).times(1 / spread(first));
      double factor = 1 / (1 + step[6] / spread(first));
      second =
          second.stream()
              .map(point -> turned(point.minus(Xyz.of(step)), turn).times(factor))
              .toList();
      axes = axes.stream().map(axis -> turned(axis, turn).times(factor)).toList();
    }
    List<Xyz> columns = axes;
    Covariance moved =
        Covariance.of(3 * first.size(), common::secondCovariance)
            .mapped(
                IntStream.range(0, 3 * first.size())
                    .mapToObj(
                        i ->
                            Xyz.of(
                                columns.stream()
                                    .mapToDouble(column -> column.get(i % 3))
                                    .toArray()))
                    .toList());
    DMatrixRMaj sum = new DMatrixRMaj(size, size);
    Arrays.setAll(
        sum.data,
        i ->
            common.firstCovariance(coordinates[i / size], coordinates[i % size])
                + moved.get(coordinates[i / size], coordinates[i % size]));
    for (int side = 0; side < 2; side++) {
      CommonOps_DDRM.multAdd(-1, motions, CommonOps_DDRM.mult(fit, sum, null), sum);
      CommonOps_DDRM.transpose(sum);
    }
    DMatrixRMaj weights = new DMatrixRMaj(size, size);
    return new DatumFree(
        coordinates, differences(coordinates, first, second), weights, invert(sum, 0, weights));
  }

  /**
   * Adds the pseudo-inverse of a symmetric matrix to a result, and returns the rank. Eigenvalues up
   * to the floor are zero.
   */
  static int invert(DMatrixRMaj matrix, double floor, DMatrixRMaj result) {
    EigenDecomposition_F64<DMatrixRMaj> parts =
        DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
    double least = Math.max(floor, ZERO * CommonOps_DDRM.trace(matrix));
    int rank = 0;
    for (int i = parts.decompose(matrix.copy()) ? 0 : matrix.numRows; i < matrix.numRows; i++) {
      if (parts.getEigenvalue(i).real > least) {
        CommonOps_DDRM.multAddTransB(
            1 / parts.getEigenvalue(i).real,
            parts.getEigenVector(i),
            parts.getEigenVector(i),
            result);
        rank++;
      }
    }
    return rank;
  }

  /** Tilts count only where all points have all three coordinates. */
  private static DMatrixRMaj motions(CommonPoints common, List<Xyz> arms, boolean scale) {
    int[] coordinates = common.coordinates();
    boolean spatial = coordinates.length == 3 * arms.size();
    double spread = spread(arms);
    DMatrixRMaj motions = new DMatrixRMaj(coordinates.length, Similarity.SIZE);
    for (int i = 0; i < coordinates.length; i++) {
      int axis = coordinates[i] % 3;
      double[] row = Similarity.row(arms.get(coordinates[i] / 3).times(1 / spread), axis);
      for (int k = 0; k < row.length; k++) {
        boolean free = k == 6 ? scale && (spatial || axis < 2) : spatial || k != 3 && k != 4;
        motions.set(i, k, free ? row[k] : 0);
      }
    }
    return motions;
  }

  private static List<Xyz> centred(CommonPoints common, Function<CommonPoints.Pair, Xyz> position) {
    double[] mean =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    common.pairs().stream()
                        .filter(pair -> pair.has(axis))
                        .mapToDouble(pair -> position.apply(pair).get(axis))
                        .average()
                        .orElse(0))
            .toArray();
    return common.pairs().stream()
        .map(
            pair ->
                Xyz.of(
                    IntStream.range(0, 3)
                        .mapToDouble(
                            axis ->
                                pair.has(axis) ? position.apply(pair).get(axis) - mean[axis] : 0)
                        .toArray()))
        .toList();
  }

  private static double spread(List<Xyz> arms) {
    return Math.max(
        1, Math.sqrt(arms.stream().mapToDouble(arm -> arm.dot(arm)).average().orElse(0)));
  }

  private static DMatrixRMaj differences(int[] coordinates, List<Xyz> first, List<Xyz> second) {
    return new DMatrixRMaj(
        IntStream.of(coordinates)
            .mapToDouble(i -> second.get(i / 3).minus(first.get(i / 3)).get(i % 3))
            .toArray());
  }

  /** Undoes a small rotation of the axes, by an exact rotation. */
  private static Xyz turned(Xyz point, Xyz turn) {
    Xyz half = turn.times(0.5);
    return point.plus(half.cross(point.plus(half.cross(point))).times(2 / (1 + half.dot(half))));
  }
}
