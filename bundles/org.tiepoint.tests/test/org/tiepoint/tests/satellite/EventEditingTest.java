package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** What becomes of rays that miss, of thin events and of wrong statements. */
class EventEditingTest {
  private static final Map<String, Xyz> STATIONS =
      new TreeMap<>(
          Map.of(
              "A", new Xyz(1_130_751, -4_830_822, 3_994_699),
              "B", new Xyz(-2_127_841, -3_785_839, 4_656_032),
              "C", new Xyz(-2_160_990, -5_642_693, 2_035_359),
              "D", new Xyz(1_280_811, -6_250_938, -10_815),
              "E", new Xyz(1_130_951, -4_830_822, 3_994_699)));
  private static final Xyz SATELLITE = new Xyz(-1e6, -9e6, 5e6);

  @Test
  void aRayThatMissesIsLeftOutWithAWarning() {
    String rays = ray("A", 0) + ray("B", 0) + ray("C", 0) + ray("D", 1000);
    Result result = adjust(rays);
    assertEquals(List.of("D"), unused(result));
    assertEquals(0, result.statistics().vtpv(), 1e-9);
    assertEquals("misses", Printed.rows(result.tables(), "leftOut").get(0).text("reason"));
    assertTrue(
        result
            .warnings()
            .get(0)
            .toString()
            .contains("input.tie:4: warning: left out 1 observation of station D"));
    assertEquals(List.of(), unused(adjust(rays, "rayTolerance=1 deg")));
  }

  @Test
  void raysThatMeetBehindTheCamerasAreLeftOut() {
    String backwards =
        Stream.of("A", "B")
            .map(name -> direction(name, STATIONS.get(name).minus(SATELLITE), 0))
            .collect(Collectors.joining());
    assertEquals(List.of("A", "B"), unused(adjust(backwards)));
  }

  @Test
  void parallelAndLoneRaysAreLeftOut() {
    assertEquals(
        "parallel",
        Printed.rows(adjust(ray("A", 0) + ray("E", 0)).tables(), "leftOut").get(0).text("reason"));
    assertEquals(
        "alone",
        Printed.rows(adjust(ray("A", 0) + range("B")).tables(), "leftOut").get(0).text("reason"));
  }

  @ParameterizedTest
  @CsvSource({"'',ABCD,1", "A,BC,1", "A,ABD,2", "AE,B,2", "AB,A,2"})
  void rangesPlaceASatelliteThatRaysCannot(String cameras, String lasers, int redundancy) {
    String text =
        cameras
                .chars()
                .mapToObj(name -> ray(Character.toString(name), 0))
                .collect(Collectors.joining())
            + lasers
                .chars()
                .mapToObj(name -> range(Character.toString(name)))
                .collect(Collectors.joining());
    assertEquals(redundancy, adjust(text, "eventForm=coplanarity").statistics().degreesOfFreedom());
    Result result = adjust(text, "recover=true");
    assertEquals(redundancy, result.statistics().degreesOfFreedom());
    Printed.assertClose(
        SATELLITE,
        Xyz.of(result.parameters().stream().mapToDouble(ParameterResult::value).toArray()),
        1e-4);
  }

  @Test
  void allWrongStatementsAreReportedInOneRun() {
    Runs.assertRefused(
        () ->
            adjust(
                ray("A", 0)
                    + ray("A", 0)
                    + """
                    satelliteDirection B : 10 100 deg event = 1 sigma = 1 arcsec
                    satelliteDirection C : 10 10 deg sigma = 1 arcsec
                    satelliteRange C : -5 km event = 1 sigma = 1 m
                    celestialDirection D : 10 10 deg event = 1 sigma = 1 arcsec
                    celestialDirection D : 10 10 deg event = 2 sigma = 1 arcsec siderealTime = 0 poleX = 0.2 deg
                    satelliteDirection E : 10 10 deg event = 3
                    """),
        ":2: error: station A has already seen image 1 of event 1",
        ":3: error: a declination",
        ":4: error: the option event is missing",
        ":5: error: a range must be positive",
        ":6: error: the option siderealTime is missing",
        ":7: error: poleX",
        ":8: error: satelliteDirection E has no sigma");
  }

  @Test
  void stationsNeedGeocentricStartCoordinates() {
    Runs.assertRefused(
        () -> adjust(ray("A", 0) + "point F\n" + ray("B", 0).replace(" B ", " F ")),
        "station F",
        "start coordinates");
    Runs.assertRefused(
        () -> adjust(ray("A", 0) + ray("B", 0), "space=local"), "needs an ellipsoid");
  }

  @Test
  void twoNetworksMayUseTheSameEventNames() {
    String network = " {\n" + text(ray("A", 0) + ray("B", 0)) + "}\n";
    Result result =
        Runs.adjustText("network one" + network + "network two" + network, "recover=true");
    assertEquals(6, result.parameters().size());
    assertEquals(SATELLITE.x(), result.parameter("two.satellite.1.1.x").value(), 1e-4);
  }

  private static Result adjust(String observations, String... settings) {
    return Runs.adjustText(text(observations), settings);
  }

  private static String text(String observations) {
    return observations + Printed.points(STATIONS) + "weight A, B, C, D, E sigma = 1 m\n";
  }

  private static String ray(String station, double arcseconds) {
    return direction(station, SATELLITE.minus(STATIONS.get(station)), arcseconds);
  }

  private static String direction(String station, Xyz line, double arcseconds) {
    double[] angles = Plate.direction(line);
    return "satelliteDirection %s : %s %s rad event = 1 sigma = 1 arcsec\n"
        .formatted(station, angles[0] + arcseconds * Plate.ARCSEC, angles[1]);
  }

  private static String range(String station) {
    return "satelliteRange %s : %s m event = 1 sigma = 1 m\n"
        .formatted(station, SATELLITE.minus(STATIONS.get(station)).norm());
  }

  private static List<String> unused(Result result) {
    return result.observations().stream()
        .filter(each -> !each.used())
        .map(each -> each.points().get(0))
        .toList();
  }
}
