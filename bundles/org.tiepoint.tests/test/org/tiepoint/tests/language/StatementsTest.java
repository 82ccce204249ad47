package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.model.CombinationRequest;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Group;
import org.tiepoint.model.Located;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** What each statement becomes in the model. */
class StatementsTest {
  private static final double GON = Math.PI / 200;

  @Test
  void definitionsNetworksAndCombinations() {
    Project project = Texts.project(Texts.SAMPLE);
    assertEquals(Map.of("title", "\"All: of {it}\""), Texts.options(project));
    Definition ellipsoid = project.getDefinitions().get(0);
    assertEquals("ellipsoid E", ellipsoid.getKind() + " " + ellipsoid.getName());
    assertEquals(Map.of("a", "6378200 m", "inverseFlattening", "298.3"), Texts.options(ellipsoid));
    assertEquals(Map.of("ellipsoid", "E"), Texts.options(project.getDefinitions().get(1)));
    assertEquals(List.of("n", "m"), project.getNetworks().stream().map(Network::getName).toList());
    Network network = project.getNetworks().get(0);
    assertEquals("D", network.getDatum());
    assertEquals(Map.of("sigma", "2 mm + 2 ppm"), Texts.options(network.getDefinitions().get(0)));
    CombinationRequest request = project.getCombinations().get(0);
    assertEquals(
        "[n] m bursa", request.getSources() + " " + request.getTarget() + " " + request.getModel());
    assertEquals(Map.of("hold", "[rx, scale = 1 ppm]"), Texts.options(request));
  }

  @Test
  void everythingKnowsItsLine() {
    Project project = Texts.project(Texts.SAMPLE);
    List<String> lines = Texts.SAMPLE.lines().toList();
    project
        .eAllContents()
        .forEachRemaining(
            element -> {
              Located located = (Located) element;
              assertTrue(located.getFile().endsWith("input.tie"));
              String line = lines.get(located.getLine() - 1);
              if (located instanceof Setting setting) {
                assertTrue(line.contains(setting.getName() + " = "), line);
              }
            });
    assertEquals(
        List.of(11, 12, 14, 15, 18, 19),
        project.getNetworks().get(0).getMeasurements().stream().map(Located::getLine).toList());
    Point point = Texts.network("point A  a = [1\n2\n]  b = 3").getPoints().get(0);
    assertEquals(3, point.getSettings().get(1).getLine());
  }

