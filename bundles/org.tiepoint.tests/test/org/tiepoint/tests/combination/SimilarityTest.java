package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.tests.Runs;

class SimilarityTest {
  private final Random random = new Random(7);
  private final Map<String, Xyz> points = Scene.cloud(random, 10, Scene.at(47, 8, 500), 3e4);

  private static Xyz small(Xyz r) {
    return r.plus(new Xyz(600, -20, 400))
        .plus(r.cross(new Xyz(1, -2, 3).times(Scene.ARCSEC)))
        .plus(r.times(5e-6));
  }

  /** R1(x) R2(y) R3(z), written out. */
  static Xyz turned(Xyz r, double x, double y, double z) {
    Xyz a =
        new Xyz(
            Math.cos(z) * r.x() + Math.sin(z) * r.y(),
            Math.cos(z) * r.y() - Math.sin(z) * r.x(),
            r.z());
    Xyz b =
        new Xyz(
            Math.cos(y) * a.x() - Math.sin(y) * a.z(),
            a.y(),
            Math.sin(y) * a.x() + Math.cos(y) * a.z());
    return new Xyz(
        b.x(),
        Math.cos(x) * b.y() + Math.sin(x) * b.z(),
        Math.cos(x) * b.z() - Math.sin(x) * b.y());
  }

  private Map<String, Xyz> noisy(Map<String, Xyz> exact, double sigma) {
    return Scene.map(exact, r -> r.plus(Scene.noise(random, sigma)));
  }

  private static void assertAt(Xyz expected, PointResult point, double tolerance) {
    assertEquals(0, point.position().minus(expected).norm(), tolerance, point.id());
  }

  @ParameterizedTest
  @CsvSource({"0.4, -0.9, 2.8", "3.1, 1.4, -3.0", "0, 0, 3.14", "-2, 0.01, 0.002"})
  void largeRotationsAreRecovered(double x, double y, double z) {
    Map<String, Xyz> from = Scene.cloud(random, 6, new Xyz(300, 200, 10), 80);
    Map<String, Xyz> to =
        Scene.map(from, r -> turned(r, x, y, z).times(0.3048).plus(new Xyz(1e3, 2e3, 50)));
    for (String model : List.of("veis", "molodensky", "bursa")) {
      Result result =
          new Scene()
              .network("a", from, 0.01, "space=local")
              .network("b", Scene.part(to, 0, 5), 0.002, "space=local")
              .combine("a", "b", model)
              .adjust();
      assertAt(to.get("P5"), result.point("b", "P5"), 1e-7);
      String prefix = "bursa".equals(model) ? "rx" : "psiX";
      assertEquals(x, result.parameter(prefix).value() * Scene.ARCSEC, 1e-9);
      assertEquals(-695_200, result.parameter("scale").value(), 1e-3);
    }
  }

  @Test
  void leftHandedLocalAxesJoinGeocentricOnes() {
    Xyz origin = points.get("P0");
    List<Xyz> horizon = Ellipsoid.GRS80.geodetic(origin).horizon();
    Map<String, Xyz> local =
        Scene.map(
            points, r -> Xyz.of(horizon.stream().mapToDouble(r.minus(origin)::dot).toArray()));
    Function<String, Result> run =
        axes ->
            new Scene()
                .network("a", local, 0.01, "space=local", axes)
                .network("b", Scene.part(points, 0, 9), 0.01)
                .combine("a", "b", "bursa")
                .adjust();
    Result result = run.apply("axes=ne");
    assertAt(points.get("P9"), result.point("b", "P9"), 1e-6);
    assertTrue(result.conventions().get("axes").contains("exchanged"));
    Runs.assertRefused(() -> run.apply("axes=en"), "mirror images");
  }

