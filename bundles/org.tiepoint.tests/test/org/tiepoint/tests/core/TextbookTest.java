package org.tiepoint.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** Every figure of a correlated network against the defining formulas. */
class TextbookTest {
  private static final int POINTS = 9;

  /** Baarda's root of λ₀ for a significance of 0.1 % and a power of 80 %. */
  private static final double SHIFT = 3.290527 + 0.841621;

  private final VectorNetwork network = new VectorNetwork(7, POINTS, 3);

  static Stream<Arguments> datums() {
    return Stream.of("dense", "sparse")
        .flatMap(
            solver ->
                Stream.of(
                    Arguments.of(solver, "fix P4", new int[] {4}, 0),
                    Arguments.of(solver, "inner over [P1, P2, P7]", new int[] {1, 2, 7}, 3),
                    Arguments.of(
                        solver, "inner translation", IntStream.range(0, POINTS).toArray(), 3)));
  }

  @ParameterizedTest
  @MethodSource("datums")
  void pointsAndCounts(String solver, String constraint, int[] datum, int defect) {
    Result result = Runs.adjustText(network.text() + constraint, "solver=" + solver);
    Textbook expected = network.solve(datum);
    assertEquals(defect, result.statistics().datumDefect());
    assertEquals(9 * POINTS - 3 * (POINTS - 1), result.statistics().degreesOfFreedom());
    assertEquals(expected.vtpv(), result.statistics().vtpv(), 1e-4);
    for (int i = 0; i < 3 * POINTS; i++) {
      PointResult point = result.point("P" + i / 3);
      assertEquals(
          network.start(i / 3).get(i % 3) + expected.x().get(i), point.position().get(i % 3), 1e-8);
      for (int axis = 0; axis < 3; axis++) {
        assertEquals(
            expected.q().get(i, i - i % 3 + axis), point.covariance().get(i % 3, axis), 1e-15);
      }
    }
    Covariance far =
        result
            .solution()
            .covariance(
                List.of(
                    result.solution().of(result.point("P0").station()).x(),
                    result.solution().of(result.point("P5").station()).z()));
    assertEquals(expected.q().get(0, 17), far.get(0, 1), 1e-15);
  }

  @ParameterizedTest
  @MethodSource("datums")
  void residualsAndReliability(String solver, String constraint, int[] datum, int defect) {
    Result result = Runs.adjustText(network.text() + constraint, "solver=" + solver);
    Textbook expected = network.solve(datum);
    DMatrixRMaj redundancy = Textbook.product(expected.qvv(), expected.p());
    DMatrixRMaj w = Textbook.product(expected.p(), redundancy);
    DMatrixRMaj pv = Textbook.product(expected.p(), expected.v());
    for (int i = 0; i < pv.numRows; i++) {
      ObservationResult.Component actual = result.observations().get(i / 3).components().get(i % 3);
      assertEquals(expected.v().get(i), actual.residual(), 1e-8);
      assertEquals(redundancy.get(i, i), actual.redundancy(), 1e-9);
      assertEquals(
          expected.v().get(i) / Math.sqrt(expected.qvv().get(i, i)), actual.standardized(), 1e-5);
      assertEquals(pv.get(i) / Math.sqrt(w.get(i, i)), actual.baarda(), 1e-5);
      assertEquals(SHIFT / Math.sqrt(w.get(i, i)), actual.detectable(), 1e-7);
      assertEquals(
          SHIFT * Math.sqrt(expected.p().get(i, i) / w.get(i, i) - 1), actual.distortion(), 1e-5);
      assertEquals(
          largestShift(result, expected, i) * actual.detectable(), actual.influence(), 1e-9);
    }
    for (int i = 0; i < pv.numRows; i += 3) {
      DMatrixRMaj own = CommonOps_DDRM.extract(pv, i, i + 3, 0, 1);
      double gain =
          CommonOps_DDRM.dot(
              own,
              Textbook.product(
                  Textbook.inverse(CommonOps_DDRM.extract(w, i, i + 3, i, i + 3)), own));
      ObservationResult.Test test = result.observations().get(i / 3).test().orElseThrow();
      assertEquals(Math.sqrt(gain / 3), test.baarda(), 1e-5);
      assertEquals(
          test.baarda() / Math.sqrt(result.statistics().varianceFactor()), test.pope(), 1e-9);
      // The 99.9 % point of chi-square with three degrees of freedom.
      assertEquals(Math.sqrt(16.2662 / 3), test.baardaBound(), 1e-4);
    }
  }

  @Test
  void relativeEllipsesAndDerivedValues() {
    Result result =
        Runs.adjustText(network.text() + "fix P4", "relative=[P0 P5]", "derive=[distance P0 P5]");
    DMatrixRMaj q = network.solve(4).q();
    Covariance relative =
        Covariance.of(
            3, (i, j) -> q.get(i, j) + q.get(15 + i, 15 + j) - q.get(i, 15 + j) - q.get(15 + i, j));
    Xyz line = result.point("P5").position().minus(result.point("P0").position());
    List<Object> distance = result.table("derived").rows().get(0);
    assertEquals(line.norm(), (double) distance.get(1), 1e-7);
    assertEquals(
        relative.along(List.of(line.times(1 / line.norm()))).sigma(0),
        (double) distance.get(3),
        1e-8);
    List<Object> ellipse = result.table("relative").rows().get(0);
    List<Xyz> horizon = result.point("P0").geodetic().orElseThrow().horizon();
    double azimuth = Math.toRadians((double) ellipse.get(5));
    DoubleUnaryOperator sigma =
        angle ->
            relative
                .along(
                    List.of(
                        horizon
                            .get(0)
                            .times(Math.cos(angle))
                            .plus(horizon.get(1).times(Math.sin(angle)))))
                .sigma(0);
    assertEquals(
        2.4477
            * IntStream.range(0, 720)
                .mapToDouble(i -> sigma.applyAsDouble(i * Math.PI / 720))
                .max()
                .orElseThrow(),
        (double) ellipse.get(3),
        1e-6);
    assertEquals(
        2.4477 * sigma.applyAsDouble(azimuth + Math.PI / 2), (double) ellipse.get(4), 1e-6);
  }

  /** Over the points of the value's session. */
  private static double largestShift(Result result, Textbook expected, int value) {
    return result.observations().subList(value / 9 * 3, value / 9 * 3 + 3).stream()
        .flatMap(each -> each.points().stream())
        .mapToInt(name -> 3 * Integer.parseInt(name.substring(1)))
        .mapToDouble(
            row ->
                Xyz.of(
                        CommonOps_DDRM.extract(expected.response(), row, row + 3, value, value + 1)
                            .data)
                    .norm())
        .max()
        .orElseThrow();
  }
}
