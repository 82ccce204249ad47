package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.testkit.TestKit;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Every extension of ours passes the test kit, and a faulty one does not. */
class TestKitTest {
  private static final List<Xyz> PLACES =
      IntStream.range(0, 6)
          .mapToObj(
              i ->
                  Ellipsoid.GRS80.cartesian(
                      new Geodetic(0.8 + 0.04 * Math.sin(2.1 * i), 0.3 + 0.02 * i, 300 * i)))
          .toList();
  private static final List<String> OF_OTHER_SAMPLES =
      List.of(
          "arc.*",
          "satellite.*",
          "celestialDirection",
          "meanAnomaly",
          "fieldHeight",
          "seaLevelHeight",
          "normalEquations",
          "velocity");
  @TempDir Path folder;

  @Test
  void everyDeclarationPasses() {
    Assertions.assertDoesNotThrow(TestKit::checkDeclarations);
  }

  @Test
  void everyObservationTypePasses() throws IOException {
    StringBuilder plan =
        new StringBuilder("geoidHeight = 40 m\nxi = 3 arcsec\neta = -2 arcsec\n" + positions(0));
    for (Declaration type : Runs.TIEPOINT.extensions().all(ExtensionPoint.OBSERVATION_TYPES)) {
      for (int i = 0;
          i < PLACES.size() && OF_OTHER_SAMPLES.stream().noneMatch(type.id()::matches);
          i++) {
        int first = i;
        plan.append(type.id())
            .append(
                IntStream.range(0, type.roles().size())
                    .mapToObj(k -> " P" + (first + k) % PLACES.size())
                    .collect(Collectors.joining()));
        plan.append(" :")
            .append(" ?".repeat(type.values().size()))
            .append(
                type.values().get(0).residual() == Quantity.ANGLE
                    ? " sigma = 1 arcsec\n"
                    : " sigma = 1 cm\n");
      }
    }
    Path sample = folder.resolve("sample.tie");
    Outcome.of("simulate", Runs.write("plan.tie", plan.toString()), "--to", sample).assertStatus(0);
    Files.writeString(sample, "seaLevelHeight P0 : -40 m\n", StandardOpenOption.APPEND);
    Set<String> seen = new TreeSet<>();
    for (Path each :
        List.of(
            sample,
            Places.example("lerch1974-earth-model.tie"),
            Places.example("reilly1973-synthetic.tie"),
            Runs.write("event.tie", event()),
            combination("helmert-14"),
            Places.ROOT.resolve(
                "bundles/org.tiepoint.tests/test/org/tiepoint/tests/released/format1/part.neq"))) {
      TestKit.checkSample(each).observations().forEach(observation -> seen.add(observation.type()));
    }
    // Stored normal equations appear in the result as what they sum up.
    assertEquals(
        List.of(),
        Runs.TIEPOINT.extensions().all(ExtensionPoint.OBSERVATION_TYPES).stream()
            .map(Declaration::id)
            .filter(id -> !seen.contains(id) && !"normalEquations".equals(id))
            .toList());
  }

