package org.tiepoint.tests.observations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.Result;
import org.tiepoint.tests.Runs;

class SharedErrorsTest {
  /**
   * Three level sights of 100 m: their own errors of 1 mm average out, and the 3 mm of the set-up
   * do not.
   */
  @Test
  void anInstrumentHeightIsSharedByItsSetUp() {
    Result result =
        Runs.adjustText(
            "point A  x = 0 m  y = 0 m  z = 0 m\npoint B  x = 100 m  y = 0 m  z = 0 m\nfix A\nfix B in [x, y]\nsetupHeightSigma = 3 mm\n"
                + "zenithAngle A B : 100 gon  sigma = 0.00001 rad\n".repeat(3));
    assertEquals(Math.sqrt(9 + 1 / 3.0) / 1000, result.point("B").covariance().sigma(2), 1e-9);
    assertEquals(2, result.statistics().degreesOfFreedom());
  }

  /**
   * Along a level surface the geopotential number, γ H, stays the same; γ is Somigliana's for
   * GRS80.
   */
  @Test
  void theOrthometricCorrectionKeepsThePotential() {
    DoubleUnaryOperator gravity =
        latitude -> {
          double square = Math.pow(Math.sin(Math.toRadians(latitude)), 2);
          return (1 + 0.001931851353 * square) / Math.sqrt(1 - 0.0066943800229 * square);
        };
    Result result =
        Runs.adjustText(
            "geoidHeight = 0\npoint A  lat = 45 deg  lon = 9 deg  H = 1000 m\npoint B  lat = 45.5 deg  lon = 9 deg  H = 1000 m  dimension = 1\nfix A\n"
                + "heightDifference A B : 0 m  sigma = 1 mm  orthometricCorrection = true\n");
    assertEquals(
        1000 * gravity.applyAsDouble(45) / gravity.applyAsDouble(45.5),
        result.point("B").orthometricHeight(),
        2e-4);
  }

  @Test
  void centringIsAddedToObservedCoordinates() {
    Covariance local =
        Runs.adjustText(
                "point A\ncoordinates A : 4e6 1e6 4.85e6 m  covariance = lower [9, 0, 9, 0, 0, 9] mm2  centring = 4 mm\n")
            .point("A")
            .localCovariance();
    assertArrayEquals(
        new double[] {0.005, 0.005, 0.003},
        new double[] {local.sigma(0), local.sigma(1), local.sigma(2)},
        1e-9);
  }

  @Test
  void aDiscontinuitySplitsAPointForEveryType() {
    Result result =
        Runs.adjustText(
            """
        sigma = 1 mm
        point A  x = 0 m  y = 0 m  z = 0 m
        point B  discontinuities = [2016-11-14]
        fix A
        vector A B : 10 0 1.000 m  epoch = 2015
        vector A B : 10 0 1.300 m  epoch = 2017
        heightDifference A B : 1.302 m  epoch = 2018
        """);
    assertEquals(1, result.point("B").position().z(), 1e-9);
    assertEquals(1.301, result.point("B@2016-11-14").position().z(), 1e-9);
  }
}
