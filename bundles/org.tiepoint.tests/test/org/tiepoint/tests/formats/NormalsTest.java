package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.io.NormalsFile;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** Parts that are reduced apart and then added give the solution of one step. */
class NormalsTest {
  @TempDir Path folder;

  private Path reduce(Project project, String kept, String name) {
    Runs.TIEPOINT.reduce(project, kept, folder.resolve(name), new Diagnostics(), Progress.NONE);
    return folder.resolve(name);
  }

  private static void assertEqual(Result whole, Result added, double metres) {
    assertEquals(whole.statistics().degreesOfFreedom(), added.statistics().degreesOfFreedom());
    assertEquals(whole.statistics().unknowns(), added.statistics().unknowns());
    assertEquals(1, added.statistics().vtpv() / whole.statistics().vtpv(), 1e-5);
    for (PointResult point : added.points()) {
      Printed.assertClose(whole.point(point.id()).position(), point.position(), metres);
      assertEquals(
          whole.point(point.id()).covariance().sigma(0), point.covariance().sigma(0), metres);
    }
    for (ParameterResult each : added.parameters()) {
      assertEquals(
          whole.parameter(each.name()).value(), each.value(), 1e-3 * each.sigma(), each.name());
      assertEquals(
          whole.parameter(each.name()).sigma(), each.sigma(), 1e-3 * each.sigma(), each.name());
    }
  }

  /** A ladder of distances, cut at a rung. Neither half has a datum. */
  private static String ladder(int from, int to) {
    StringBuilder text = new StringBuilder("sigma = 2 mm\n");
    for (int i = 2 * from; i < 2 * to + 2; i++) {
      text.append("point P%d  x = %d m  y = %d m\n".formatted(i, i / 2 * 300, i % 2 * 400));
      for (int j = Math.max(2 * from, i / 2 * 2 - 2); j < i && (i / 2 > from || from == 0); j++) {
        text.append(
            "horizontalDistance P%d P%d : %s m\n"
                .formatted(
                    j,
                    i,
                    Math.hypot((i / 2 - j / 2) * 300, (i % 2 - j % 2) * 400)
                        + 0.002 * Math.sin(7 * i + j * j)));
      }
    }
    return text.toString();
  }

  @Test
  void halvesWithoutADatumSubstituteBack() {
    String datum = "fix P0\nfix P1 in [x]\n";
    Result whole = Runs.adjustText(ladder(0, 6) + datum);
    Path right =
        reduce(Runs.read(List.of(Runs.write("b.tie", ladder(3, 6)))), "P6, P7", "right.neq");
    Path left =
        reduce(
            Runs.read(List.of(Runs.write("a.tie", ladder(0, 3) + datum))), "[P6, P7]", "left.neq");
    assertEqual(whole, Runs.adjust(List.of(left, right)), 1e-6);
    Result back = Runs.adjust(List.of(Runs.write("b.tie", ladder(3, 6)), left));
    assertEquals(8, back.points().size());
    assertEqual(whole, back, 1e-6);
    Runs.assertRefused(() -> Runs.adjust(right), "has no datum");
    Runs.assertRefused(
        () -> reduce(Runs.read(List.of(Runs.write("b.tie", ladder(3, 6)))), "P6", "bad.neq"),
        "the kept unknowns do not determine point");
  }

  @Test
  void aWeightScalesTheSet() {
    Path left =
        reduce(
            Runs.read(List.of(Runs.write("a.tie", ladder(0, 3) + "fix P0, P1\n"))),
            "P7",
            "left.neq");
    Result plain = Runs.adjust(left);
    Result heavy = Runs.adjustText("import " + Value.quote(left.toString()) + " weight = 4\n");
    assertEquals(
        plain.point("P7").covariance().sigma(1) / 2,
        heavy.point("P7").covariance().sigma(1),
        1e-12);
    assertEquals(4 * plain.statistics().vtpv(), heavy.statistics().vtpv(), 1e-9);
  }

  @Test
  void theFourSystemsOfTheEarthModel() {
    List<Path> example = List.of(Places.example("lerch1974-earth-model.tie"));
    Result whole = Runs.adjust(example);
    List<Path> parts = new ArrayList<>();
    // Stored equations are linear, so all parts start from a first solution.
    Runs.TIEPOINT.export(whole, "icgem", folder.resolve("start.gfc"));
    String start = "gravityField=" + Value.quote(folder.resolve("start.gfc").toString());
    for (String types : List.of("arc.*", "satelliteDirection", "meanAnomaly", "vector|distance")) {
      Project project = Runs.read(example, start);
      Network network = project.getNetworks().get(0);
      network
          .getPoints()
          .forEach(
              point -> point.setCoordinates(whole.point(point.getName()).position().toArray()));
      network.getMeasurements().removeIf(each -> !each.getType().matches(types));
      Stream<String> points =
          network.getMeasurements().stream()
              .flatMap(each -> Stream.of(each.getPoints()))
              .distinct();
      parts.add(
          reduce(
              project,
              Stream.concat(
                      points, Stream.of("C_*", "S_*").filter(each -> types.matches("arc.*|mean.*")))
                  .toList()
                  .toString(),
              parts.size() + ".neq"));
    }
    assertEqual(Runs.adjust(example, start), Runs.adjust(parts), 1e-4);
  }

  /**
   * Lerch's block structure with arbitrary derivatives: each group's own unknowns are eliminated.
   */
  @Test
  void theRecomputedCombinationOfLerch() throws IOException {
    List<Path> parts = new ArrayList<>();
    for (List<Printed> rows :
        Printed.lerch("sim-combination-input").stream()
            .collect(Collectors.groupingBy(row -> row.text("system") + row.text("group")))
            .values()) {
      List<String> names =
          rows.get(0).cells().keySet().stream()
              .filter(
                  name ->
                      name.matches("[czxn]\\d")
                          && rows.stream().anyMatch(row -> Math.abs(row.number(name)) > 0))
              .toList();
      ToDoubleBiFunction<String, String> product =
          (a, b) ->
              rows.stream()
                  .mapToDouble(
                      row -> row.number(a) * row.number(b) / Math.pow(row.number("sigma"), 2))
                  .sum();
      Path full = folder.resolve("full" + parts.size());
      NormalsFile.write(
          new NormalSet(
              new Space.Geocentric(Ellipsoid.GRS80),
              Map.of(),
              names.stream()
                  .<NormalSet.Term>map(name -> new NormalSet.Named(name, Unit.of(""), 0))
                  .toList(),
              Covariance.of(
                  names.size(), (i, j) -> product.applyAsDouble(names.get(i), names.get(j))),
              names.stream().map(name -> product.applyAsDouble(name, "misclosure")).toList(),
              product.applyAsDouble("misclosure", "misclosure"),
              rows.size(),
              0),
          Files.newOutputStream(full));
      parts.add(
          reduce(
              Runs.read(List.of(full)),
              names.stream().filter(name -> name.charAt(0) != 'n').toList().toString(),
              parts.size() + ".neq"));
    }
    Result result = Runs.adjust(parts);
    for (Printed row : Printed.lerch("sim-combination-recomputed")) {
      assertEquals(row.number("value"), result.parameter(row.text("parameter")).value(), 1e-8);
      assertEquals(row.number("sigma"), result.parameter(row.text("parameter")).sigma(), 1e-8);
    }
  }
}
