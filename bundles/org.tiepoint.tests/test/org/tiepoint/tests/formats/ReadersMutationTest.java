package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.Result;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Whatever is done to a file, the outcome is a result or a message with its place. */
class ReadersMutationTest {
  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "\r",
          "\t",
          "-",
          ".",
          ",",
          ";",
          "\"",
          "<",
          ">",
          "&",
          "*",
          "0",
          "9",
          "99999999999",
          "e9",
          "e999",
          "NaN",
          "\u0000",
          "é",
          "X",
          "D",
          "");

  static Stream<Arguments> samples() throws IOException {
    Path gama = Runs.write("plane.gkf", "");
    Runs.TIEPOINT.convert(
        Runs.read(List.of(Places.example("levelling.tie"))), gama, new Diagnostics());
    Path json = Runs.write("result.json", "");
    Path normals = Runs.write("part.neq", "");
    Project triangle = Runs.read(Samples.files(Samples.POINTS, Samples.VECTORS));
    Runs.TIEPOINT.export(Runs.adjust(triangle), "json", json);
    Runs.TIEPOINT.reduce(triangle, "C", normals, new Diagnostics(), Progress.NONE);
    return Stream.of(
        Arguments.of("DNA", List.of(Samples.STATIONS, Samples.MEASUREMENTS)),
        Arguments.of("SINEX", List.of(SinexTest.sinex(SinexTest.ESTIMATE + SinexTest.COVARIANCE))),
        Arguments.of("result", List.of(Files.readString(json))),
        Arguments.of("normal equations", List.of(Files.readString(normals))),
        Arguments.of("GVX", List.of(Samples.GVX)),
        Arguments.of(
            "Bluebook",
            List.of(Samples.B_FILE, Samples.G_FILE, Samples.A_FILE + "VS   2.000   3.000\n")),
        Arguments.of("CSV", List.of(Samples.POINTS, Samples.VECTORS)),
        Arguments.of("gama-local", List.of(Files.readString(gama))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void everyOutcomeIsAResultOrAMessage(String format, List<String> texts) {
    Random random = new Random(format.hashCode());
    int solved = 0;
    for (int trial = 0; trial < 300; trial++) {
      String[] mutated = texts.toArray(String[]::new);
      int victim = random.nextInt(mutated.length);
      StringBuilder text = new StringBuilder(mutated[victim]);
      int at = random.nextInt(text.length());
      mutated[victim] =
          text.replace(
                  at,
                  at + new int[] {0, 1, 1, 1, 7, 9999}[random.nextInt(6)],
                  PIECES.get(random.nextInt(PIECES.size())))
              .toString();
      try {
        Result result = Runs.adjust(Samples.files(mutated), "free=true");
        assertTrue(Double.isFinite(result.statistics().vtpv()), mutated[victim]);
        solved++;
      } catch (InputException e) {
        assertFalse(e.getMessage().matches("(?s).*(Exception|null).*"), e.getMessage());
      } catch (RuntimeException e) {
        fail(mutated[victim], e);
      }
    }
    assertTrue(solved > 0 && solved < 290, "solved: " + solved);
  }
}
