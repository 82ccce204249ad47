package org.tiepoint.tests.observations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** The expected values come from separate adjustments in NumPy, with PROJ for the projection. */
class TerrestrialExamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"dense", "sparse"})
  void levelling(String solver) {
    Result result = adjust("levelling.tie", solver, 5, 2.698078);
    assertEquals(106.430171, result.point("A").position().z(), 1e-6);
    assertEquals(109.017976, result.point("D").position().z(), 1e-6);
    assertEquals(0.000752, result.point("B").covariance().sigma(2), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dense", "sparse"})
  void freePlane(String solver) {
    Result result = adjust("free-plane.tie", solver, 10, 14.43025);
    assertEquals(3, result.statistics().datumDefect());
    assertEquals(999.992594, result.point("P1").position().x(), 1e-6);
    assertEquals(2247.354849, result.point("M").position().y(), 1e-6);
    assertEquals(0.001052, result.point("M").covariance().sigma(0), 1e-6);
    assertEquals(
        Math.toDegrees(1.993365895), result.parameter("orientation.main.P4.4").value(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dense", "sparse"})
  void hybrid(String solver) {
    Result result = adjust("hybrid.tie", solver, 18, 13.06143);
    PointResult point = result.point("T2");
    assertEquals(513790.86346, point.grid().orElseThrow().easting(), 1e-5);
    assertEquals(5261602.74502, point.grid().orElseThrow().northing(), 1e-5);
    assertEquals(671.53001, point.orthometricHeight(), 1e-5);
    assertEquals(845.12188, result.point("RIDGE").orthometricHeight(), 1e-5);
    assertEquals(8.1659, result.parameter("scaleError.edm").value(), 1e-3);
    assertEquals(1.5775, result.parameter("scaleError.edm").sigma(), 1e-3);
  }

  private static Result adjust(String example, String solver, int degreesOfFreedom, double vtpv) {
    Result result = Runs.adjust(Places.example(example), "solver=" + solver);
    assertEquals(degreesOfFreedom, result.statistics().degreesOfFreedom());
    assertEquals(vtpv, result.statistics().vtpv(), 1e-4 * vtpv);
    assertEquals(List.of(), result.warnings());
    return result;
  }
}
