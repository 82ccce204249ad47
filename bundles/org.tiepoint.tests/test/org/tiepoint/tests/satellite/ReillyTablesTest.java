package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.observations.satellite.AngleFrame;
import org.tiepoint.observations.satellite.EllipsoidFit;
import org.tiepoint.observations.satellite.Intersection;
import org.tiepoint.observations.satellite.Ray;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** The printed tables of Reilly et al. (1973), to the precision that their rounding allows. */
class ReillyTablesTest {
  private final Map<String, Xyz> start =
      Printed.positions(Printed.reilly("approx-cartesian-published"));
  private final List<Printed> preferred = Printed.reilly("bcd6-coordinates-published");

  @Test
  void theGeodeticStartCoordinatesAreTheCartesianOnes() {
    List<Printed> rows =
        Printed.reilly("approx-geodetic-published").stream()
            .filter(row -> !Double.isNaN(row.number("lon_deg") + row.number("h_m")))
            .toList();
    assertEquals(47, rows.size());
    rows.forEach(
        row ->
            Printed.assertClose(
                start.get(row.text("station")), Printed.BC4.cartesian(geodetic(row)), 0.06));
  }

  @Test
  void thePreferredSolutionHasItsGeodeticCoordinates() {
    assertEquals(49, preferred.size());
    preferred.forEach(row -> assertGeodetic(row, 0.006 / 3600, 0.015));
  }

  @Test
  void theErrorEllipsoidsGiveTheCartesianSigmas() {
    for (Printed row : preferred) {
      List<Xyz> horizon = geodetic(row).horizon();
      List<Xyz> axes = new ArrayList<>();
      for (int i = 1; i <= 3; i++) {
        double altitude = Math.toRadians(row.number("alt" + i + "_deg"));
        double azimuth = Math.toRadians(row.number("az" + i + "_deg"));
        axes.add(
            horizon
                .get(0)
                .times(Math.cos(azimuth))
                .plus(horizon.get(1).times(Math.sin(azimuth)))
                .times(Math.cos(altitude))
                .plus(horizon.get(2).times(Math.sin(altitude))));
      }
      Covariance cartesian =
          Covariance.ofSigmas(row.number("r1_m"), row.number("r2_m"), row.number("r3_m"))
              .along(
                  Xyz.AXES.stream()
                      .map(unit -> Xyz.of(axes.stream().mapToDouble(unit::dot).toArray()))
                      .toList());
      Printed.assertClose(
          row.xyz("s"), new Xyz(cartesian.sigma(0), cartesian.sigma(1), cartesian.sigma(2)), 0.012);
    }
  }

  @Test
  void theRealRaysMeetAtThePrintedSatellites() {
    List<Printed> satellites = Printed.reilly("event-satellites-published");
    List<Printed> recomputed = Printed.reilly("event-satellites-recomputed");
    assertEquals(35, satellites.size());
    for (int i = 0; i < satellites.size(); i++) {
      Printed satellite = satellites.get(i);
      List<Printed> rows =
          Printed.reilly(
              "event-directions-published",
              "event",
              satellite.text("event"),
              "image",
              satellite.text("image"));
      List<Ray> rays =
          rows.stream()
              .map(
                  row ->
                      Ray.of(
                          start.get(row.text("station")),
                          AngleFrame.HOUR_ANGLE,
                          row.number("hour_angle_rad"),
                          row.number("declination_rad")))
              .toList();
      Xyz point = Intersection.ofRays(rays).orElseThrow();
      Printed.assertClose(satellite.xyz(""), point, 0.5);
      Printed.assertClose(recomputed.get(i).xyz(""), point, 0.001);
      if (!satellite.text("rms_miss_m").isEmpty()) {
        assertEquals(satellite.number("rms_miss_m"), Intersection.rmsMiss(rays, point), 0.25);
      }
      for (int ray = 0; ray < rays.size(); ray++) {
        assertEquals(
            rows.get(ray).number("ray_miss_arcsec"),
            rays.get(ray).angularMiss(point) / Plate.ARCSEC,
            0.07);
      }
      assertGeodetic(satellite, 6e-7, 0.06);
    }
  }

