package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

class SinexTest {
  @TempDir Path folder;

  private static Path peer(String name) {
    return Places.shared("peers/sinex/" + name);
  }

  private static String estimates(String block, double... values) {
    List<String> types = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");
    return "+SOLUTION/"
        + block
        + "\n"
        + IntStream.range(0, 6)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        " %5d %-6s ALIC  A    1 17:298:43200 %-4s 1 %21.14E %11.5E\n",
                        i + 1,
                        types.get(i),
                        i < 3 ? "m" : "m/y",
                        values[i],
                        0.002))
            .collect(Collectors.joining())
        + "-SOLUTION/"
        + block
        + "\n";
  }

  /** Only x and vx are correlated. */
  private static String matrix(String block, double diagonal, double corner) {
    return "+SOLUTION/"
        + block
        + "\n"
        + IntStream.rangeClosed(1, 6)
            .mapToObj(i -> String.format(Locale.ROOT, " %5d %5d %21.14E\n", i, i, diagonal))
            .collect(Collectors.joining())
        + String.format(
            Locale.ROOT,
            block.contains(" L") ? "     4     1 %21.14E\n" : "     1     4 %21.14E\n",
            corner)
        + "-SOLUTION/"
        + block
        + "\n";
  }

  static String sinex(String blocks) {
    return "%=SNX 2.02 XXX 17:331:00000 XXX 17:295:00000 17:301:00000 C 00006 1 S\n"
        + blocks
        + "%ENDSNX\n";
  }

  static final String ESTIMATE = estimates("ESTIMATE", -4e6, 4e6, -3e6, -0.04, 0, 0.05);
  static final String COVARIANCE = matrix("MATRIX_ESTIMATE L COVA", 4e-6, 2e-6);

  /**
   * Sigmas of 2 mm and a correlation of a half, in every form. The normal equations start 3 mm off
   * in x.
   */
  static Stream<String> forms() {
    return Stream.of(
        ESTIMATE + COVARIANCE,
        ESTIMATE + matrix("MATRIX_ESTIMATE U CORR", 0.002, 0.5),
        ESTIMATE + matrix("MATRIX_ESTIMATE U INFO", 1e6 / 3, -1e6 / 6),
        estimates("APRIORI", -4e6 - 0.003, 4e6, -3e6, -0.04, 0, 0.05)
            + estimates("NORMAL_EQUATION_VECTOR", 1000, 0, 0, -500, 0, 0)
            + matrix("NORMAL_EQUATION_MATRIX L", 1e6 / 3, -1e6 / 6));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsEveryFormAndWritesVelocities(String blocks) {
    Path written = folder.resolve("out.snx");
    Runs.TIEPOINT.export(Runs.adjust(Runs.write("a.snx", sinex(blocks))), "sinex", written);
    Result result = Runs.adjust(written);
    PointResult point = result.point("ALIC");
    ParameterResult speed = result.parameter("vx.main.ALIC");
    assertArrayEquals(
        new double[] {-4e6, -40, 0.002, 2},
        new double[] {
          point.position().x(), speed.value(), point.covariance().sigma(0), speed.sigma()
        },
        1e-6);
    Covariance both =
        result
            .solution()
            .covariance(
                List.of(
                    result.solution().of(point.station()).x(),
                    speed.function().apply(result.solution())));
    assertEquals(0.5, both.get(0, 1) / both.sigma(0) / both.sigma(1), 1e-9);
  }

  /** An observation of 2 mm and a constraint of 2 mm, 4 mm apart, meet in the middle. */
  @Test
  void removesConstraints() {
    String text =
        sinex(
            ESTIMATE
                + estimates("APRIORI", -4e6 - 0.002, 4e6, -3e6, -0.04, 0, 0.05)
                + matrix("MATRIX_ESTIMATE L COVA", 2e-6, 0)
                + matrix("MATRIX_APRIORI L COVA", 4e-6, 0));
    PointResult point =
        Runs.adjust(Runs.write("a.snx", text), "removeConstraints=true").point("ALIC");
    assertArrayEquals(
        new double[] {-4e6 + 0.002, 0.002},
        new double[] {point.position().x(), point.covariance().sigma(0)},
        1e-8);
  }

  @Test
  void normalEquationsWithADefectNeedADatum() {
    Path file =
        Runs.write(
            "a.snx",
            sinex(
                estimates("APRIORI", -4e6, 4e6, -3e6, 0, 0, 0)
                    + estimates("NORMAL_EQUATION_VECTOR", 1000, 0, 0, 1000, 0, 0)
                    + matrix("NORMAL_EQUATION_MATRIX L", 1e6, 1e6)));
    Runs.assertRefused(() -> Runs.adjust(file), "determine");
    assertEquals(
        -4e6 + 0.001, Runs.adjust(file, "hold=vx.main.ALIC").point("ALIC").position().x(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STR1AUSPOS.SNX",
        "testsnx1.in.snx",
        "testsnx2.in.snx",
        "linz-test.snx",
        "13212_IGN_2008-177.SNX",
        "TEST_ITRF05.SNX"
      })
  void thePeersFilesSurviveARoundTrip(String name) throws IOException {
    Path written = folder.resolve("out.snx");
    Outcome.of("convert", peer(name), "--to", written).assertStatus(0);
    Function<Path, double[]> covariance =
        file -> Runs.read(List.of(file)).getNetworks().get(0).getGroups().get(0).getCovariance();
    assertArrayEquals(covariance.apply(peer(name)), covariance.apply(written), 1e-19);
    Result result = Runs.adjust(written);
    Runs.assertSame(Runs.adjust(peer(name)), result, 1e-8);
    String first =
        Files.readAllLines(peer(name), StandardCharsets.ISO_8859_1).stream()
            .filter(line -> line.contains(" STAX "))
            .findFirst()
            .orElseThrow();
    assertEquals(
        Double.parseDouble(first.substring(46, 68)), result.points().get(0).position().x(), 1e-8);
    assertEquals(
        1,
        result.points().get(0).covariance().sigma(0) / Double.parseDouble(first.substring(68, 80)),
        1e-4);
    assertTrue(Files.readString(written).contains(first.substring(27, 39)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bursa", "helmert-14"})
  void bothTrianglesOfOneSolutionAgree(String model) {
    Result result = Runs.combine(model, peer("testsnx1.in.snx"), peer("testsnx2.in.snx"));
    assertEquals(53, result.statistics().degreesOfFreedom());
    result.parameters().forEach(each -> assertEquals(0, each.value(), 1e-6));
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    Runs.assertRefused(
        () -> Runs.adjust(Runs.write("a.snx", sinex(ESTIMATE + COVARIANCE).substring(0, 700))),
        "a.snx:");
  }
}
