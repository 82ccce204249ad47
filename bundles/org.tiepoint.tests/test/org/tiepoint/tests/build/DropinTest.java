package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;

@Tag("product")
class DropinTest {
  private static final Path KADAJ = Places.example("kadaj2016.tie");

  @TempDir Path folder;

  @Test
  void newObservationTypeAndCombinationModelWorkFromTheLanguage() throws IOException {
    new Plugin("acme.survey")
        .extension(
            "observationTypes",
            """
            <observationType id="halfVector" class="acme.HalfVector" help="To the midpoint.">
              <role name="from"/><role name="to"/>
              <value name="dx" quantity="length"/>
              <value name="dy" quantity="length"/>
              <value name="dz" quantity="length"/>
            </observationType>""")
        .type(
            "HalfVector",
            """
            implements ObservationType {
              public Equations equations(Observation seen, Parameters parameters) {
                Station from = seen.point("from");
                Station to = seen.point("to");
                return Equations.ofVector(seen, s -> s.of(to).minus(s.of(from)).times(0.5));
              }
            }""")
        .extension("combinationModels", "<combinationModel id='slide' class='acme.Slide'/>")
        .type(
            "Slide",
            """
            implements CombinationModel {
              public void combine(Combination combination, Parameters parameters) {
                Parameter slip = parameters.parameter("slip", "mm", 0);
                combination.transform(
                    combination.sources().get(0),
                    (point, r, s) -> new Vector(r.x().plus(s.of(slip)), r.y(), r.z()));
              }
            }""")
        .writeTo(folder.resolve("extra/acme.jar"));
    Files.writeString(
        folder.resolve("site.tie"),
        """
        network before {
          space = local
          point A  x = 0 m  y = 0 m  z = 0 m
          point B  x = 99 m  y = 41 m  z = 1 m
          halfVector A B : 50.001 20 1 m  sigma = 1 mm
          fix A
        }
        network after {
          space = local
          point C  x = 0 m  y = 100 m  z = 0 m
          point B  x = 99 m  y = 41 m  z = 1 m
          halfVector C B : 50.126 -30 1 m  sigma = 1 mm
          fix C
        }
        combine before -> after using slide
        """);
    // B is at x = 100.002 before and 100.252 after, each with a sigma of 2 mm.
    Outcome used = Product.run(folder, "adjust", "site.tie", "--dropins", "extra").assertStatus(0);
    assertTrue(used.out().matches("(?s).*slip +250\\.0000 +2\\.8284 +mm.*"), used.out());
    Product.run(folder, "adjust", "site.tie").assertStatus(1, "site.tie:5: error:", "halfVector");
  }

  @Test
  void brokenJarsAreReportedAndTheRunGoesOn() throws IOException {
    Path extra =
        Plugin.exporter("good", "output.open().write(48 + result.points().size());")
            .writeTo(folder.resolve("extra/good.jar"));
    Files.copy(extra.resolve("good.jar"), extra.resolve("twin.jar"));
    Files.writeString(extra.resolve("corrupt.jar"), "PK, and no more");
    new Plugin("needy").header("Require-Bundle", "acme.absent").writeTo(extra.resolve("needy.jar"));
    new Plugin("xml").extension("solvers", "<solver").writeTo(extra.resolve("xml.jar"));
    new Plugin("typo").extension("solver", "").writeTo(extra.resolve("typo.jar"));
    new Plugin("empty")
        .extension("importers", "<importer id='lost' class='acme.Lost'/>")
        .writeTo(extra.resolve("empty.jar"));
    new Plugin("").header("Bundle-SymbolicName", "plural").writeTo(extra.resolve("plural.jar"));
    new Plugin("version").header("Bundle-Version", "one").writeTo(extra.resolve("version.jar"));
    new Plugin("angry")
        .header("Bundle-Activator", "acme.Absent")
        .writeTo(extra.resolve("angry.jar"));
    Plugin.exporter("json", "throw new Error();").writeTo(extra.resolve("usurper.jar"));

    String leftOut = ".jar: warning: this drop-in is left out: ";
    Product.run(
            folder, "--dropins", "extra", "adjust", KADAJ, "--export", "good=n", "--json", "r.json")
        .assertStatus(
            0,
            "extra/corrupt" + leftOut + "it cannot be read as a jar",
            "extra/twin" + leftOut + "the bundle acme.good is installed already",
            "extra/needy" + leftOut + "it needs something that is not installed",
            "acme.absent",
            "extra/xml" + leftOut + "plugin.xml:4: ",
            "extra/typo" + leftOut,
            "did you mean 'org.tiepoint.api.solvers'?",
            "extra/empty" + leftOut + "its class acme.Lost cannot be loaded",
            "extra/plural" + leftOut + "a bundle with a plugin.xml must be a singleton",
            "extra/version" + leftOut,
            "extra/angry" + leftOut + "it cannot start",
            "bundle acme.json: its exporter 'json' is left out");
    assertEquals("4", Files.readString(folder.resolve("n")));
  }

