package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Point;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

class EarthModelTest {
  private static final double GM = 3.986004418e14;
  private static final double RADIUS = 6_378_137;
  private static final double SPIN = 7.292115e-5;

  @Test
  void recoversTheSimulatedStationsAndField() throws IOException {
    Result result = Runs.adjust(Places.example("lerch1974-earth-model.tie"));
    assertEquals(
        1,
        result.statistics().varianceFactor(),
        3 * Math.sqrt(2.0 / result.statistics().degreesOfFreedom()));
    DoubleStream.Builder errors = DoubleStream.builder();
    for (Point point :
        Runs.read(List.of(Places.example("lerch1974/truth.csv")))
            .getNetworks()
            .get(0)
            .getPoints()) {
      PointResult found = result.point(point.getName());
      IntStream.range(0, 3)
          .forEach(
              axis ->
                  errors.add(
                      (found.position().get(axis) - point.getCoordinates()[axis])
                          / found.covariance().sigma(axis)));
    }
    for (String[] row :
        Files.readAllLines(Places.example("lerch1974/truth.gfc")).stream()
            .filter(line -> line.startsWith("gfc"))
            .map(line -> line.split(" "))
            .toList()) {
      for (int i = 0; i < ("0".equals(row[2]) ? 1 : 2); i++) {
        ParameterResult found = result.parameter("CS".charAt(i) + "_" + row[1] + "_" + row[2]);
        errors.add((found.value() - Double.parseDouble(row[3 + i])) / found.sigma());
      }
    }
    DoubleSummaryStatistics squares = errors.build().map(each -> each * each).summaryStatistics();
    assertEquals(3 * 28 + 77, squares.getCount());
    assertTrue(squares.getMax() < 16, squares::toString);
    assertEquals(1, Math.sqrt(squares.getAverage()), 0.25);
    assertEquals(
        RADIUS,
        result.parameter("equatorialRadius").value(),
        3 * result.parameter("equatorialRadius").sigma());
  }

  /** An arc with a tight state, and so loosely observed that the residuals show its orbit. */
  private static Result track(String coefficients, double[] state, double time) {
    Path field =
        Runs.write(
            "field.gfc",
            "earth_gravity_constant "
                + GM
                + "\nradius 6378137\nmax_degree 3\nend_of_head\ngfc 3 3 0 0\n"
                + coefficients);
    return Runs.adjustText(
        "gravityField = "
            + Value.quote(field.toString())
            + "\narc = 1\npoint A  x = 6400000 m  y = 0 m  z = 0 m\nfix A\n"
            + "arcState : %s %s %s m %s %s %s m/s  sigma = [1 mm, 0.001 mm/s]\n"
                .formatted(DoubleStream.of(state).boxed().toArray())
            + "time = "
            + time
            + " s\narcRange A : 0 m  sigma = 1e12 m\narcDirection A : 0 0  sigma = 1e6 rad\narcRangeRate A : 0  sigma = 1e9 m/s\n");
  }

  private static Xyz position(Result result) {
    double range = result.observations().get(1).components().get(0).residual();
    List<ObservationResult.Component> angles = result.observations().get(2).components();
    return new Geodetic(angles.get(1).residual(), -angles.get(0).residual(), 0)
        .horizon()
        .get(2)
        .times(range)
        .plus(new Xyz(6.4e6, 0, 0));
  }

  private static Xyz turned(Xyz vector, double angle) {
    return new Xyz(
        vector.x() * Math.cos(angle) - vector.y() * Math.sin(angle),
        vector.x() * Math.sin(angle) + vector.y() * Math.cos(angle),
        vector.z());
  }

