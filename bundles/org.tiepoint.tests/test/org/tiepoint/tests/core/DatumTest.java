package org.tiepoint.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** The datum is found from the equations, and changes nothing but the coordinates. */
class DatumTest {
  private final PlaneNetwork network = new PlaneNetwork(3, 4, 1, 1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inner|3",
        "inner over [P0, P3, P9]|3",
        "inner translation, rotation|3",
        "fix P5;inner|1",
        "fix P5;inner rotation|1",
        "fix P0;fix P15 in [y]|0",
        "weight P0 sigma = 100 m;weight P15 in [y] sigma = 100 m|0",
        "weight P0 sigma = 0.001 mm;fix P12 in [east]|0"
      })
  void minimalDatumsAgree(String constraints, int defect) {
    Result reference = Runs.adjustText(network.text("fix P1", "fix P14 in [y]"), "solver=dense");
    for (String solver : List.of("dense", "sparse")) {
      Result result = Runs.adjustText(network.text(constraints.split(";")), "solver=" + solver);
      assertEquals(defect, result.statistics().datumDefect());
      assertEquals(List.of(), result.warnings());
      assertSameFit(reference, result);
    }
  }

  @Test
  void orderDoesNotMatter() {
    Result reference = Runs.adjustText(network.text("inner"));
    Stream.of(network.points(), network.directions(), network.distances())
        .forEach(lines -> Collections.shuffle(lines, new Random(1)));
    Result shuffled = Runs.adjustText(network.text("inner"), "solver=sparse");
    assertEquals(reference.statistics().vtpv(), shuffled.statistics().vtpv(), 1e-6);
    for (PointResult point : reference.points()) {
      assertEquals(point.position().x(), shuffled.point(point.id()).position().x(), 1e-9);
      assertEquals(
          point.covariance().get(0, 1), shuffled.point(point.id()).covariance().get(0, 1), 1e-15);
    }
  }

  @Test
  void directionsAloneLeaveTheScaleFree() {
    network.distances().clear();
    assertEquals(4, Runs.adjustText(network.text("inner")).statistics().datumDefect());
    Runs.assertRefused(
        () -> Runs.adjustText(network.text("inner translation, rotation")),
        "incomplete",
        "the scale");
  }

  @Test
  void innerConstraintsGiveTheLeastCorrectionsFromTheStart() {
    network.points().set(0, "point P0 x = 5 m y = 50 m");
    Result result = Runs.adjustText(network.text("inner"));
    Xyz sum = Xyz.ZERO;
    double moment = 0;
    for (PointResult point : result.points()) {
      Xyz correction =
          new Xyz(point.position().x(), point.position().y(), 0).minus(point.station().start());
      sum = sum.plus(correction);
      moment += point.station().start().cross(correction).z();
    }
    assertEquals(0, sum.norm(), 1e-8);
    assertEquals(0, moment, 1e-4);
  }

  @Test
  void aMotionThatIsNotFreeIsImposedWithAWarning() {
    Result result = Runs.adjustText(network.text("inner translation, rotation, scale"));
    Runs.assertWarns(result, "determine the scale");
    assertEquals(
        Runs.adjustText(network.text("inner")).statistics().degreesOfFreedom() + 1,
        result.statistics().degreesOfFreedom());
  }

  @Test
  void aSingularCovarianceGivesTheDatumThatItCameFrom() {
    String text =
        """
        space = local
        point A
        point B
        group singular = true {
          zCoordinate A : 10 m
          zCoordinate B : 14 m
          covariance = [1, -1, -1, 1] mm2
        }
        heightDifference A B : 4.002 m  sigma = 2 mm
        """;
    Result result = Runs.adjustText(text);
    // The mean height is exact. The difference is observed twice, with 2 mm each.
    assertEquals(9.9995, result.point("A").position().z(), 1e-10);
    assertEquals(Math.sqrt(2e-6) / 2, result.point("B").covariance().sigma(2), 1e-12);
    assertEquals(1, result.statistics().degreesOfFreedom());
  }

  @Test
  void aLocalSurveyOnTheEllipsoidHasTheDefectOfAFlatOne() {
    StringBuilder text = new StringBuilder("sigma = [1 mm, 3 cc]\n");
    Random random = new Random(5);
    for (int i = 0; i < 5; i++) {
      text.append(
          "point P%d lat = %s deg lon = %s deg h = %s m\n"
              .formatted(
                  i,
                  47 + random.nextDouble(0.01),
                  8 + random.nextDouble(0.01),
                  random.nextDouble(90)));
      for (int j = 0; j < i; j++) {
        text.append("distance P%d P%d : ?\nzenithAngle P%1$d P%2$d : ?\n".formatted(i, j));
      }
    }
    assertEquals(4, Runs.adjustText(text + "inner").statistics().datumDefect());
    Runs.assertRefused(
        () -> Runs.adjustText(text.toString()), "no datum", "3 translations and 1 rotation");
  }

  private static void assertSameFit(Result expected, Result actual) {
    assertEquals(expected.statistics().degreesOfFreedom(), actual.statistics().degreesOfFreedom());
    assertEquals(expected.statistics().vtpv(), actual.statistics().vtpv(), 1e-6);
    for (int i = 0; i < expected.observations().size(); i++) {
      ObservationResult.Component one = expected.observations().get(i).components().get(0);
      ObservationResult.Component other = actual.observations().get(i).components().get(0);
      assertEquals(one.residual(), other.residual(), 1e-6 * one.sigma());
      assertEquals(one.redundancy(), other.redundancy(), 1e-5);
    }
  }
}