  static Stream<String> models() {
    return Runs.TIEPOINT.extensions().all(ExtensionPoint.COMBINATION_MODELS).stream()
        .map(Declaration::id);
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelPasses(String model) {
    Result result = TestKit.checkSample(combination(model));
    assertEquals(0, result.point("b", "P3").position().minus(PLACES.get(3)).norm(), 0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "d.map(d.value(), 0.9);the derivative of row 0 by z of",
        "d.times(1000);misses its value",
        "d.plus(Real.of(0.001 * s.of(o.point(\"to\")).x().value()));the derivative of row 0 by x of B"
      })
  void aFaultyTypeFails(String value, String message) throws Exception {
    new Plugin("acme.rise")
        .extension(
            "observationTypes",
            "<observationType id='rise' class='acme.Rise'><role name='from'/><role name='to'/><value name='v' quantity='length'/></observationType>")
        .type(
            "Rise",
            "implements ObservationType { public Equations equations(Observation o, Parameters p) { return Equations.of(o, s -> { Real d = s.of(o.point(\"to\")).z().minus(s.of(o.point(\"from\")).z()); return "
                + value
                + "; }); } }")
        .writeTo(folder.resolve("rise.jar"));
    Path sample =
        Runs.write(
            "a.tie",
            "sigma = 1 mm\npoint A x = 0 m y = 0 m z = 0 m\npoint B\nvector A B : 0 0 2 m\nrise A B : 2 m\nfix A");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.resolve("rise.jar").toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      String failure =
          assertThrows(AssertionError.class, () -> TestKit.checkSample(sample)).getMessage();
      assertTrue(failure.contains(message), failure);
      assertTrue(
          assertThrows(AssertionError.class, TestKit::checkDeclarations)
              .getMessage()
              .contains("need help"));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static String positions(double sigma) {
    Random random = new Random(Double.hashCode(sigma));
    return IntStream.range(0, PLACES.size())
        .mapToObj(
            i -> {
              Object[] at =
                  Stream.concat(
                          Stream.of(i),
                          Arrays.stream(PLACES.get(i).toArray())
                              .mapToObj(value -> value + sigma * random.nextGaussian()))
                      .toArray();
              return (sigma == 0
                      ? "point P%s x = %s m y = %s m z = %s m\n"
                      : "point P%1$s x = %2$s m y = %3$s m z = %4$s m\ncoordinates P%1$s : %2$s %3$s %4$s m sigma = "
                          + sigma
                          + " m\n")
                  .formatted(at);
            })
        .collect(Collectors.joining());
  }

  private static Path combination(String model) {
    if ("stack".equals(model)) {
      return Runs.write(
          "stack.tie",
          "network a {\nepoch = 2005\n%s}\nnetwork c {\nepoch = 2015\n%s}\nnetwork b {\nepoch = 2010\n%s}\ncombine a, c -> b using stack"
              .formatted(positions(0.01), positions(0.02), positions(0)));
    }
    boolean kinematic = "helmert-14".equals(model);
    String rates =
        kinematic
            ? "epoch = 2010\n"
                + IntStream.range(0, PLACES.size())
                    .mapToObj(i -> "velocity P" + i + " : 1 2 3 mm/yr sigma = 1 mm/yr\n")
                    .collect(Collectors.joining())
            : "";
    String a =
        "network a {\ninitialPoint = P0\ngeoidHeight = 0 m\n" + rates + positions(0.01) + "}\n";
    String b = "network b {\n" + rates + positions(0.02) + "}\n";
    String options =
        (model.matches("hotine|krakiwsky.*") ? " innerZone = [P0, P1, P2]" : "")
            + (model.endsWith("wells") ? " hold = [delta]" : "");
    if ("heights".equals(model)) {
      a =
          "network a {\nspace = local\npoint P0 z = 0 m\npoint P3\nfix P0\nheightDifference P0 P3 : 900 m sigma = 1 cm\n}\n";
      options = " geoidSigma = 0.04 m";
      b = b.replace("network b {", "network b {\ngeoidHeight = 0 m");
    }
    return Runs.write("pair.tie", a + b + "combine a -> b using " + model + options);
  }

  /** A satellite seen from fixed stations, at sidereal time zero. */
  private static String event() {
    Xyz satellite = PLACES.get(2).times(1.05);
    return positions(0)
        + "fix P0 P1 P2 P3 P4 P5\nevent = 1\nsiderealTime = 0 deg\n"
        + IntStream.range(0, PLACES.size())
            .mapToObj(
                i -> {
                  Xyz ray = satellite.minus(PLACES.get(i));
                  return "celestialDirection P%d : %s %s rad sigma = 1 arcsec\nsatelliteRange P%1$d : %4$s m sigma = 1 m\n"
                      .formatted(
                          i,
                          Math.atan2(ray.y(), ray.x()),
                          Math.asin(ray.z() / ray.norm()),
                          ray.norm() + 0.3 * (i % 2));
                })
            .collect(Collectors.joining());
  }
}
