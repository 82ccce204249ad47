package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** The synthetic network, against solutions computed independently from the report's equations. */
class SyntheticNetworkTest {
  private static final Path EXAMPLE = Places.example("reilly1973-synthetic.tie");

  @ParameterizedTest
  @ValueSource(strings = {"observation", "condition", "coplanarity"})
  void everyFormGivesTheConstrainedRun(String form) {
    Result result = Runs.adjust(EXAMPLE, "eventForm=" + form);
    assertEquals(308.867, result.statistics().vtpv(), 0.001);
    assertEquals(315, result.statistics().degreesOfFreedom());
    assertRun("constrained", result);
  }

  @ParameterizedTest
  @CsvSource({
    "thin,images-1357,observation",
    "thin,images-1357,coplanarity",
    "uncorrelated,uncorrelated,condition"
  })
  void remediesGiveTheirRuns(String remedy, String run, String form) {
    assertRun(run, Runs.adjust(EXAMPLE, "plateRemedy=" + remedy, "eventForm=" + form));
  }

  @ParameterizedTest
  @CsvSource({"observation,inner", "condition,'inner translation, scale'", "coplanarity,inner"})
  void directionsLeaveOriginAndScaleFree(String form, String inner) {
    Result result = Runs.adjustText(Plate.network(Plate.synthetic()) + inner, "eventForm=" + form);
    assertEquals(4, result.statistics().datumDefect());
    assertEquals(List.of(), result.warnings());
    assertRun("free", result);
  }

  @Test
  void aNetworkWithoutADatumIsRefused() {
    Runs.assertRefused(() -> Runs.adjustText(Plate.network(Plate.synthetic())), "scale");
  }

  @Test
  void theFormsGiveTheSameResidualsAndRedundancies() {
    Result plain = Runs.adjust(EXAMPLE);
    for (String form : List.of("condition", "coplanarity")) {
      Iterator<ObservationResult.Component> others =
          components(Runs.adjust(EXAMPLE, "eventForm=" + form)).iterator();
      for (ObservationResult.Component one : components(plain)) {
        ObservationResult.Component other = others.next();
        assertEquals(one.residual(), other.residual(), 1e-4 * one.sigma());
        assertEquals(one.redundancy(), other.redundancy(), 1e-4);
      }
    }
    assertEquals(
        315,
        components(plain).stream().mapToDouble(ObservationResult.Component::redundancy).sum(),
        1e-6);
  }

  @Test
  void theOrderOfThePlatesDoesNotMatter() {
    List<Plate> plates = Plate.synthetic();
    Collections.shuffle(plates, new Random(1));
    assertRun("free", Runs.adjustText(Plate.network(plates) + "inner", "eventForm=coplanarity"));
  }

  @Test
  void recoveredSatellitesLieOnTheAdjustedRays() {
    assertEquals(List.of(), Runs.adjust(EXAMPLE).parameters());
    Result result = Runs.adjust(EXAMPLE, "recover=true");
    assertEquals(26 * 7 * 3, result.parameters().size());
    Xyz satellite =
        Xyz.of(
            "xyz"
                .chars()
                .mapToDouble(c -> result.parameter("satellite.1.1." + (char) c).value())
                .toArray());
    ObservationResult ray =
        result.observations().stream()
            .filter(each -> "satelliteDirection".equals(each.type()))
            .findFirst()
            .orElseThrow();
    double[] angles = Plate.direction(satellite.minus(result.point("2").position()));
    for (int i = 0; i < 2; i++) {
      assertEquals(
          ray.components().get(i).observed() + ray.components().get(i).residual(),
          angles[i],
          1e-11);
    }
  }

  @Test
  void screenedBaselinesAreComparedWithTheFreeSolution() {
    Map<String, Xyz> free =
        Printed.positions(Printed.reilly("sim-solutions-recomputed", "run", "free"));
    double chord = free.get("2").minus(free.get("3")).norm();
    Result result =
        Runs.adjustText(
            Plate.network(Plate.synthetic())
                + "inner\nscaleBaseline 2 3 : %s m sigma = 3.5 m\nscaleBaseline 2 3 : %s m sigma = 3.5 m"
                    .formatted(chord - 5, chord + 40),
            "screen=true");
    assertRun("free", result);
    List<Printed> lines = Printed.rows(result.tables(), "baselines");
    assertEquals(5, lines.get(0).number("difference"), 0.002);
    assertEquals(
        Math.hypot(lines.get(0).number("sigmaAdjusted"), 3.5),
        lines.get(0).number("sigmaDifference"),
        1e-9);
    assertEquals(
        List.of("false", "true"), lines.stream().map(line -> line.text("suspect")).toList());
    assertEquals(
        -35, Printed.rows(result.tables(), "baselineSum").get(0).number("difference"), 0.004);
    assertEquals(1, result.warnings().size());
    assertEquals(2, result.observations().stream().filter(each -> !each.used()).count());
  }

  /** A chord's test has the same outcome whether or not the chord took part. */
  @Test
  void aUsedBaselineIsTestedLikeAScreenedOne() {
    String network =
        Plate.network(Plate.synthetic())
            + "inner\nscaleBaseline 3 111 : 1425876.189 m sigma = 1.6 m\n"
            + "scaleBaseline 2 3 : 3485378.075 m sigma = 3.5 m screen = ";
    double[] tests =
        Stream.of("true", "false")
            .map(
                screen ->
                    Printed.rows(Runs.adjustText(network + screen).tables(), "baselines").get(1))
            .mapToDouble(line -> line.number("difference") / line.number("sigmaDifference"))
            .toArray();
    assertEquals(tests[0], tests[1], 1e-4);
  }

  private static List<ObservationResult.Component> components(Result result) {
    return result.observations().stream().flatMap(each -> each.components().stream()).toList();
  }

  private static void assertRun(String run, Result result) {
    List<Printed> rows = Printed.reilly("sim-solutions-recomputed", "run", run);
    assertEquals(rows.size(), result.points().size());
    assertEquals(rows.get(0).number("vpv"), result.statistics().vtpv(), 0.001);
    assertEquals(rows.get(0).number("dof"), result.statistics().degreesOfFreedom());
    rows.forEach(row -> assertStation(row, result));
  }

  /** Within 1 mm of the reference, so that any two forms are within 2 mm of each other. */
  static void assertStation(Printed row, Result result) {
    PointResult point = result.point(row.text("station"));
    Printed.assertClose(row.xyz(""), point.position(), 0.001);
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(1, point.covariance().sigma(axis) / row.xyz("s").get(axis), 0.001);
    }
  }
}
