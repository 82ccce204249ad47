package org.tiepoint.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.special.Gamma;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * Tests whether two epochs have the same shape, and sets the worst point aside until the rest has:
 * Pelzer's method.
 */
public final class Congruence {
  private static final int MOST_COORDINATES = 3000;

  /** Of a point's first weight: less than this is left only by rounding. */
  private static final double GONE = 1e-8;

  private final CommonPoints common;
  private final DatumFree free;
  private final double confidence;
  private final double factor;
  private final DMatrixRMaj weights;
  private final Set<Integer> stable = new TreeSet<>();
  private final List<List<Object>> steps = new ArrayList<>();

  /** Some coordinates' displacements relative to the stable points. */
  private record Move(
      int[] rows, DMatrixRMaj values, DMatrixRMaj covariance, int rank, double statistic) {}

  private Congruence(
      CommonPoints common, StoredResult first, StoredResult second, double confidence) {
    this.common = common;
    this.confidence = confidence;
    free = DatumFree.of(common, !first.scaleObserved() || !second.scaleObserved());
    weights = free.weights().copy();
    int freedom = first.degreesOfFreedom() + second.degreesOfFreedom();
    double vtpv = first.vtpv() + second.vtpv();
    factor = freedom > 0 && tail(vtpv, freedom) < 1 - confidence ? vtpv / freedom : 1;
    IntStream.range(0, common.pairs().size()).forEach(stable::add);
  }

  /** The steps of the search, and the displacements; or nothing, with a warning. */
  public static List<Table> test(
      CommonPoints common,
      StoredResult first,
      StoredResult second,
      double confidence,
      Diagnostics diagnostics) {
    if (!common.hasJointCovariances() || common.coordinates().length > MOST_COORDINATES) {
      diagnostics.warning(
          common.second().source(),
          "congruence is not tested: that needs the full covariance of both results (--set fullCovariance=all), and at most "
              + MOST_COORDINATES
              + " common coordinates");
      return List.of();
    }
    Congruence test = new Congruence(common, first, second, confidence);
    if (test.factor > 1) {
      diagnostics.warning(
          common.second().source(),
          String.format(
              Locale.ROOT,
              "the epochs fit worse than their sigmas say, so the congruence test scales their variances by %.2f",
              test.factor));
    }
    if (!test.search() || 2 * test.stable.size() <= common.pairs().size()) {
      diagnostics.warning(
          common.second().source(),
          "no majority of the points is shown to be stable, so the displacements may refer to points that have moved together");
    }
    return List.of(
        new Table(
            "congruence",
            "Congruence of the points that are left",
            ComparisonTables.columns("points degreesOfFreedom statistic p congruent setAside"),
            test.steps),
        test.displacements());
  }

  /** Returns whether it ends with congruent points. */
  private boolean search() {
    int rank = free.rank();
    while (rank > 0) {
      double statistic =
          CommonOps_DDRM.dot(
                  free.differences(), CommonOps_DDRM.mult(weights, free.differences(), null))
              / factor;
      Map<Integer, Move> moves =
          stable.stream()
              .collect(Collectors.toMap(point -> point, point -> move(weights, List.of(point))));
      int worst =
          Collections.max(
              stable, Comparator.comparingDouble(point -> moves.get(point).statistic()));
      Move move = moves.get(worst);
      // Among many points, the whole can pass although one has plainly moved. Each test gets half
      // of the risk.
      double risk = (1 - confidence) / 2;
      boolean congruent =
          tail(statistic, rank) >= risk
              && tail(move.statistic(), move.rank()) >= risk / stable.size();
      boolean last = congruent || move.rank() == 0 || move.rank() >= rank;
      steps.add(
          List.of(
              stable.size(),
              rank,
              statistic,
              tail(statistic, rank),
              congruent,
              last ? "" : common.pairs().get(worst).name()));
      if (last) {
        return congruent;
      }
      DMatrixRMaj coupling =
          part(weights, move.rows(), IntStream.range(0, weights.numCols).toArray());
      CommonOps_DDRM.multAddTransA(
          -1, coupling, CommonOps_DDRM.mult(move.covariance(), coupling, null), weights);
      stable.remove(worst);
      rank -= move.rank();
    }
    return false;
  }