  /** From the perigee, on the x axis. */
  private static double[] start(double axis, double eccentricity, double tilt) {
    double perigee = axis * (1 - eccentricity);
    double speed = Math.sqrt(GM * (1 + eccentricity) / perigee);
    return new double[] {
      perigee, 0, 0, 0, speed * Math.cos(tilt) - SPIN * perigee, speed * Math.sin(tilt)
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {86_400, -5_000, 0})
  void followsKeplersSolution(double time) {
    double axis = 8e6;
    double anomaly = 0;
    for (int i = 0; i < 50; i++) {
      anomaly = Math.sqrt(GM / Math.pow(axis, 3)) * time + 0.1 * Math.sin(anomaly);
    }
    double across = axis * Math.sqrt(1 - 0.01) * Math.sin(anomaly);
    Xyz inertial =
        new Xyz(axis * (Math.cos(anomaly) - 0.1), across * Math.cos(1), across * Math.sin(1));
    Printed.assertClose(
        turned(inertial, -SPIN * time), position(track("", start(axis, 0.1, 1), time)), 1e-3);
  }

  /** The node's secular rate is -3/2 J2 n (R/p)² cos i, up to terms of the order J2. */
  @Test
  void theNodeRegressesAsJ2Demands() {
    double j2 = 1.08263e-3;
    double time = 864_000;
    List<Xyz> places =
        DoubleStream.of(time, time + 60)
            .mapToObj(
                each ->
                    turned(
                        position(
                            track(
                                "gfc 2 0 " + -j2 / Math.sqrt(5) + " 0\n",
                                start(7.5e6, 0, 1),
                                each)),
                        SPIN * each))
            .toList();
    Xyz pole = places.get(0).cross(places.get(1));
    assertEquals(
        1,
        Math.atan2(pole.x(), -pole.y())
            / (-1.5
                * j2
                * Math.sqrt(GM / Math.pow(7.5e6, 3))
                * Math.pow(RADIUS / 7.5e6, 2)
                * Math.cos(1)
                * time),
        0.005);
  }

  /**
   * Drops one unknown's hold: the one tight observation then gives it a sigma of 1 over the
   * derivative.
   */
  @ParameterizedTest
  @CsvSource({
    "x,1",
    "y,1",
    "z,1",
    "vx,1e-3",
    "vy,1e-3",
    "vz,1e-3",
    "C_2_0,1e-8",
    "S_2_1,1e-8",
    "C_3_1,1e-8",
    "S_3_3,1e-8"
  })
  void theVariationalEquationsAgreeWithDifferences(String name, double step) {
    List<String> names = List.of("x", "y", "z", "vx", "vy", "vz");
    double[] state = start(7.5e6, 0.02, 1);
    for (String observation :
        List.of("arcRange A : %s m  sigma = 1 m", "arcRangeRate A : %s m/s  sigma = 1 m/s")) {
      BiFunction<Double, Double, Result> run =
          (shift, observed) -> {
            List<String> held = new ArrayList<>();
            for (String each :
                (String.join(" ", names)
                        + " C_2_0 C_2_1 S_2_1 C_2_2 S_2_2 C_3_0 C_3_1 S_3_1 C_3_2 S_3_2 C_3_3 S_3_3")
                    .split(" ")) {
              int i = names.indexOf(each);
              if (!each.equals(name) || !shift.isNaN()) {
                held.add(
                    (i < 0 ? "" : "arc.main.1.")
                        + each
                        + " = "
                        + ((i >= 0 ? state[i] : "C_2_0".equals(each) ? -4.8416677e-4 : 0)
                            + (each.equals(name) ? shift : 0))
                        + (i < 0 ? "" : i < 3 ? " m" : " m/s"));
              }
            }
            return Runs.adjustText(
                "fieldDegree = 3\narc = 1\ntime = 9000 s\npoint A  x = 6400000 m  y = 0 m  z = 0 m\nfix A\n"
                    + "arcState : %s %s %s m %s %s %s m/s  sigma = [1e9 m, 1e6 m/s]\n"
                        .formatted(DoubleStream.of(state).boxed().toArray())
                    + observation.formatted(observed),
                "hold=" + held,
                "recover=true");
          };
      DoubleUnaryOperator value =
          shift -> run.apply(shift, 0.0).observations().get(1).components().get(0).residual();
      double derivative = (value.applyAsDouble(step) - value.applyAsDouble(-step)) / (2 * step);
      ParameterResult found =
          run.apply(Double.NaN, value.applyAsDouble(0))
              .parameter(names.contains(name) ? "arc.main.1." + name : name);
      assertEquals(1, found.sigma() * Math.abs(derivative), 1e-3, observation);
    }
  }
}
