package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.cli.Main;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Writing the language. */
class ConvertTest {
  private static final String PLANE =
      """
      space = local
      point A  x = 0 m  y = 0 m
      point B  x = 100 m  y = 0 m
      point C  x = 50 m  y = 80 m
      horizontalDistance A C : 94.342 m  sigma = 2 mm + 2 ppm
      horizontalDistance B C : 94.337 m  covariance = [9] mm2
      off horizontalDistance A B : 100.3 m  sigma = 1 mm
      directions A  sigma = 5 cc {
        B :  0.0000 gon
        C : 64.4391 gon
      }
      group both {
        angle C A B : 64°00'37.5"
        off horizontalDistance A B : 99 m
        horizontalDistance A C : 94.339 m
        covariance = [[4] [0 1] [1.5 0.1 6]] arcsec2 mm2
      }
      fix A, B
      """;

  @Test
  void theLayoutIsAligned() {
    assertEquals(
        """
        format 1
        space = local

        network main {
          point A  x =   0 m  y =  0 m
          point B  x = 100 m  y =  0 m
          point C  x =  50 m  y = 80 m

          horizontalDistance     A C :  94.342 m  sigma = 2 mm + 2 ppm
          horizontalDistance     B C :  94.337 m  sigma = 3 mm
          off horizontalDistance A B : 100.300 m  sigma = 1 mm

          directions A  sigma = 5 cc {
            B :  0.0000 gon
            C : 64.4391 gon
          }

          group both {
            angle C A B : 64°00'37.5"
            off horizontalDistance A B : 99.000 m
            horizontalDistance     A C : 94.339 m
            covariance = lower [4,  0, 1,  1.5, 0.1, 6] mm2 arcsec2
          }

          fix A, B
        }
        """,
        Texts.text(Texts.converted(Texts.project(PLANE))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "instrument edm sigma = 4 mm\nhorizontalDistance B C : 94.34 m covariance = [1] mm2 instrument = edm"
      })
  void aRoundTripGivesTheSameAdjustment(String more) {
    Project project = Texts.project(PLANE + more, "varianceScale=2");
    Result before = Runs.adjust(project);
    Result after = Runs.adjust(Texts.converted(project));
    assertTrue(before.statistics().vtpv() > 0.1);
    assertEquals(before.statistics().vtpv(), after.statistics().vtpv(), 1e-7);
    assertEquals(before.statistics().degreesOfFreedom(), after.statistics().degreesOfFreedom());
    assertEquals(before.observations().size(), after.observations().size());
    assertEquals(before.point("C").position().x(), after.point("C").position().x(), 1e-10);
    assertEquals(
        before.point("C").covariance().sigma(1), after.point("C").covariance().sigma(1), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"levelling.tie", "free-plane.tie", "hybrid.tie", "reilly1973-synthetic.tie"})
  void theExamplesSurviveARoundTrip(String name) {
    Project project = Runs.read(List.of(Places.example(name)));
    Path copy = Texts.converted(project);
    Result before = Runs.adjust(project);
    Result after = Runs.adjust(copy);
    assertEquals(before.statistics().degreesOfFreedom(), after.statistics().degreesOfFreedom());
    assertEquals(
        before.statistics().vtpv(), after.statistics().vtpv(), 1e-5 * before.statistics().vtpv());
    for (PointResult point : before.points()) {
      for (int axis = 0; axis < 3; axis++) {
        assertEquals(
            point.position().get(axis),
            after.point(point.id()).position().get(axis),
            1e-7,
            point.id());
      }
    }
  }

  @Test
  void noNumberLosesDigits() {
    Random random = new Random(7);
    Project project = Texts.project("point A");
    Network network = project.getNetworks().get(0);
    for (int i = 0; i < 300; i++) {
      double raw = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 16);
      double seconds = Math.toRadians(Math.round(random.nextGaussian() * 1e8) / 3600e3);
      Group group = Elements.group(network, Source.NONE);
      Elements.measurement(network, Source.NONE, "heightDifference", List.of("A", "B"), raw)
          .setGroup(group);
      Elements.measurement(
              network, Source.NONE, "azimuth", List.of("A", "B"), i % 2 == 0 ? raw : seconds)
          .setGroup(group);
      group.setCovariance(new double[] {raw * raw, raw * seconds / 3, seconds * seconds});
    }
    List<Measurement> back =
        Runs.read(List.of(Texts.converted(project))).getNetworks().get(0).getMeasurements();
    assertEquals(600, back.size());
    for (int i = 0; i < back.size(); i++) {
      Measurement original = network.getMeasurements().get(i);
      assertClose(original.getValues(), back.get(i).getValues());
      assertClose(original.getGroup().getCovariance(), back.get(i).getGroup().getCovariance());
    }
  }