  @Test
  void failuresOfAnExtensionHaveTheirStatusAndLeaveNoFile() throws IOException {
    String begin = "output.open().write(1); throw new ";
    Plugin.exporter("defect", begin + "IllegalStateException(\"oops\");")
        .writeTo(folder.resolve("extra/defect.jar"));
    Plugin.exporter("greedy", begin + "OutOfMemoryError();")
        .writeTo(folder.resolve("extra/greedy.jar"));
    Path out = Files.createDirectory(folder.resolve("out"));
    Product.run(out, "adjust", KADAJ, "--dropins=../extra", "--export=defect=a")
        .assertStatus(70, "tiepoint: error: a defect", "oops", "--debug");
    Outcome traced =
        Product.run(out, "adjust", KADAJ, "--dropins=../extra", "--export=defect=a", "--debug");
    assertTrue(traced.err().contains("\tat acme.Writer.write"), traced.err());
    Product.run(out, "adjust", KADAJ, "--dropins=../extra", "--export=greedy=a")
        .assertStatus(1, "MiB of memory", "TIEPOINT_JAVA_OPTS=-Xmx");
    assertArrayEquals(new String[0], out.toFile().list());
  }

  @Test
  void anInterruptedRunLeavesNothingBehind() throws IOException, InterruptedException {
    Plugin.exporter(
            "slow",
            "output.open().write(1); new java.io.File(\"../writing\").createNewFile();"
                + " while (true) { java.util.concurrent.locks.LockSupport.park(); }")
        .writeTo(folder.resolve("extra/slow.jar"));
    Path out = Files.createDirectory(folder.resolve("out"));
    ProcessBuilder command =
        Product.command(
            Product.HOME.resolve("bin/tiepoint"),
            out,
            "adjust",
            KADAJ,
            "--dropins=../extra",
            "--export=slow=a");
    command.environment().put("TMPDIR", out.toString());
    Product run = new Product(command);
    for (int tries = 0; tries < 600 && !Files.exists(folder.resolve("writing")); tries++) {
      Thread.sleep(100);
    }
    run.interrupt();
    run.finish().assertStatus(143, "tiepoint: interrupted");
    assertTrue(Files.exists(folder.resolve("writing")));
    assertArrayEquals(new String[0], out.toFile().list());
  }

  @Test
  void runsAtOnceShareNothingAndOnlyReadTheInstallation() throws IOException {
    Path home = folder.resolve("an installation");
    new Product(new ProcessBuilder("cp", "-R", Product.HOME.toString(), home.toString()))
        .finish()
        .assertStatus(0);
    Plugin.exporter("resident", "").writeTo(home.resolve("dropins/resident.jar"));
    Plugin.exporter("first", "").writeTo(folder.resolve("first/same.jar"));
    Plugin.exporter("second", "").writeTo(folder.resolve("second/same.jar"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/tiepoint"));
    Map<Path, Long> before = modificationTimes(home);

    Product first = new Product(Product.command(link, folder, "plugins", "--dropins=first"));
    Product second = new Product(Product.command(link, folder, "plugins", "--dropins=second"));
    assertEquals(List.of("first", "resident"), ours(first));
    assertEquals(List.of("resident", "second"), ours(second));
    assertEquals(List.of("resident"), ours(new Product(Product.command(link, folder, "plugins"))));
    assertEquals(before, modificationTimes(home));
    Path odd = Files.move(home, folder.resolve("100% #1")).resolve("bin/tiepoint");
    new Product(Product.command(odd, folder, "plugins"))
        .finish()
        .assertStatus(70, "a path with % or #");
  }

  private static List<String> ours(Product run) throws IOException {
    return Pattern.compile("\\(acme\\.(\\w+)\\)")
        .matcher(run.finish().assertStatus(0).out())
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static Map<Path, Long> modificationTimes(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }
}
