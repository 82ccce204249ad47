package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

class ShakerTest {
  private static final String PRIORS = "scaleSigma = 3 ppm\nrotationSigma = 0.5 arcsec\n";

  private static DMatrixRMaj matrix(String name, String column, int size) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (Printed row : Printed.read("shaker/" + name)) {
      matrix.set((int) row.number("row") - 1, (int) row.number("column") - 1, row.number(column));
      matrix.set((int) row.number("column") - 1, (int) row.number("row") - 1, row.number(column));
    }
    return matrix;
  }

  private static Result simulation(String model) {
    StringBuilder doppler = new StringBuilder("network doppler {\n");
    StringBuilder land =
        new StringBuilder(
            "ellipsoid E a = 6378200 m inverseFlattening = 298.3\nnetwork land {\nellipsoid = E\ninitialPoint = 1\n");
    StringBuilder positions = new StringBuilder("group {\n");
    StringBuilder places = new StringBuilder("group {\n");
    for (Printed row : Printed.read("shaker/sim-stations-input")) {
      String point = row.text("station");
      Stream.of(doppler, land).forEach(each -> each.append("point " + point + "\n"));
      positions.append(
          "coordinates %s : %s %s %s m\n"
              .formatted(
                  point,
                  row.text("doppler_x_m"),
                  row.text("doppler_y_m"),
                  row.text("doppler_z_m")));
      places.append(
          "geodeticCoordinates %s : %s %s deg %s m\n"
              .formatted(point, row.text("lat_deg"), row.text("lon_deg"), row.text("h_m")));
    }
    DMatrixRMaj horizontal = matrix("sim-terrestrial-normals-input", "value_per_m2", 16);
    CommonOps_DDRM.invert(horizontal);
    double[] full =
        Covariance.of(
                24,
                (i, j) ->
                    i % 3 == 2 || j % 3 == 2
                        ? (i == j ? 9 : 0)
                        : horizontal.get(i - i / 3, j - j / 3))
            .toTriangle();
    String end = "covariance = lower %s m2\n}\n}\n";
    return Runs.adjustText(
        ""
            + land
            + places
            + end.formatted(Arrays.toString(full))
            + doppler
            + positions
            + end.formatted(
                Arrays.toString(
                    Covariance.of(24, matrix("sim-doppler-covariance-input", "value_m2", 24)::get)
                        .toTriangle()))
            + "combine doppler -> land using shaker-"
            + model.substring(0, 2)
            + " {\n"
            + PRIORS
            + (model.endsWith("origin") ? "scaleAbout = origin\n" : "")
            + "}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3d", "2d", "2d-scale-about-origin"})
  void givesTheRecomputedSimulation(String model) {
    Result result = simulation(model);
    Printed expected = Printed.read("shaker/sim-parameters-recomputed", "model", model).get(0);
    for (String axis : List.of("x", "y", "z")) {
      assertEquals(expected.number(axis + "0_m"), result.parameter("t" + axis).value(), 0.005);
      assertEquals(
          expected.number("e" + axis + "_arcsec"), -result.parameter("r" + axis).value(), 0.001);
    }
    assertEquals(expected.number("dk_ppm"), -result.parameter("scale").value(), 0.001);
    assertTrue(
        result.conventions().get("preliminaryShift").startsWith("109.4106, -107.3992, 15.5886 m"));
    for (Printed row : Printed.read("shaker/sim-corrections-recomputed", "model", model)) {
      PointResult point = result.point("land", row.text("station"));
      List<Xyz> horizon = point.geodetic().orElseThrow().horizon();
      for (int axis = 0; axis < ("3d".equals(model) ? 3 : 2); axis++) {
        String name = List.of("north_m", "east_m", "up_m").get(axis);
        assertEquals(
            row.number("d" + name),
            point.position().minus(point.station().start()).dot(horizon.get(axis)),
            0.001);
        assertEquals(row.number("s" + name), point.localCovariance().sigma(axis), 0.001);
      }
    }
  }

  private static Result noisy(String model, Random random, double noise, String... settings) {
    Map<String, Xyz> truth = Scene.cloud(new Random(8), 7, Scene.at(29, 31, 100), 3e5);
    Map<String, Xyz> land =
        Scene.map(
            truth,
            point ->
                point
                    .times(1 + 2e-6)
                    .plus(point.cross(new Xyz(0, 0, Scene.ARCSEC)))
                    .plus(new Xyz(110, -107, 15))
                    .plus(Scene.noise(random, 0.2 * noise)));
    return Scene.pair(
        model,
        Scene.map(truth, point -> point.plus(Scene.noise(random, 0.5 * noise))),
        0.5,
        land,
        0.2,
        settings);
  }

  @Test
  void theFinalParametersComeFromAllStations() {
    Result exact = noisy("shaker-3d", new Random(1), 0, "exclude=[P4, P5, P6]");
    Map<String, Double> truth =
        Map.of(
            "final.tx",
            110.0,
            "final.ty",
            -107.0,
            "final.tz",
            15.0,
            "final.rz",
            1.0,
            "final.rx",
            0.0,
            "final.scale",
            2.0);
    truth.forEach((name, value) -> assertEquals(value, exact.parameter(name).value(), 1e-4, name));
    Random random = new Random(2);
    Scatter scatter = new Scatter();
    for (int trial = 0; trial < Scatter.TRIALS; trial++) {
      Result result = noisy("shaker-3d", random, 1, "exclude=[P4, P5, P6]");
      scatter.add(result, truth);
      scatter.add(result, Map.of("rz", 1.0, "scale", 2.0));
    }
    scatter.check();
  }

  @Test
  void theSigmasOfTheHorizontalModelMatchTheScatter() {
    String[] settings = {"initialPoint=P0", "scaleAbout=origin", "hold=[rx, ry]"};
    Xyz truth = noisy("shaker-2d", new Random(1), 0, settings).point("b", "P3").position();
    Random random = new Random(3);
    Scatter scatter = new Scatter();
    for (int trial = 0; trial < Scatter.TRIALS; trial++) {
      Result result = noisy("shaker-2d", random, 1, settings);
      scatter.add(result, result.point("b", "P3"), truth);
    }
    scatter.check();
  }
}