  /** About the geocentre, the rotations of a small site are all but shifts. */
  @ParameterizedTest
  @CsvSource({"30, 0.002, 0.002", "200, 0.5, 0.001", "200, 0.001, 0.5", "5000, 0.05, 0.01"})
  void bursaIsTheSameFitAsMolodenskyOnASmallSite(double size, double fromSigma, double toSigma) {
    Map<String, Xyz> site = Scene.cloud(random, 8, Scene.at(47, 8, 500), size);
    Map<String, Xyz> from = noisy(site, fromSigma);
    Map<String, Xyz> to = noisy(Scene.map(Scene.part(site, 0, 7), SimilarityTest::small), toSigma);
    Result bursa = Scene.pair("bursa", from, fromSigma, to, toSigma);
    Result molodensky = Scene.pair("molodensky", from, fromSigma, to, toSigma);
    PointResult carried = molodensky.point("b", "P7");
    assertAt(carried.position(), bursa.point("b", "P7"), 1e-5);
    assertEquals(
        1, bursa.point("b", "P7").covariance().sigma(2) / carried.covariance().sigma(2), 1e-3);
    assertEquals(1, bursa.parameter("rx").sigma() / molodensky.parameter("psiX").sigma(), 1e-3);
    ToDoubleFunction<Result> left =
        result -> (double) Scene.row(result.table("station-tests"), "P3").get("leaveOneOut");
    assertEquals(1, left.applyAsDouble(bursa) / left.applyAsDouble(molodensky), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bursa", "veis"})
  void positionVectorTurnsTheSignsAndNothingElse(String model) {
    Map<String, Xyz> to = noisy(Scene.map(points, SimilarityTest::small), 0.01);
    Result frame = Scene.pair(model, points, 0.01, to, 0.01);
    Result vector = Scene.pair(model, points, 0.01, to, 0.01, "convention=position-vector");
    for (ParameterResult each : frame.parameters()) {
      double sign = each.unit().quantity() == Quantity.ANGLE ? -1 : 1;
      assertEquals(sign * each.value(), vector.parameter(each.name()).value(), 1e-5, each.name());
    }
    assertTrue(frame.conventions().get("rotations").startsWith("coordinate-frame"));
    assertTrue(vector.conventions().get("rotations").startsWith("position-vector"));
  }

  @Test
  void neitherOrderNorSolverNorDirectionMatters() {
    Map<String, Xyz> to = noisy(Scene.map(points, SimilarityTest::small), 0.02);
    Result plain = Scene.pair("bursa", points, 0.02, to, 0.001);
    Result other =
        new Scene()
            .network("a", new TreeMap<>(points).descendingMap(), 0.02)
            .network("b", to, 0.001)
            .combine("b", "a", "bursa")
            .adjust("solver=sparse");
    assertEquals(plain.statistics().vtpv(), other.statistics().vtpv(), 1e-4);
    plain
        .points()
        .forEach(
            point -> assertAt(point.position(), other.point(point.network(), point.id()), 1e-6));
  }

  @Test
  void sourcesAreAlsoJoinedByMarksThatTheTargetLacks() {
    Xyz offset = new Xyz(-80, 90, 120);
    Map<String, Xyz> target = Scene.map(points, SimilarityTest::small);
    Map<String, Xyz> west = Scene.map(Scene.part(points, 3, 10), offset::plus);
    Result result =
        new Scene()
            .network("east", Scene.part(points, 0, 9), 0.01)
            .network("west", west, 0.01)
            .network("frame", Scene.part(target, 0, 4), 0.01)
            .combine("east west", "frame", "bursa")
            .adjust();
    assertEquals(3 * (4 + 1 + 5) - 14, result.statistics().degreesOfFreedom());
    assertEquals(3, result.parameter("east.rz").value(), 1e-3);
    assertEquals(3, result.parameter("west.rz").value(), 1e-3);
    assertAt(target.get("P9"), result.point("frame", "P9"), 1e-4);
    assertEquals(
        10, result.points().stream().filter(point -> "frame".equals(point.network())).count());
  }

  @Test
  void twoCombinationsKeepTheirParametersApart() {
    Scene scene =
        new Scene()
            .network("a", points, 0.01)
            .network("b", Scene.map(points, r -> r.plus(new Xyz(1, 2, 3))), 0.01)
            .network("c", Scene.map(points, SimilarityTest::small), 0.01)
            .combine("a", "b", "bursa", "hold=[rx, ry, rz, scale]")
            .combine("a", "c", "bursa", "prior=[scale = 5 ppm +- 0.001 ppm]");
    Result result = scene.adjust();
    assertEquals(2, result.parameter("a-b.ty").value(), 1e-6);
    assertEquals(ParameterResult.Role.HELD, result.parameter("a-b.rz").role());
    assertEquals(3, result.parameter("a-c.rz").value(), 1e-3);
    assertEquals(0.001, result.parameter("a-c.scale").sigma(), 1e-5);
    Runs.assertRefused(() -> scene.adjust("hold=rw"), "unknown parameter 'rw'");
  }

  @Test
  void rawVectorsAreAdjustedWithTheParameters() {
    Map<String, Xyz> target = Scene.map(points, SimilarityTest::small);
    Scene scene =
        new Scene()
            .network("a", noisy(points, 0.3), 0)
            .network("b", Scene.part(target, 0, 4), 0.01);
    for (int i = 0; i < 20; i++) {
      String from = "P" + i % 10;
      String to = "P" + (i + 1 + i / 10) % 10;
      scene.vector("a", from, to, points.get(to).minus(points.get(from)), 0.005);
    }
    scene.combine("a", "b", "bursa");
    Runs.assertRefused(scene::adjust, "network a has no datum");
    scene.constrain("a", ConstraintKind.INNER, List.of());
    Result result = scene.adjust();
    assertEquals(60 + 12 - 27 - 7, result.statistics().degreesOfFreedom());
    assertEquals(-2, result.parameter("ry").value(), 1e-3);
    assertAt(target.get("P8"), result.point("b", "P8"), 1e-5);
  }

  @Test
  void pointsAreMatchedByAliasOrThroughAMeasuredTie() {
    Map<String, Xyz> images = Scene.map(points, SimilarityTest::small);
    Xyz tie = new Xyz(12, -7, 3);
    Result result =
        new Scene()
            .network("a", points, 0.01)
            .network(
                "b",
                Map.of(
                    "P0",
                    images.get("P0"),
                    "TOWER",
                    images.get("P1"),
                    "PILLAR",
                    images.get("P2").minus(tie)),
                0.01)
            .network("b", Map.of("P2", images.get("P2").plus(new Xyz(1, 1, 1))), 0)
            .vector("b", "PILLAR", "P2", tie, 0.002)
            .combine("a", "b", "bursa", "alias=[P1 = TOWER]")
            .adjust();
    assertEquals(2, result.statistics().degreesOfFreedom());
    assertAt(images.get("P7"), result.point("b", "P7"), 1e-5);
  }

  @Test
  void aKnownDatumTakesAPrior() {
    Map<String, Xyz> to = Scene.map(points, r -> r.plus(new Xyz(5, 0, 0)));
    Result result =
        Scene.pair(
            "network-errors",
            points,
            0.01,
            to,
            0.01,
            "initialPoint=P0",
            "prior=[tx = 0 m +- 100 m]");
    assertEquals(5, result.parameter("tx").value(), 1e-4);
    assertEquals(ParameterResult.Role.HELD, result.parameter("ty").role());
  }

  @Test
  void faultyOptionsAreExplained() {
    BiConsumer<String, String> run =
        (model, option) -> Scene.pair(model, points, 0.01, points, 0.01, "initialPoint=P0", option);
    Runs.assertRefused(
        () -> Scene.pair("hotine", points, 0.01, points, 0.01),
        "needs the initial point of network a");
    Runs.assertRefused(() -> run.accept("veis", "initialPoint=Q0"), "unknown point 'Q0'");
    Runs.assertRefused(() -> run.accept("hotine", "innerZone=600"), "as in 600 km");
    Runs.assertRefused(() -> run.accept("hotine", "innerZone=-6 km"), "more than zero");
    Runs.assertRefused(() -> run.accept("hotine", "innerZone=[P1, X]"), "unknown point 'X'");
    Runs.assertRefused(
        () -> run.accept("hotine", "hold=[]"), "dAlpha", "hotine needs an innerZone");
    Runs.assertRefused(() -> run.accept("veis", "exclude=[X]"), "unknown point 'X'");
    Runs.assertRefused(() -> run.accept("veis", "compare=[bursaa]"), "did you mean 'bursa'");
    Runs.assertRefused(
        () -> run.accept("veis", "compare=[bursa without rx]"), "model hold [parameters]");
  }
}
