package org.tiepoint.tests.released;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.Result;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Files of every released format open whole, and those of a later one are refused. */
class FormatsTest {
  private static final Path FIRST =
      Places.ROOT.resolve("bundles/org.tiepoint.tests/test/org/tiepoint/tests/released/format1");

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "part.neq"})
  void storedFilesGiveThePointsOfTheirNetwork(String name) {
    Result expected = Runs.adjust(FIRST.resolve("network.tie"));
    assertEquals(4, expected.statistics().degreesOfFreedom());
    Result stored = Runs.adjust(FIRST.resolve(name));
    for (String id : List.of("B 1", "007")) {
      assertEquals(
          0, stored.point(id).position().minus(expected.point(id).position()).norm(), 1e-6);
      assertArrayEquals(
          expected.point(id).covariance().toTriangle(),
          stored.point(id).covariance().toTriangle(),
          1e-11);
    }
    Outcome.of("compare", FIRST.resolve("result.json"), FIRST.resolve("result.json"))
        .assertStatus(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network.tie", "result.json", "part.neq"})
  void aLaterFormatIsRefused(String name) throws IOException {
    String later = Files.readString(FIRST.resolve(name)).replaceFirst("1", "2");
    Runs.assertRefused(
        () -> Runs.adjust(Runs.write(name, later)), "format 2", "use a newer Tiepoint");
  }
}
