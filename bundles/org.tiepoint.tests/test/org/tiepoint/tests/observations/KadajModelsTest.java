package org.tiepoint.tests.observations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/**
 * The three functional models of R. Kadaj (2016). The figures are his where they are sound, and
 * otherwise those of an independent implementation.
 */
class KadajModelsTest {
  private static final Path EXAMPLE = Places.example("kadaj2016.tie");
  private static final Map<String, String> MODELS =
      Map.of("I", "cartesian", "II", "geodeticDifferences", "III", "geodesic");

  /** His table 3. */
  private static final Map<String, Xyz> TRUTH =
      Map.of(
          "GIZY", new Xyz(3486403.5385, 1392187.3370, 5139218.6640),
          "JLGR", new Xyz(3878289.7496, 1092566.8446, 4928217.8516),
          "KOSZ", new Xyz(3590530.4065, 1042990.5409, 5150117.6518),
          "USDL", new Xyz(3837558.2233, 1596303.0315, 4822409.6403));

  @ParameterizedTest
  @ValueSource(strings = {"cartesian", "geodeticDifferences", "geodesic"})
  void eachModelGivesTable3(String model) {
    Result result = Runs.adjust(EXAMPLE, "functionalModel=" + model);
    TRUTH.forEach(
        (id, truth) -> assertEquals(0, result.point(id).position().minus(truth).norm(), 1e-5, id));
    assertEquals(List.of(), result.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "geodeticDifferences, table4-II-geodetic-differences, 1, 1e-7, 1e-7",
    "geodesic, table4-III-geodesics, 0.00009, 1e-4, 9e-9"
  })
  void conversionsGiveTable4(String model, String file, double unit, double first, double second)
      throws IOException {
    List<List<Object>> rows =
        Runs.adjust(EXAMPLE, "functionalModel=" + model).tables().get(0).rows();
    List<String[]> expected = rows(file + "-recomputed.csv");
    assertEquals(expected.size(), rows.size());
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(number(expected.get(i), 2), (Double) rows.get(i).get(2), first);
      assertEquals(number(expected.get(i), 3) * unit, (Double) rows.get(i).get(3), second);
      assertEquals(number(expected.get(i), 4), (Double) rows.get(i).get(4), 1e-5);
    }
  }

  @Test
  void noisyVectors() throws IOException {
    List<String[]> expected = rows("noisy-vectors-recomputed.csv");
    assertEquals(21, expected.size());
    for (String[] row : expected) {
      String where = String.join(" ", row[0], row[1], row[2]);
      boolean once = List.of("table_3", "start_values").contains(row[1]);
      Project project =
          noisy(
              "functionalModel=" + MODELS.get(row[0]), "conversion=" + (once ? "once" : "renewed"));
      if ("table_3".equals(row[1])) {
        project
            .getNetworks()
            .get(0)
            .getPoints()
            .forEach(point -> place(point, TRUTH.get(point.getName())));
      }
      Result result = Runs.adjust(project);
      PointResult point = result.point(row[2]);
      Xyz position = new Xyz(number(row, 3), number(row, 4), number(row, 5));
      assertEquals(0, point.position().minus(position).norm(), 1e-5, where);
      assertEquals(number(row, 9), result.statistics().vtpv(), 1e-4 * number(row, 9), where);
      assertEquals(9, result.statistics().degreesOfFreedom());
      for (int axis = 0; axis < 3; axis++) {
        // The expected sigmas are on the ellipsoid, which makes them up to 1e-4 smaller.
        assertEquals(number(row, 6 + axis), point.localCovariance().sigma(axis), 2e-6, where);
      }
      if ("start_values".equals(row[1])) {
        assertTrue(result.warnings().toString().contains("set conversion = renewed"), where);
      }
    }
  }

  /** His table 9, with exact derivatives and one conversion: a third step only confirms. */
  @ParameterizedTest
  @ValueSource(strings = {"cartesian", "geodeticDifferences", "geodesic"})
  void convergesInTwoSteps(String model) {
    Result result =
        Runs.adjust(EXAMPLE, "functionalModel=" + model, "conversion=once", "tolerance=1 mm");
    assertTrue(result.statistics().iterations() <= 3, () -> result.statistics().toString());
  }

  /** His table 1: a shift by (1, 1, 1) m changes the length by -0.13146 m and so on. */
  @Test
  void reportsTheBiasOfAWrongAttachment() {
    Project project =
        Runs.read(
            List.of(
                Runs.write(
                    "shifted.tie",
                    """
        point GIZY  x = 3486404.5385 m  y = 1392188.3370 m  z = 5139219.6640 m
        point JLGR
        point KOSZ  x = 3590530.4065 m  y = 1042990.5409 m  z = 5150117.6518 m
        vector GIZY JLGR : 391886.2111 -299620.4924 -211000.8124 m  functionalModel = geodesic
        vector GIZY KOSZ : 104126.8680 -349196.7961 10898.9878 m
        fix KOSZ
        """)),
            "sigma=10 mm",
            "conversion=once");
    List<Object> row = Runs.adjust(project).tables().get(0).rows().get(0);
    double sideways = 536_037 * 0.07382 * Math.PI / 2e6;
    assertEquals(Math.sqrt(3), (Double) row.get(5), 1e-6);
    assertEquals(1000 * new Xyz(0.13146, sideways, 0.01858).norm(), (Double) row.get(6), 0.05);
    assertEquals(1000 * 536_668 / 6_385_000.0, (Double) row.get(9), 0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cartesian", "geodeticDifferences", "geodesic"})
  void antennaHeightsAcrossTheDateLine(String model) {
    Xyz vector =
        Ellipsoid.GRS80
            .cartesian(new Geodetic(-0.3, -3.14, 52))
            .minus(Ellipsoid.GRS80.cartesian(new Geodetic(-0.31, 3.14, 11.5)));
    Result result =
        Runs.adjustText(
            """
        point A  lat = -0.31 rad  lon = 3.14 rad  h = 10 m
        point B
        vector A B : %s %s %s m  sigma = 5 mm  fromAntennaHeight = 1.5 m  toAntennaHeight = 2 m
        fix A
        """
                .formatted(vector.x(), vector.y(), vector.z()),
            "functionalModel=" + model);
    Xyz truth = Ellipsoid.GRS80.cartesian(new Geodetic(-0.3, -3.14, 50));
    assertEquals(0, result.point("B").position().minus(truth).norm(), 1e-6);
  }

  @Test
  void anInstrumentAddsToTheGivenCovariance() {
    Result result =
        Runs.adjustText(
            """
        instrument gnss  sigma = 1 mm + 10 ppm  centring = 3 mm  heightSigma = 5 mm
        point A  lat = 0 deg  lon = 0 deg  h = 0 m
        point B
        vector A B : 0 60 80 m  covariance = [[1, 0, 0], [0, 1, 0], [0, 0, 1]] mm2  instrument = gnss
        fix A
        """);
    Covariance local = result.point("B").localCovariance();
    assertEquals((1 + 4 + 2 * 9) * 1e-6, local.get(0, 0), 1e-12);
    assertEquals((1 + 4 + 2 * 25) * 1e-6, local.get(2, 2), 1e-12);
  }

  @Test
  void refusesVectorsWithoutAnAzimuthOrAnEllipsoid() {
    String text =
        "point A  %s\npoint B\nvector A B : 5 0 0 m  sigma = 1 mm  functionalModel = geodesic\nfix A";
    Runs.assertRefused(
        () -> Runs.adjustText(text.formatted("lat = 0 deg  lon = 0 deg  h = 0 m")),
        ":3:",
        "vertical");
    Runs.assertRefused(
        () -> Runs.adjustText(text.formatted("lat = 90 deg  lon = 0 deg  h = 0 m")), "pole");
    Runs.assertRefused(
        () -> Runs.adjustText(text.formatted("x = 0 m  y = 0 m  z = 0 m")), "needs an ellipsoid");
  }

  private static Project noisy(String... settings) throws IOException {
    Project project = Runs.read(List.of(EXAMPLE), settings);
    Iterator<Measurement> vectors = project.getNetworks().get(0).getMeasurements().iterator();
    for (String[] row : rows("noisy-vectors-synthetic.csv")) {
      Measurement vector = vectors.next();
      vector.setValues(IntStream.of(2, 3, 4).mapToDouble(i -> number(row, i)).toArray());
      vector.setCovariance(
          IntStream.of(5, 6, 8, 7, 9, 10).mapToDouble(i -> number(row, i)).toArray());
    }
    return project;
  }

  private static void place(Point point, Xyz position) {
    point.setForm(CoordinateForm.CARTESIAN);
    point.setCoordinates(position.toArray());
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(Places.shared("papers/data/kadaj2016/" + file)).stream()
        .filter(line -> !line.startsWith("#"))
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static double number(String[] row, int column) {
    return Double.parseDouble(row[column]);
  }
}
