package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Options;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** The examples against the report's tables, and against their recomputation. */
class ThomsonTablesTest {
  private static final Map<String, String> COLUMNS =
      Runs.options(
          "tx=x0_m",
          "ty=y0_m",
          "tz=z0_m",
          "rx=eps_x_arcsec",
          "ry=eps_y_arcsec",
          "rz=eps_z_arcsec",
          "scale=kappa_ppm",
          "dA=dA_arcsec",
          "dMu=dmu_arcsec",
          "dNu=dnu_arcsec",
          "psiX=psi_x_arcsec",
          "psiY=psi_y_arcsec",
          "psiZ=psi_z_arcsec",
          "dAlpha=dalpha_arcsec",
          "dBeta=dbeta_arcsec");
  private static final String ALL = "exclude=[]";

  static List<Printed> table(String name, String... where) {
    return Printed.read("thomson1976/" + name, where);
  }

  private static Project example(String table, String... settings) {
    return Runs.read(List.of(Places.example("thomson1976-table" + table + ".tie")), settings);
  }

  /** Holds what the test does not estimate. */
  private static Result run(
      String table, String model, String test, String weights, String... settings) {
    List<String> estimated =
        List.of(
            table("table" + table + "-" + model + "-published", "test", test)
                .get(0)
                .text("estimated")
                .split(" "));
    List<String> held =
        Stream.of(
                ("veis".equals(model) ? "" : "rx ry rz ")
                    .concat("bursa".equals(model) ? "scale" : "dA dMu dNu scale")
                    .split(" "))
            .filter(name -> !estimated.contains(COLUMNS.get(name).replaceFirst("_[a-z]+$", "")))
            .toList();
    return adjust(
        example(
            table,
            Stream.concat(Stream.of(settings), Stream.of("hold=" + held)).toArray(String[]::new)),
        weights);
  }

  private static Result adjust(Project project, String weights) {
    for (Network network : "common".equals(weights) ? List.<Network>of() : project.getNetworks()) {
      Options.NONE
          .with(network.getSettings())
          .find("commonSigma")
          .map(Value::items)
          .ifPresent(
              sigmas ->
                  network
                      .getMeasurements()
                      .forEach(
                          each ->
                              IntStream.range(0, 3)
                                  .forEach(
                                      i ->
                                          each.getCovariance()[Covariance.index(i, i)] +=
                                              Math.pow(
                                                  sigmas.get(i % sigmas.size()).as(Quantity.LENGTH),
                                                  2))));
      network.getSettings().removeIf(each -> "commonSigma".equals(each.getName()));
    }
    return Runs.adjust(project);
  }