  private Move move(DMatrixRMaj matrix, List<Integer> points) {
    int[] rows =
        IntStream.range(0, matrix.numRows)
            .filter(i -> points.contains(free.coordinates()[i] / 3))
            .toArray();
    DMatrixRMaj covariance = new DMatrixRMaj(rows.length, rows.length);
    int rank =
        DatumFree.invert(
            part(matrix, rows, rows),
            GONE * CommonOps_DDRM.trace(part(free.weights(), rows, rows)),
            covariance);
    DMatrixRMaj gradient =
        CommonOps_DDRM.mult(
            part(matrix, rows, IntStream.range(0, matrix.numCols).toArray()),
            free.differences(),
            null);
    DMatrixRMaj values = CommonOps_DDRM.mult(covariance, gradient, null);
    return new Move(rows, values, covariance, rank, CommonOps_DDRM.dot(values, gradient) / factor);
  }

  private Table displacements() {
    List<Integer> moved =
        IntStream.range(0, common.pairs().size())
            .filter(point -> !stable.contains(point))
            .boxed()
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    if (!moved.isEmpty()) {
      Move all = move(free.weights(), moved);
      moved.forEach(point -> rows.add(row(point, all)));
    }
    stable.forEach(point -> rows.add(row(point, move(weights, List.of(point)))));
    String axes =
        common.pairs().get(0).first().geodetic().isPresent()
            ? "north:m east:m up:m sn:m se:m su:m"
            : "dx:m dy:m dz:m sx:m sy:m sz:m";
    return new Table(
        "displacements",
        "Displacements relative to the stable points",
        ComparisonTables.columns("point stable " + axes + " statistic p significant"),
        rows);
  }

  private List<Object> row(int point, Move move) {
    CommonPoints.Pair pair = common.pairs().get(point);
    int[] own =
        IntStream.range(0, move.rows().length)
            .filter(i -> free.coordinates()[move.rows()[i]] / 3 == point)
            .toArray();
    DMatrixRMaj values = part(move.values(), own, 0);
    DMatrixRMaj covariance = part(move.covariance(), own, own);
    DMatrixRMaj inverse = new DMatrixRMaj(own.length, own.length);
    int rank = DatumFree.invert(covariance, 0, inverse);
    double statistic =
        CommonOps_DDRM.dot(values, CommonOps_DDRM.mult(inverse, values, null)) / factor;
    List<Object> shifts = new ArrayList<>(List.of(pair.name(), stable.contains(point)));
    List<Object> sigmas = new ArrayList<>();
    for (Xyz axis : pair.first().geodetic().map(Geodetic::horizon).orElse(Xyz.AXES)) {
      DMatrixRMaj along =
          new DMatrixRMaj(
              IntStream.of(own)
                  .mapToDouble(i -> axis.get(free.coordinates()[move.rows()[i]] % 3))
                  .toArray());
      double known = CommonOps_DDRM.elementMaxAbs(along) > 0 && rank > 0 ? 1 : Double.NaN;
      shifts.add(known * CommonOps_DDRM.dot(along, values));
      sigmas.add(
          known
              * Math.sqrt(
                  factor
                      * Math.max(
                          0,
                          CommonOps_DDRM.dot(
                              along, CommonOps_DDRM.mult(covariance, along, null)))));
    }
    return Stream.of(
            shifts,
            sigmas,
            List.<Object>of(
                statistic, tail(statistic, rank), tail(statistic, rank) < 1 - confidence))
        .flatMap(List::stream)
        .toList();
  }

  private static DMatrixRMaj part(DMatrixRMaj matrix, int[] rows, int... columns) {
    return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
  }

  private static double tail(double statistic, int freedom) {
    return freedom == 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2.0, Math.max(0, statistic) / 2);
  }
}
