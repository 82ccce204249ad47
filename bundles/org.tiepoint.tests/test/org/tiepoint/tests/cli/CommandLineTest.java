package org.tiepoint.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

class CommandLineTest {
  private static final Path KADAJ = Places.example("kadaj2016.tie");

  @TempDir Path folder;

  @Test
  void helpAndVersionGoToStandardOutput() throws IOException {
    Outcome.of("--help").assertStatus(0).assertPrinted("adjust", "combine", "Exit status");
    Outcome.of("combine", "--help").assertStatus(0).assertPrinted("--model", "--set", "SOURCE");
    String version = Outcome.of("--version").assertStatus(0).out().strip().split(" ")[1];
    assertTrue(Files.readString(Places.ROOT.resolve("pom.xml")).contains("<version>" + version));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ajust a                                | did you mean 'adjust'?
          adjust                                 | missing required parameter
          adjust a --jsn b                       | did you mean '--json'?
          adjust a --set sigma                   | --set takes NAME=VALUE
          adjust a --set n=1 --set n=2           | n is set twice
          adjust a --solver dens                 | did you mean 'dense'?
          adjust a --export nothing=b            | unknown exporter 'nothing'
          adjust a --json b --export json=./b    | two outputs are named
          adjust a --json -                      | name a file for json
          adjust a --dropins no-such-folder      | there is no such folder
          combine a b                            | --model
          combine --model bursaa a b             | did you mean 'bursa'?
          combine --model bursa a b c            | 'c' is one too many
          plugins bursaa                         | did you mean 'bursa'?
          """)
  void wrongUsageIsStatusTwo(String line, String phrase) {
    assertEquals("", Outcome.of((Object[]) line.split(" ")).assertStatus(2, phrase).out());
  }

  @Test
  void summaryGivesTheVerdictThePointsAndTheResiduals() {
    Outcome outcome = Outcome.of("adjust", KADAJ).assertStatus(0);
    outcome.assertPrinted("Adjusted 4 points", "Global test at 95 %", "fixed in", "kadaj2016.tie:");
    // Six vectors less three points; in a complete graph of four, a variance is halved.
    assertTrue(outcome.out().matches("(?s).*Degrees of freedom +9\n.*"), outcome.out());
    assertTrue(
        outcome.out().matches("(?s).*JLGR +50\\.919.* 7\\.1 +7\\.1 +7\\.1\n.*"), outcome.out());
  }

  @Test
  void failedTestIsStatusZeroAndTheBlunderComesFirst() throws IOException {
    Path file = folder.resolve("blunder.tie");
    Files.writeString(file, Files.readString(KADAJ).replace("503736.1869", "503736.6869"));
    Outcome outcome = Outcome.of("adjust", file).assertStatus(0).assertPrinted("FAILED", "larger");
    String first = outcome.out().split("Largest standardized")[1].lines().toList().get(2);
    assertTrue(first.contains("vector JLGR USDL") && first.endsWith("blunder.tie:21"), first);
  }

  @Test
  void checkFindsFaultsAndAdjustsNothing() throws IOException {
    Outcome.of("check", KADAJ).assertStatus(0).assertPrinted("Checked 1 file: no errors");
    Path file = folder.resolve("free.tie");
    Files.writeString(file, Files.readString(KADAJ).replace("fix GIZY", ""));
    Outcome.of("check", file).assertStatus(1, "free.tie", "error:", "datum");
  }

  @Test
  void anUnwritableOutputIsRefusedBeforeTheInputIsRead() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.tie"), "point {{{");
    for (Path output : List.of(folder.resolve("absent/a.json"), folder, bad)) {
      String err = Outcome.of("adjust", bad, "--json", output).assertStatus(1).err();
      assertTrue(err.startsWith(output + ": error:") && err.lines().count() == 1, err);
    }
    assertEquals("point {{{", Files.readString(bad));
    assertArrayEquals(new String[] {"bad.tie"}, folder.toFile().list());
  }

  @Test
  void aFloodOfMessagesIsCountedUnlessAllAreAskedFor() {
    Stream<String> files = IntStream.range(0, 60).mapToObj(i -> "absent\u001b" + i);
    List<String> args = Stream.concat(Stream.of("check"), files).collect(Collectors.toList());
    String capped = Outcome.of(args.toArray()).assertStatus(1, "10 more errors").err();
    assertEquals(51, capped.lines().count());
    assertFalse(capped.contains("\u001b"));
    args.add("--all-messages");
    assertEquals(60, Outcome.of(args.toArray()).err().lines().count());
  }

  @Test
  void pluginsShowsWhatIsDeclared() {
    Outcome.of("plugins", "vector", "bursa")
        .assertStatus(0)
        .assertPrinted("(org.tiepoint.combination.similarity)", "from, to", "(m, mm,", "default");
  }

  @Test
  void simulatesAPlanAndReducesIt(@TempDir Path place) {
    Path plan =
        Runs.write(
            "plan.tie",
            "point A  z = 0 m\npoint B  z = 5 m\nfix A\nsigma = 1 mm\nheightDifference A B : ?\nheightDifference B A : ?\n");
    Outcome.of("adjust", plan).assertStatus(0).assertPrinted("This is a plan");
    Outcome.of("simulate", plan, "--seed", 3, "--to", place.resolve("a.tie")).assertStatus(0);
    Outcome.of("reduce", place.resolve("a.tie"), "--keep", "B", "--to", place.resolve("a.neq"))
        .assertStatus(0)
        .assertPrinted("2 observed values");
    assertEquals(5, Runs.adjust(place.resolve("a.neq")).point("B").position().z(), 0.004);
  }
}