  static void assertRecomputed(Printed row, Result result) {
    int compared = 0;
    for (ParameterResult each : result.parameters()) {
      String column = COLUMNS.get(each.name());
      if (!row.cells().getOrDefault(column, "").isEmpty()) {
        assertEquals(
            row.number(column), each.value(), column.endsWith("_m") ? 1e-3 : 1e-4, column + row);
        compared++;
      }
      if (!row.cells().getOrDefault("sigma_" + column, "").isEmpty()) {
        assertEquals(1, each.sigma() / row.number("sigma_" + column), 1e-3, column + row);
        compared++;
      }
    }
    assertTrue(compared >= 3);
    if (row.cells().containsKey("df")) {
      assertEquals(row.number("df"), result.statistics().degreesOfFreedom());
      assertTrue(
          row.text("vtpv").isEmpty()
              || Math.abs(result.statistics().vtpv() / row.number("vtpv") - 1) < 1e-3,
          row::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"11-2,bursa", "11-6,bursa", "11-7,veis", "12-1,krakiwsky-thomson"})
  void everyRecomputedRow(String table, String model) {
    for (Printed row : table("table" + table + "-" + model + "-recomputed")) {
      assertRecomputed(
          row,
          "21".equals(row.text("stations"))
              ? run(table, model, row.text("test"), row.text("weights"), ALL)
              : run(table, model, row.text("test"), row.text("weights")));
    }
  }

  /** Tests 1 and 2 of table 12-1 carry a sign error, and are no targets. */
  @ParameterizedTest
  @CsvSource({
    "11-2,bursa,.,0.6",
    "11-6,bursa,.,0.5",
    "11-7,veis,.,0.5",
    "12-1,krakiwsky-thomson,3,0.5"
  })
  void everyPublishedRow(String table, String model, String tests, double sigmas) {
    for (Printed row :
        table("table" + table + "-" + model + "-published").stream()
            .filter(each -> each.text("test").matches(tests))
            .toList()) {
      Result whole = run(table, model, row.text("test"), "common", ALL);
      for (ParameterResult each : run(table, model, row.text("test"), "common").parameters()) {
        String column = COLUMNS.get(each.name());
        if (!row.cells().getOrDefault("sigma_" + column, "").isEmpty()) {
          assertEquals(
              row.number(column),
              each.value(),
              sigmas * row.number("sigma_" + column),
              column + row);
          assertTrue(
              "11-2".equals(table)
                  || Math.abs(whole.parameter(each.name()).sigma() - row.number("sigma_" + column))
                      <= (column.endsWith("arcsec") ? 0.006 : 0.06),
              column + row);
        }
      }
    }
  }

  @Test
  void theModelsWithoutAPublishedExample() {
    for (Printed row : table("other-models-recomputed")) {
      boolean known = "section-4.1".equals(row.text("model"));
      Project project =
          example(
              "hotine".equals(row.text("model")) ? "12-1" : "11-6",
              known ? "hold=[tx = -26.2 m, ty = 151.2 m, tz = 179.3 m]" : "hold=[]");
      project.getCombinations().get(0).setModel(known ? "network-errors" : row.text("model"));
      assertRecomputed(row, adjust(project, row.text("weights")));
    }
  }

  @Test
  void theCoordinatesAndTheirCorrections() {
    Result shifted = run("11-6", "bursa", "4", "common");
    for (Printed row : table("table11-6-test4-residuals-recomputed")) {
      Printed given =
          table("table11-4-5-cartesian-recomputed", "station", row.text("station")).get(0);
      for (String network : List.of("traverse", "doppler")) {
        Printed.assertClose(
            given.xyz(network + "_").plus(row.xyz(network + "_v")),
            shifted.point(network, row.text("station")).position(),
            1e-3);
      }
    }
    Covariance yulee =
        run("11-6", "bursa", "3", "common", ALL).point("traverse", "YULEE").covariance();
    Printed.assertClose(
        table("section11-1-yulee-recomputed", "stage", "after").get(0).xyz("sigma_"),
        new Xyz(yulee.sigma(0), yulee.sigma(1), yulee.sigma(2)),
        1e-3);
  }

  @Test
  void veisRotationsAboutTheAxes() {
    for (Printed row : table("veis-to-molodensky-recomputed")) {
      Printed veis =
          table(
                  "11-7".equals(row.text("table"))
                      ? "table11-7-veis-published"
                      : "table12-1-krakiwsky-thomson-published",
                  "test",
                  row.text("test"))
              .get(0);
      List<String> held =
          Stream.of("dA", "dMu", "dNu")
              .map(
                  name ->
                      name
                          + " = "
                          + veis.text(COLUMNS.get(name)).replaceFirst("^$", "0")
                          + " arcsec")
              .toList();
      assertRecomputed(row, Runs.adjust(example("11-7", "hold=" + held)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"11-6", "11-7", "12-1"})
  void theDamagedStationsAreFound(String table) {
    Diagnostics diagnostics = new Diagnostics();
    Result result = Runs.TIEPOINT.adjust(example(table, ALL), diagnostics, Progress.NONE);
    assertEquals(
        Set.of("NEWTON", "HORSE", "OPELOUS", "FT_DAVIS", "PILLPT"),
        Set.copyOf(Scene.suspects(result)));
    Runs.assertWarns(
        result, "traverse.csv:23: warning: no geoid height is known for point TERMISS");
  }

  @Test
  void theGeodesicsOfTableTenSeven() {
    Table derived = Runs.adjust(example("10-7")).table("derived");
    List<Printed> recomputed = table("table10-7-geodesics-recomputed");
    for (int i = 0; i < recomputed.size(); i++) {
      Printed printed = table("table10-7-geodesics-published").get(i);
      double length = (Double) derived.column("value").get(2 * i);
      double azimuth = (Double) derived.column("value").get(2 * i + 1);
      assertEquals(printed.number("distance_m"), length, 0.006);
      assertEquals(
          printed.number("azimuth_deg") * 3600
              + printed.number("azimuth_min") * 60
              + printed.number("azimuth_sec"),
          (azimuth + 360) % 360 * 3600,
          0.001);
      assertEquals(recomputed.get(i).number("distance_m"), length, 0.001);
      assertEquals(
          1,
          (Double) derived.column("sigma").get(2 * i)
              / recomputed.get(i).number("approximate_sigma_distance_m"),
          1e-3);
      assertEquals(
          1,
          (Double) derived.column("sigma").get(2 * i + 1)
              / recomputed.get(i).number("approximate_sigma_azimuth_arcsec"),
          1e-3);
    }
    List<Object> spatial =
        Runs.adjust(example("10-7", "reduced=false")).table("derived").column("value");
    List<Printed> reduced = table("table10-8-reduced-recomputed");
    IntStream.range(0, reduced.size())
        .forEach(
            i ->
                assertEquals(
                    reduced.get(i).number("spatial_azimuth_deg"),
                    ((Double) spatial.get(2 * i + 1) + 360) % 360,
                    1e-4 / 3600));
  }

  @Test
  void theKnownDatumOfTableTenFour() {
    StringBuilder text = new StringBuilder();
    for (Printed row : table("table10-1-doppler-published")) {
      Xyz place = row.xyz("");
      text.append(
          "network old {\npoint %s\n}\nnetwork doppler {\npoint %1$s\ncoordinates %1$s : %s %s %s m  sigma = %s m\n}\n"
              .formatted(
                  row.text("station"),
                  place.x(),
                  place.y(),
                  place.z(),
                  Arrays.toString(row.xyz("sigma_").toArray())));
    }
    // The report scales first, and then shifts.
    Result result =
        Runs.adjustText(
            text
                + "network old { ellipsoid = Clarke1866 }\ncombine old -> doppler using weighted-parameters\n",
            "hold=[tx = -25.4 m, ty = 152.4 m, tz = 177.7 m, scale = 1 ppm]");
    for (Printed row : table("table10-4-geodetic-recomputed")) {
      Geodetic place = result.point("old", row.text("station")).geodetic().orElseThrow();
      assertEquals(row.number("lat_deg"), Math.toDegrees(place.latitude()), 1e-4 / 3600);
      assertEquals(row.number("lon_deg"), Math.toDegrees(place.longitude()), 1e-4 / 3600);
      assertEquals(row.number("h_m"), place.height(), 1e-3);
    }
  }

  @Test
  void theElevenSoundComponentsOfTableElevenThree() {
    Map<String, Xyz> precise =
        Printed.positions(table("table11-3-adjusted-published", "set", "precise"));
    Scene scene =
        new Scene()
            .network(
                "a",
                Printed.positions(table("table11-3-adjusted-published", "set", "broadcast")),
                0)
            .network("b", precise, 0);
    for (Printed row : table("table11-3-adjusted-published", "set", "broadcast")) {
      Constraint weight = scene.constrain("b", ConstraintKind.WEIGHT, List.of(row.text("station")));
      Stream.of("x", "y", "z")
          .filter(axis -> !row.text("inconsistent").contains(axis))
          .forEach(weight.getComponents()::add);
      Elements.set(weight, "sigma", "1 m");
    }
    Result result = scene.combine("a", "b", "bursa").adjust();
    assertRecomputed(table("table11-3-parameters-recomputed").get(0), result);
    table("table11-3-misfit-recomputed")
        .forEach(
            row ->
                Printed.assertClose(
                    row.xyz("d"),
                    precise
                        .get(row.text("station"))
                        .minus(result.point("b", row.text("station")).position()),
                    1e-3));
  }

  @Test
  void whatTheTwoZonesMakeOfErrorsEverywhere() {
    for (Printed expected : table("two-zone-recomputed").subList(1, 4)) {
      Project project = example("12-1", ALL);
      Network doppler = project.getNetworks().get(1);
      Ellipsoid ellipsoid = new Ellipsoid("NWL9D", 6_378_145, 1 / 298.25);
      for (Measurement each : doppler.getMeasurements()) {
        Geodetic place =
            ellipsoid.geodetic(
                table(
                        "two-zone-synthetic",
                        "case",
                        expected.text("case"),
                        "station",
                        each.getPoints()[0])
                    .get(0)
                    .xyz("satellite_"));
        each.setValues(new double[] {place.latitude(), place.longitude(), place.height()});
      }
      assertRecomputed(expected, Runs.adjust(project));
    }
  }

  @Test
  void threeDatumsByVanicekAndWells() {
    Scene scene = new Scene();
    Map<String, Xyz> satellite = new LinkedHashMap<>();
    for (String datum : List.of("A", "B", "C")) {
      Map<String, Xyz> own = new LinkedHashMap<>();
      for (Printed row : table("vanicek-wells-synthetic", "datum", datum)) {
        own.put(row.text("station"), row.xyz("geodetic_"));
        own.put(datum, Scene.at(row.number("initial_lat_deg"), row.number("initial_lon_deg"), 0));
        satellite.put(row.text("station"), row.xyz("satellite_"));
      }
      scene.network(datum, own, 1, "initialPoint=" + datum);
    }
    Result result =
        scene
            .network("satellite", satellite, 0.5)
            .combine("A B C", "satellite", "vanicek-wells")
            .adjust();
    for (Printed row : table("vanicek-wells-recomputed")) {
      String name =
          row.text("parameter")
              .replaceFirst("_[a-z]+$", "")
              .replaceFirst("(.*)_(.)", "$2.$1")
              .replaceFirst("(.)0", "t$1")
              .replace("Delta", "delta")
              .replace("kappa", "scale");
      assertEquals(
          row.number("estimate"),
          result.parameter(name).value(),
          name.contains(".t") ? 0.002 : 1e-4,
          name);
      assertEquals(1, result.parameter(name).sigma() / row.number("sigma"), 1e-3, name);
    }
  }
}