  @Test
  void points() {
    List<Point> points = Texts.network(Texts.SAMPLE).getPoints();
    assertArrayEquals(
        new double[] {
          Math.toRadians(39 + 13 / 60.0 + 26.686 / 3600),
          -Math.toRadians(98 + 32 / 60.0 + 30.506 / 3600),
          599.4
        },
        points.get(0).getCoordinates(),
        1e-15);
    assertFalse(points.get(0).isOrthometric());
    assertTrue(points.get(1).isOrthometric());
    assertEquals(CoordinateForm.CARTESIAN, points.get(2).getForm());
    assertNull(points.get(3).getCoordinates());
    Point projected = Texts.network("point P northing = 2 km, easting = 1 ft").getPoints().get(0);
    assertEquals(CoordinateForm.PROJECTED, projected.getForm());
    assertArrayEquals(new double[] {0.3048, 2000, Double.NaN}, projected.getCoordinates());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "51025",
        "A-12",
        "1.10",
        "007",
        "Łódź",
        "BM#4",
        "a/b",
        "O'Neil",
        "\"ST. JOHNS\"",
        "\"a: [b] // {\"",
        "point",
        "fix",
        "off",
        "in",
        "as",
        "over",
        "network",
        "format",
        "group",
        "covariance",
        "sigma",
        "m"
      })
  void anyNameServesEverywhere(String written) {
    String text =
        """
        point @  x = 1 m
        distance @ B : 1 m
        directions @ {
          B : 0 gon
        }
        distances {
          @ B : 1 m
          off @ B : 1 m
        }
        fix @
        weight B, @ in [up]  sigma = 1 mm
        inner over [@]
        """
            .replace("@", written);
    String name = written.replace("\"", "");
    Project project = Texts.project(text);
    for (Project each : List.of(project, Runs.read(List.of(Texts.converted(project))))) {
      Network network = each.getNetworks().get(0);
      assertEquals(name, network.getPoints().get(0).getName());
      network
          .getMeasurements()
          .forEach(one -> assertArrayEquals(new String[] {name, "B"}, one.getPoints()));
      assertEquals(
          List.of(true, true, true, false),
          network.getMeasurements().stream().map(Measurement::isEnabled).toList());
      assertEquals(
          List.of(List.of(name), List.of("B", name), List.of(name)),
          network.getConstraints().stream().map(Constraint::getPoints).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-22.5 deg",
        "-22.5°",
        "-22°30'",
        "-22° 30' 00\"",
        "22°30′00″ W",
        "−22d30m0s",
        "-22d 30m 0s",
        "-25gon",
        "-0.39269908169872414 rad"
      })
  void angles(String angle) {
    assertEquals(
        -Math.PI / 8,
        Texts.measurement("azimuth A B : " + angle + " sigma = 1 cc").getValues()[0],
        1e-15);
  }

  @Test
  void blocksAndGroups() {
    Network network = Texts.network(Texts.SAMPLE);
    List<Measurement> all = network.getMeasurements();
    assertEquals(
        List.of(true, false, true, false, true, true),
        all.stream().map(Measurement::isEnabled).toList());
    Group set = network.getGroups().get(0);
    assertEquals("s1", set.getName());
    assertEquals(Map.of("sigma", "3 cc"), Texts.options(set));
    assertSame(set, all.get(3).getGroup());
    assertArrayEquals(new String[] {"A", "007"}, all.get(3).getPoints());
    assertEquals(52.3411 * GON, all.get(3).getValues()[0], 1e-15);
    assertTrue(Double.isNaN(all.get(4).getValues()[0]));
    double cc = GON / 1e4;
    assertArrayEquals(
        new double[] {1e-6, 0.5e-3 * cc, 25 * cc * cc},
        all.get(4).getGroup().getCovariance(),
        1e-21);
    assertFalse(Texts.measurement("off distances A { B : 1 m }").isEnabled());
    assertFalse(Texts.measurement("off group { distance A B : 1 m }").isEnabled());
    assertEquals("distance", Texts.measurement("slopeDistance A B : 1 m").getType());
  }

  @Test
  void constraints() {
    List<String> constraints =
        Texts.network(Texts.SAMPLE).getConstraints().stream()
            .map(
                each ->
                    each.getKind()
                        + " "
                        + each.getPoints()
                        + each.getComponents()
                        + each.getMotions()
                        + Texts.options(each))
            .toList();
    assertEquals(
        List.of(
            "FIX [A][north, east][]{}",
            "WEIGHT [007][][]{sigma=[1, 2, 3] mm}",
            "INNER [A, off][][translation, scale]{}"),
        constraints);
    for (String points : List.of("A B C", "A, B, C", "[A, B, C]", "[\nA,\nB // note\nC\n]")) {
      assertEquals(
          List.of("A", "B", "C"),
          Texts.network("fix " + points).getConstraints().get(0).getPoints());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "covariance = [9, 3, -6, 3, 4, 1.2, -6, 1.2, 36] mm2",
        "covariance = lower [9, 3, 4, -6, 1.2, 36] mm^2",
        "covariance = upper [9 3 -6 4 1.2 36] mm²",
        "covariance = [[9], [3, 4], [-6, 1.2, 36]] mm2",
        "covariance = [9 3 -6; 4 1.2; 36] mm2",
        "covariance = [\n9e-6 3e-6 -6e-6 // x\n\n4e-6 1.2e-6\n36e-6\n] m2",
        "sigma = [3, 2, 6] mm  correlation = [0.5, -0.33333333333333333, 0.1]",
        "correlation = lower [1, 0.5, 1, -0.33333333333333333, 0.1, 1]\nsigma = [3 mm, 0.2 cm, 6 mm]"
      })
  void covariances(String options) {
    Group group =
        Texts.network("distances A {\nB : 1 m\nC : 1 m\nD : 1 m\n" + options + "\n}")
            .getGroups()
            .get(0);
    assertArrayEquals(
        new double[] {9e-6, 3e-6, 4e-6, -6e-6, 1.2e-6, 36e-6}, group.getCovariance(), 1e-19);
    assertEquals(Map.of(), Texts.options(group));
  }

  @Test
  void correlationsWithoutTheDiagonal() {
    String block =
        "distances A { B : 1 m\nC : 1 m\nD : 1 m\nE : 1 m\nsigma = 1 m  correlation = %s }";
    double[] expected = {1, .1, 1, .2, .4, 1, .3, .5, .6, 1};
    for (String matrix : List.of("upper [.1 .2 .3 .4 .5 .6]", "[[.1] [.2 .4] [.3 .5 .6]]")) {
      assertArrayEquals(
          expected, Texts.network(block.formatted(matrix)).getGroups().get(0).getCovariance());
    }
  }

  @Test
  void lineEndsTabsAndMarks() {
    String expected = Texts.text(Texts.converted(Texts.project(Texts.SAMPLE)));
    for (String text :
        List.of(
            Texts.SAMPLE.replace("\n", "\r\n"),
            Texts.SAMPLE.replace("\n", "\r"),
            Texts.SAMPLE.replace("  ", "\t").replace("\n", " \n\n"),
            Texts.SAMPLE.replace("  ", "\u00a0"),
            Texts.SAMPLE.replace(" = ", "=").replace(" : ", ":").replace("scale=", "scale = "),
            Texts.SAMPLE.replaceAll("(?m)^ +", ""),
            "\ufeff" + Texts.SAMPLE.strip())) {
      assertEquals(expected, Texts.text(Texts.converted(Texts.project(text))));
    }
  }

  @Test
  void aWholeFileServesAsOneNetworkOfAnother() {
    String example = Value.quote(Places.example("kadaj2016.tie").toString());
    assertEquals(
        9,
        Runs.adjustText("network gnss { import " + example + " }").statistics().degreesOfFreedom());
    String part = Value.quote(Runs.write("part.tie", "point A\ntolerance = 1 mm").toString());
    assertEquals(
        List.of(
            "2: tolerance is an option of the whole run, and has no effect in a file that is read into a network; set it in the outermost file"),
        Texts.messages("network a { import " + part + " }"));
  }

  @Test
  void otherFiles(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(
        folder.resolve("sub/common.tie"),
        "datum D { ellipsoid = GRS80 }\nnetwork a { include \"rows.tie\" }");
    Files.writeString(folder.resolve("sub/rows.tie"), "space = local\npoint A\ndistance A B : 1 m");
    Files.writeString(folder.resolve("one.txt"), "network x on D {\n  point C\n}");
    Path main =
        Files.writeString(
            folder.resolve("main.tie"),
            "include \"sub/common.tie\"\noff import \"sub/rows.tie\" sigma = 2 mm\nnetwork b { import \"one.txt\" }");
    Project project = Runs.read(List.of(main));
    List<Network> networks = project.getNetworks();
    assertEquals(List.of("a", "main", "b"), networks.stream().map(Network::getName).toList());
    assertEquals(1, project.getDefinitions().size());
    assertEquals(Map.of("space", "local"), Texts.options(networks.get(0)));
    Measurement imported = networks.get(1).getMeasurements().get(0);
    assertEquals(new Source(folder.resolve("sub/rows.tie").toString(), 3), Source.of(imported));
    assertEquals(Map.of("sigma", "2 mm"), Texts.options(imported));
    assertFalse(imported.isEnabled());
    assertEquals("D", networks.get(2).getDatum());

    Files.writeString(
        folder.resolve("one.txt"),
        "network x {\n}\nnetwork y {\n}\ncombine x -> y using bursa\ninclude \"main.tie\"");
    Runs.assertRefused(
        () -> Runs.read(List.of(main)),
        "one.txt:3: error: this file is read into network b",
        "one.txt:5: error: this file is read into one network",
        "in a circle: main.tie -> one.txt -> main.tie");
  }
}