  @Test
  void theAdjustmentBeginsAtThoseIntersections() {
    StringBuilder text = new StringBuilder(Printed.points(start));
    text.append("fix ").append(String.join(", ", start.keySet())).append('\n');
    for (Printed row : Printed.reilly("event-directions-published")) {
      text.append(
          "satelliteDirection %s : %s %s rad event = %s image = %s\n"
              .formatted(
                  Stream.of("station", "hour_angle_rad", "declination_rad", "event", "image")
                      .map(row::text)
                      .toArray()));
    }
    Result result = Runs.adjustText(text.toString(), "sigma=1 arcsec", "recover=true");
    Iterator<Printed> found = Printed.rows(result.tables(), "intersections").iterator();
    for (Printed satellite : Printed.reilly("event-satellites-published")) {
      Printed row = found.next();
      Printed.assertClose(
          satellite.xyz(""), new Xyz(row.number("x"), row.number("y"), row.number("z")), 0.5);
    }
    assertEquals(2 * 77 - 3 * 35, result.statistics().degreesOfFreedom());
  }

  @ParameterizedTest
  @ValueSource(strings = {"BC-D2", "BC-D3", "BC-D4", "BC-D6", "BC-D11", "BC-D13"})
  void theChordsDifferAsPrinted(String name) {
    StringBuilder lines = new StringBuilder();
    List<Printed> printed = Printed.reilly("chord-comparisons-published", "solution", name);
    assertEquals(8, printed.size());
    for (Printed row : printed) {
      Printed line =
          Printed.reilly(
                  "baselines-published",
                  "station_a",
                  row.text("station_a"),
                  "station_b",
                  row.text("station_b"))
              .get(0);
      lines.append(
          "scaleBaseline %s %s : %s m sigma = %s m screen = true\n"
              .formatted(
                  Stream.of("station_a", "station_b", "chord_m", "sigma_m")
                      .map(line::text)
                      .toArray()));
    }
    Iterator<Printed> found =
        Printed.rows(evaluate(solution(name), lines).tables(), "baselines").iterator();
    printed.forEach(
        row ->
            assertEquals(
                row.number("adjusted_minus_given_m"), found.next().number("difference"), 0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BC-D1", "BC-D2", "BC-D3", "BC-D4", "BC-D6", "BC-D11", "BC-D13"})
  void eachSolutionHasItsTiesOriginSigmaAndEllipsoid(String name) {
    Map<String, Xyz> solution = solution(name);
    for (Printed tie : Printed.reilly("ties-published")) {
      Printed.assertClose(
          tie.xyz("d"),
          solution.get(tie.text("station_a")).minus(solution.get(tie.text("station_b"))),
          0.2);
    }
    Xyz sum =
        solution.keySet().stream()
            .map(id -> solution.get(id).minus(start.get(id)))
            .reduce(Xyz.ZERO, Xyz::plus);
    Printed.assertClose(Xyz.ZERO, sum.times(1.0 / solution.size()), 0.02);

    Printed run = Printed.reilly("adjustments-published", "solution", name).get(0);
    Statistics statistics =
        new Statistics(
            0, 0, 0, (int) run.number("dof"), run.number("vpv"), 1, Optional.empty(), null);
    assertEquals(run.number("sigma0"), Math.sqrt(statistics.varianceFactor()), 0.005);

    List<Printed> fit = Printed.rows(evaluate(solution, heights()).tables(), "ellipsoidFit");
    Printed printed = Printed.reilly("ellipsoid-fits-published", "solution", name).get(0);
    Printed recomputed = Printed.reilly("ellipsoid-fits-recomputed", "solution", name).get(0);
    assertEquals(5, fit.size());
    for (Printed row : fit) {
      String column = row.text("name") + "_m";
      assertEquals(
          printed.number(column), row.number("value"), column.contains("0") ? 1 : 0.1, column);
      assertEquals(recomputed.number(column), row.number("value"), 0.001, column);
    }
  }

  @Test
  void theFreeSolutionKeepsTheScaleOfTheStartCoordinates() {
    Map<String, Xyz> solution = solution("BC-D1");
    Xyz centroid = start.values().stream().reduce(Xyz.ZERO, Xyz::plus).times(1.0 / start.size());
    double stretch = 0;
    double size = 0;
    for (Map.Entry<String, Xyz> station : start.entrySet()) {
      Xyz arm = station.getValue().minus(centroid);
      stretch += arm.dot(solution.get(station.getKey()).minus(station.getValue()));
      size += arm.dot(arm);
    }
    assertEquals(0, stretch / size, 0.002e-6);
  }

  @Test
  void theHeightConstraintsAreInTheFrameOfTheInnerOrigin() {
    List<Printed> rows = Printed.reilly("height-constraints-published");
    List<EllipsoidFit.Height> heights = new ArrayList<>();
    for (Printed row : rows) {
      Geodetic place = Printed.BC4.geodetic(start.get(row.text("station")));
      Xyz held =
          Printed.BC4.cartesian(
              new Geodetic(place.latitude(), place.longitude(), row.number("h_constraint_m")));
      heights.add(new EllipsoidFit.Height(held, row.number("msl_m"), row.number("n_ref_m")));
    }
    assertEquals(48, heights.size());
    EllipsoidFit.about(Printed.BC4, heights, new Xyz(15, 27, 7.5))
        .differences()
        .forEach(each -> assertEquals(-15, each, 0.002));
  }

  /** The radius of BC-D6 is also the check of Lerch's (1974) mean equatorial radius. */
  @ParameterizedTest
  @CsvSource({"BC-D6,'[15.11, 26.82, 8.05] m',0.02", "BC-D2,'[12.7, 28.0, 5.2] m',0.15"})
  void thePublishedCentreGivesTheHeightResidualsAndTheRadius(
      String name, String centre, double tolerance) {
    Map<String, Xyz> solution =
        "BC-D6".equals(name) ? Printed.positions(preferred) : solution(name);
    List<Table> tables = evaluate(solution, heights() + "geocentre = " + centre).tables();
    List<Printed> found = Printed.rows(tables, "geoidDifferences");
    assertEquals(48, found.size());
    for (Printed row : found) {
      Printed printed =
          Printed.reilly(
                  "height-residuals-published", "solution", name, "station", row.text("station"))
              .get(0);
      assertEquals(printed.number("difference_m"), row.number("difference"), tolerance);
      assertEquals(printed.number("residual_m"), row.number("residual"), tolerance);
    }
    assertEquals(
        Printed.reilly("ellipsoid-fits-published", "solution", name).get(0).number("a_detailed_m"),
        Printed.rows(tables, "ellipsoidFit").get(3).number("value"),
        tolerance);
  }

  @Test
  void tooFewHeightsGiveNoFit() {
    Result result = evaluate(start, "seaLevelHeight 2 : 40 m geoidHeight = -30 m");
    assertEquals(List.of(), Printed.rows(result.tables(), "ellipsoidFit"));
    assertTrue(result.warnings().get(0).message().contains("five or more heights"));
  }

  /** An adjustment whose solution is these coordinates, with further statements. */
  private static Result evaluate(Map<String, Xyz> solution, CharSequence statements) {
    return Runs.adjustText(
        Printed.ON_BC4
            + Printed.points(solution)
            + "weight "
            + String.join(", ", solution.keySet())
            + " sigma = 3 m\n"
            + statements);
  }

  private static String heights() {
    return Printed.reilly("height-constraints-published").stream()
        .map(
            row ->
                "seaLevelHeight %s : %s m geoidHeight = %s m\n"
                    .formatted(row.text("station"), row.text("msl_m"), row.text("n_ref_m")))
        .collect(Collectors.joining());
  }

  private static Map<String, Xyz> solution(String name) {
    return Printed.positions(Printed.reilly("solutions-published", "solution", name));
  }

  private static Geodetic geodetic(Printed row) {
    return new Geodetic(
        Math.toRadians(row.number("lat_deg")),
        Math.toRadians(row.number("lon_deg")),
        row.number("h_m"));
  }

  private static void assertGeodetic(Printed row, double degrees, double metres) {
    Geodetic found = Printed.BC4.geodetic(row.xyz(""));
    Geodetic printed = geodetic(row);
    assertEquals(printed.latitude(), found.latitude(), Math.toRadians(degrees));
    assertEquals(0, Measure.wrap(printed.longitude() - found.longitude()), Math.toRadians(degrees));
    assertEquals(printed.height(), found.height(), metres);
  }
}
