package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** A terrestrial network of vectors, and satellite coordinates at four of its six points. */
class KnownDatumTest {
  private static final Xyz SHIFT = new Xyz(-25, 150, 180);
  private static final String DATUM = "hold=[tx = -25 m, ty = 150 m, tz = 180 m]";
  private static final Map<String, Xyz> TRUTH =
      Scene.cloud(new Random(4), 6, Scene.at(46, -66, 200), 3e4);

  /** The first point is fixed, unless the satellite coordinates give the position. */
  private static Result adjust(String model, Random random, String... settings) {
    Scene scene = new Scene().network("survey", TRUTH, 0);
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < i; j++) {
        scene.vector(
            "survey",
            "P" + j,
            "P" + i,
            TRUTH.get("P" + i).minus(TRUTH.get("P" + j)).plus(Scene.noise(random, 0.5)),
            0.5);
      }
    }
    if (!model.endsWith("weighted-parameters") || model.startsWith("ellipsoid")) {
      scene
          .constrain("survey", ConstraintKind.FIX, List.of("P0"))
          .getComponents()
          .addAll(model.endsWith("weighted-parameters") ? List.of("up") : List.of());
    }
    return scene
        .network(
            "doppler",
            Scene.map(
                Scene.part(TRUTH, 0, 4), point -> point.plus(SHIFT).plus(Scene.noise(random, 0.2))),
            0.2)
        .combine("survey", "doppler", model, settings)
        .adjust("bursa".equals(model) ? "hold=scale" : DATUM, "stationTests=false");
  }

  private static Xyz line(Result result, int point) {
    return result
        .point("survey", "P" + point)
        .position()
        .minus(result.point("survey", "P0").position());
  }

  @ParameterizedTest
  @CsvSource({"'',1e-5", "ellipsoid-,2e-3"})
  void theThreeWaysGiveTheSameShape(String family, double metres) {
    Result weighted = adjust(family + "weighted-parameters", new Random(1));
    for (String model : List.of("coordinate-differences", "derived-observations")) {
      for (String lines : List.of("[P0 P1, P0 P2, P0 P3]", "[P3 P2, P2 P1, P1 P0]")) {
        Result other = adjust(family + model, new Random(1), "lines=" + lines);
        assertEquals(
            weighted.statistics().degreesOfFreedom(), other.statistics().degreesOfFreedom());
        IntStream.range(1, 6)
            .forEach(i -> Printed.assertClose(line(weighted, i), line(other, i), metres));
      }
    }
  }

  /** Distances and spatial angles say what a free shift and rotation leave. */
  @Test
  void theDatumFreeQuantitiesEqualAFitWithoutScale() {
    Result free = adjust("derived-observations", new Random(2), "quantities=datum-free");
    Result fitted = adjust("bursa", new Random(2));
    assertEquals(fitted.statistics().degreesOfFreedom(), free.statistics().degreesOfFreedom());
    assertEquals(fitted.statistics().vtpv(), free.statistics().vtpv(), 1e-4);
    IntStream.range(1, 6).forEach(i -> Printed.assertClose(line(fitted, i), line(free, i), 1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weighted-parameters",
        "coordinate-differences",
        "derived-observations",
        "ellipsoid-weighted-parameters",
        "ellipsoid-coordinate-differences",
        "ellipsoid-derived-observations"
      })
  void sigmasMatchTheScatter(String model) {
    Random random = new Random(5);
    Scatter scatter = new Scatter();
    for (int trial = 0; trial < Scatter.TRIALS; trial++) {
      Result result = adjust(model, random);
      scatter.add(result, result.point("survey", "P2"), TRUTH.get("P2"));
      scatter.add(result, result.point("doppler", "P5"), TRUTH.get("P5").plus(SHIFT));
    }
    scatter.check();
  }

  @Test
  void aLoopOfLinesIsRefused() {
    Runs.assertRefused(
        () -> adjust("coordinate-differences", new Random(1), "lines=[P0 P1, P1 P2, P2 P0]"),
        "'P2 P0' closes a loop");
  }

  private static String heights(Random random, double noise) {
    DoubleBinaryOperator near = (value, sigma) -> value + noise * sigma * random.nextGaussian();
    return """
        network levelling {
          space = local
          point A  z = 100 m
          point B
          heightDifference A B : %s m  sigma = 0.04 m
          fix A
        }
        network gnss {
          ellipsoid = GRS80
          point B  geoidHeight = %s m
          point C  geoidHeight = %s m
          geodeticCoordinates B : 50 20 deg %s m  sigma = 0.03 m
          geodeticCoordinates C : 51 20 deg %s m  sigma = 0.03 m
        }
        combine levelling -> gnss using heights { geoidSigma = 0.04 m }
        """
        .formatted(
            near.applyAsDouble(10, 0.04),
            near.applyAsDouble(40, 0.04),
            near.applyAsDouble(41, 0.04),
            near.applyAsDouble(150, 0.03),
            near.applyAsDouble(300, 0.03));
  }

  @Test
  void heightsGiveTheGeoidOrTheOrthometricHeights() {
    String text = heights(new Random(1), 0);
    ParameterResult geoid = Runs.adjustText(text).parameter("N.B");
    assertArrayEquals(new double[] {40, 0.05}, new double[] {geoid.value(), geoid.sigma()}, 1e-7);
    Result result = Runs.adjustText(text, "solveFor=orthometric");
    assertArrayEquals(
        new double[] {259, 0.05},
        new double[] {result.parameter("H.C").value(), result.parameter("H.C").sigma()},
        1e-7);
    assertEquals(
        1 / Math.hypot(1 / 0.04, 1 / 0.05),
        result.point("levelling", "B").covariance().sigma(2),
        1e-9);
    Runs.assertRefused(
        () -> Runs.adjustText(text.replace("C  geoidHeight = 41.0 m", "C"), "solveFor=orthometric"),
        "input.tie:11: error: point C has no geoid height");
    Random random = new Random(6);
    Scatter scatter = new Scatter();
    IntStream.range(0, Scatter.TRIALS)
        .forEach(
            trial ->
                scatter.add(
                    Runs.adjustText(heights(random, 1), "solveFor=orthometric"),
                    Map.of("H.C", 259.0)));
    scatter.check();
  }
}
