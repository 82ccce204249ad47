package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** Runs the exported pipelines through PROJ's own cct. */
class ProjExportTest {
  private static final double TOLERANCE = 1e-4;
  private final Random random = new Random(5);
  private final Map<String, Xyz> points = Scene.cloud(random, 9, Scene.at(39, -98, 600), 2e5);
  @TempDir Path folder;

  private Map<String, Xyz> target(double angle) {
    return Scene.map(
        Scene.part(points, 0, 7),
        r ->
            SimilarityTest.turned(r, angle, -2 * angle, 3 * angle)
                .times(1.00002)
                .plus(new Xyz(-25, 150, 180))
                .plus(Scene.noise(random, 0.5)));
  }

  private String export(Result result, String exporter) throws IOException {
    Path file = folder.resolve("pipeline.proj");
    Runs.TIEPOINT.export(result, exporter, file);
    return Files.readString(file);
  }

  private static Xyz cct(String pipeline, Xyz point) throws IOException {
    List<String> command = new ArrayList<>(List.of("cct", "-d", "11"));
    command.addAll(List.of(pipeline.strip().split(" ")));
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(path -> Files.isExecutable(Path.of(path, "cct")))) {
      String message = "Skipped: a test needs PROJ's cct (Debian: proj-bin)";
      System.err.println(message);
      Assumptions.abort(message);
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (Writer in = process.outputWriter()) {
      in.write(
          String.format(Locale.ROOT, "%.12f %.12f %.12f 0%n", point.x(), point.y(), point.z()));
    }
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return Xyz.of(
        Stream.of(out.strip().split("\\s+")).limit(3).mapToDouble(Double::parseDouble).toArray());
  }

  private static void assertAgrees(Result result, String source, String pipeline)
      throws IOException {
    for (String name : List.of("P1", "P8")) {
      Xyz image = cct(pipeline, result.point(source, name).position());
      assertEquals(0, image.minus(result.point("b", name).position()).norm(), TOLERANCE, pipeline);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bursa, 1e-4, hold=[]",
    "bursa, 0.7, hold=[]",
    "bursa, 0.7, convention=position-vector",
    "molodensky, 1e-4, convention=position-vector",
    "veis, 0.2, hold=[]",
    "network-errors, 1e-5, 'hold=[tx = -25 m, ry = 2 arcsec]'",
    "vanicek-wells, 1e-5, hold=delta",
    "krakiwsky-thomson, 1e-5, 'hold=[rx, ry, rz]'",
    "hotine, 1e-5, 'hold=[dAlpha, dBeta]'",
    "krakiwsky-thomson-vanicek-wells, 1e-5, 'hold=[omega, psi, epsilon, delta]'"
  })
  void projGivesTheSameCoordinates(String model, double angle, String option) throws IOException {
    Result result =
        new Scene()
            .network("a", points, 0.5, "initialPoint=P0")
            .network("b", target(angle), 0.2)
            .combine("a", "b", model, option)
            .adjust();
    String pipeline = export(result, "proj");
    assertTrue(
        pipeline.contains(option.contains("position") ? "position_vector" : "coordinate_frame"));
    assertAgrees(result, "a", pipeline);
  }

  @Test
  void eachSourceGetsItsPipelineAndAReflectionIsAffine() throws IOException {
    Result result =
        new Scene()
            .network("a", points, 0.5)
            .network(
                "site",
                Scene.map(points, r -> new Xyz(r.y(), r.x(), r.z()).minus(points.get("P0"))),
                0.5,
                "space=local")
            .network("b", target(1e-5), 0.2)
            .combine("a site", "b", "bursa")
            .adjust();
    List<String> lines = export(result, "proj").lines().toList();
    assertEquals(List.of("# a -> b", "# site -> b"), List.of(lines.get(0), lines.get(2)));
    assertTrue(lines.get(3).contains("+proj=affine"));
    assertAgrees(result, "a", lines.get(1));
    assertAgrees(result, "site", lines.get(3));
  }

  @Test
  void theGeodeticPipelineChangesTheEllipsoid() throws IOException {
    Result result =
        new Scene()
            .network("a", points, 0.5, "ellipsoid=Clarke1866")
            .network("b", target(1e-5), 0.2)
            .combine("a", "b", "veis")
            .adjust();
    Geodetic from = result.point("a", "P8").geodetic().orElseThrow();
    Xyz to =
        cct(
            export(result, "proj-geodetic"),
            new Xyz(
                Math.toDegrees(from.longitude()), Math.toDegrees(from.latitude()), from.height()));
    assertEquals(
        0,
        Scene.at(to.y(), to.x(), to.z()).minus(result.point("b", "P8").position()).norm(),
        TOLERANCE);
  }

  @ParameterizedTest
  @CsvSource({"krakiwsky-thomson, 'innerZone=[P1, P2, P3]'", "hotine, hold=dAlpha"})
  void zonesAndBendingAreRefused(String model, String option) {
    Result result = Scene.pair(model, points, 0.5, target(1e-5), 0.2, "initialPoint=P0", option);
    Path file = folder.resolve("none.proj");
    Runs.assertRefused(
        () -> Runs.TIEPOINT.export(result, "proj", file), "PROJ cannot express this " + model);
    assertFalse(Files.exists(file));
  }
}