  @Test
  void optionsOfTheCommandLineStayInForce() {
    Project project =
        Texts.project(
            Texts.SAMPLE,
            "ellipsoid=GRS80",
            "hold=rz, scale = 2 ppm",
            "title=a = b // {c",
            "encoding=UTF-8");
    Project back = Runs.read(List.of(Texts.converted(project)));
    assertEquals(
        Map.of("ellipsoid", "GRS80", "hold", "[rz, scale = 2 ppm]", "title", "\"a = b // {c\""),
        Texts.options(back));
    assertEquals(Map.of(), Texts.options(back.getDefinitions().get(1)));
    assertEquals(Map.of(), Texts.options(back.getCombinations().get(0)));
  }

  @Test
  void pathsStayRightInAnotherFolder(@TempDir Path folder) throws IOException {
    Path input = Files.writeString(folder.resolve("a.tie"), "geoid = \"grids/g.gsb\"");
    Path output = Files.createDirectory(folder.resolve("out")).resolve("b.tie");
    Runs.TIEPOINT.convert(Runs.read(List.of(input)), output, new Diagnostics());
    assertEquals("format 1\ngeoid = \"../grids/g.gsb\"\n", Files.readString(output));
  }

  @Test
  void impliedPointsLongListsAndScatteredGroups() {
    Project project =
        Texts.project("point A\npoint B x = 2 m\ndirections A { B : 1 gon }\ndistance A B : 1 m");
    Network network = project.getNetworks().get(0);
    for (String name : List.of("A", "B", "C", "C")) {
      Elements.point(network, Source.NONE, name, CoordinateForm.CARTESIAN, 7, 8, 9)
          .setImplied(true);
    }
    Measurement late =
        Elements.measurement(network, Source.NONE, "direction", List.of("A", "C"), 1);
    late.setGroup(network.getGroups().get(0));
    Elements.set(late, "sigma", Math.toRadians(1.5 / 3600), Quantity.ANGLE);
    List<String> many =
        IntStream.range(0, 300).mapToObj(i -> i % 2 == 0 ? "point" : "P " + i).toList();
    Elements.constraint(network, Source.NONE, ConstraintKind.INNER, many, List.of("up"));

    Network back = Runs.read(List.of(Texts.converted(project))).getNetworks().get(0);
    assertEquals(
        List.of(7.0, 2.0, 7.0),
        back.getPoints().stream().map(point -> point.getCoordinates()[0]).toList());
    assertSame(back.getMeasurements().get(0).getGroup(), back.getMeasurements().get(1).getGroup());
    assertEquals(Map.of("sigma", "1.5 arcsec"), Texts.options(back.getMeasurements().get(1)));
    assertEquals(many, back.getConstraints().get(0).getPoints());
  }

  @Test
  void whatCannotBeWrittenLeavesNoFile(@TempDir Path folder) {
    Project project = Texts.project("point A");
    Elements.point(project.getNetworks().get(0), new Source("old.csv", 4), "two\nlines");
    Path output = folder.resolve("new.tie");
    Runs.assertRefused(
        () -> Runs.TIEPOINT.convert(project, output, new Diagnostics()),
        "old.csv:4: error: the language cannot hold a name");
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void theCommand(@TempDir Path folder) throws IOException {
    String input = Files.writeString(folder.resolve("a.tie"), PLANE).toString();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertEquals(
        0, Main.run(out, err, "convert", input, "--to", folder.resolve("b.tie").toString()));
    assertTrue(out.toString().contains("3 points and 8 observations"), out.toString());
    assertEquals(1, Main.run(out, err, "convert", input, "--to", input));
    assertEquals(PLANE, Files.readString(Path.of(input)));
    assertEquals(
        1, Main.run(out, err, "convert", input, "--to", folder.resolve("b.doc").toString()));
    assertTrue(err.toString().contains("names no format that can be written"), err.toString());
    assertEquals(2, Main.run(out, err, "convert", input));
  }

  private static void assertClose(double[] expected, double[] actual) {
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], 2e-15 * Math.abs(expected[i]));
    }
  }
}
