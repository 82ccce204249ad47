package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.ConstraintKind;

/** The tests come from one adjustment. Here each is checked by adjusting without the point. */
class StationTestsTest {
  private final Random random = new Random(11);
  private final Map<String, Xyz> points = Scene.cloud(random, 9, Scene.at(-33, 150, 100), 2e4);
  private final Map<String, Xyz> target =
      Scene.map(points, r -> r.plus(new Xyz(100, 50, -70)).plus(Scene.noise(random, 0.02)));

  @ParameterizedTest
  @ValueSource(
      strings = {"weighted", "precise target", "exact source", "exact target", "raw", "both fixed"})
  void aTestIsWhatLeavingThePointOutGives(String layout) {
    Scene scene = new Scene();
    boolean raw = "raw".equals(layout) || "both fixed".equals(layout);
    scene.network("a", points, raw || "exact source".equals(layout) ? 0 : 0.03);
    scene.network(
        "b",
        target,
        "exact target".equals(layout) ? 0 : "precise target".equals(layout) ? 1e-4 : 0.02);
    if (raw) {
      for (int i = 0; i < 18; i++) {
        String from = "P" + i % 9;
        String to = "P" + (i + 1 + i / 9) % 9;
        scene.vector(
            "a",
            from,
            to,
            points.get(to).minus(points.get(from)).plus(Scene.noise(random, 0.01)),
            0.01);
      }
      scene.constrain("a", ConstraintKind.FIX, List.of("P0"));
    }
    if ("both fixed".equals(layout)) {
      scene.constrain("b", ConstraintKind.FIX, List.of("P0"));
    }
    scene.combine("a", "b", "molodensky");
    Result all = scene.adjust("solver=sparse");
    assertEquals(List.of(), Scene.suspects(all));
    for (String name : List.of("P0", "P4")) {
      Result without = scene.adjust("exclude=" + name);
      Map<String, Object> row = Scene.row(all.table("station-tests"), name);
      PointResult given = without.point("b", name);
      Xyz misfit = given.position().minus(without.point("b", "a:" + name).position());
      assertEquals(
          all.statistics().vtpv() - without.statistics().vtpv(),
          (double) row.get("statistic"),
          1e-4);
      assertEquals(misfit.norm(), (double) row.get("leaveOneOut"), 1e-6);
      assertEquals(
          misfit.dot(given.geodetic().orElseThrow().horizon().get(1)),
          (double) row.get("east"),
          1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.002, 0})
  void grossErrorsStandOutEvenWithWrongOrNoSigmas(double sigma) {
    assertEquals(List.of(), Scene.suspects(Scene.pair("bursa", points, 0, target, sigma)));
    target.compute("P2", (name, r) -> r.plus(new Xyz(0, 30, 0)));
    target.compute("P6", (name, r) -> r.plus(new Xyz(0.4, 0, 0.3)));
    Result result = Scene.pair("bursa", points, 0, target, sigma);
    assertEquals(List.of("P2", "P6"), Scene.suspects(result));
    assertTrue(result.warnings().toString().contains("point P6 does not fit"));
  }

  @Test
  void threePointsPredictNothing() {
    Result result = Scene.pair("bursa", points, 0.02, Scene.part(target, 0, 3), 0.02);
    assertEquals(
        Collections.nCopies(3, Double.NaN), result.table("station-tests").column("leaveOneOut"));
    assertEquals(List.of(), Scene.suspects(result));
  }
}
