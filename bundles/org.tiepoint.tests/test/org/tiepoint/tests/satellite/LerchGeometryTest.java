package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.observations.satellite.AngleFrame;
import org.tiepoint.observations.satellite.Triangle;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** The cameras and lasers of Lerch (1974), on a synthetic network solved independently. */
class LerchGeometryTest {
  @ParameterizedTest
  @ValueSource(strings = {"observation", "condition", "coplanarity"})
  void everyFormSolvesTheNetwork(String form) {
    Result result =
        Runs.adjustText(
            network(
                row ->
                    "satelliteDirection %s : %s %s rad"
                        .formatted(
                            row.text("station"), -row.number("beta_rad"), row.text("gamma_rad"))),
            "eventForm=" + form);
    assertSolution(result);
  }

  /** The angles are turned by the transpose of Reilly's matrix S, written out anew here. */
  @ParameterizedTest
  @ValueSource(strings = {"observation", "condition", "coplanarity"})
  void rightAscensionsGiveTheSameNetwork(String form) {
    double x = 0.2 * Plate.ARCSEC;
    double y = -0.4 * Plate.ARCSEC;
    Function<Printed, String> celestial =
        row -> {
          double t = 0.7 * row.number("event");
          Xyz p = unit(Real.of(row.number("beta_rad")), Real.of(row.number("gamma_rad"))).value();
          double[] angles =
              Plate.direction(
                  new Xyz(Math.cos(t), Math.sin(t), x)
                      .times(p.x())
                      .plus(new Xyz(-Math.sin(t), Math.cos(t), -y).times(p.y()))
                      .plus(
                          new Xyz(
                                  -x * Math.cos(t) - y * Math.sin(t),
                                  -x * Math.sin(t) + y * Math.cos(t),
                                  1)
                              .times(p.z())));
          return "celestialDirection %s : %s %s rad siderealTime = %s rad"
              .formatted(row.text("station"), -angles[0], angles[1], t);
        };
    assertSolution(
        Runs.adjustText(
            network(celestial), "eventForm=" + form, "poleX=0.2 arcsec", "poleY=-0.4 arcsec"));
  }

  @Test
  void theCoefficientsOfEventEightAreLerchs() {
    double[] at = eventEight();
    double[] divisors = {1, 2 * foot(at)};
    List<Real> rows = conditions(at);
    List<String> names =
        List.of(
            "beta1", "gamma1", "beta2", "gamma2", "beta3", "gamma3", "a", "beta4", "gamma4", "r",
            "s");
    List<Printed> printed = Printed.lerch("sim-coefficients-recomputed");
    assertEquals(19, printed.size());
    for (Printed each : printed) {
      int row = "length".equals(each.text("equation")) ? 1 : 0;
      int variable = names.indexOf(each.text("variable"));
      double found = variable < 0 ? rows.get(row).value() : rows.get(row).derivative(variable);
      assertEquals(1, found / divisors[row] / each.number("coefficient"), 1e-8, each.toString());
      if (variable >= 0) {
        double step = Math.abs(at[variable]) > 10 ? 10 : 1e-5;
        double[] above = at.clone();
        double[] below = at.clone();
        above[variable] += step;
        below[variable] -= step;
        double slope =
            (conditions(above).get(row).value() - conditions(below).get(row).value()) / (2 * step);
        assertEquals(1, found / slope, 1e-7);
      }
    }
  }

  /** Here the three coplanarity conditions of the paper have rank two. */
  @Test
  void aSatelliteInThePlaneOfThreeCamerasIsStillSolved() {
    Map<String, Xyz> stations = Printed.positions(Printed.lerch("sim-stations-input"));
    Xyz satellite =
        stations
            .get("2")
            .plus(stations.get("38"))
            .minus(stations.get("3").times(1.5))
            .plus(stations.get("2").times(0.5));
    StringBuilder text =
        new StringBuilder(Printed.points(stations)).append("weight 2, 3, 38 sigma = 10 m\n");
    double error = Plate.ARCSEC;
    for (String name : List.of("2", "3", "38")) {
      double[] angles = Plate.direction(satellite.minus(stations.get(name)));
      error *= -1.2;
      text.append(
          "satelliteDirection %s : %s %s rad event = 1 sigma = 1 arcsec\n"
              .formatted(name, angles[0] + error, angles[1]));
    }
    Statistics expected = Runs.adjustText(text.toString()).statistics();
    Statistics found = Runs.adjustText(text.toString(), "eventForm=coplanarity").statistics();
    assertEquals(3, found.degreesOfFreedom());
    assertTrue(expected.vtpv() > 0.1);
    assertEquals(expected.vtpv(), found.vtpv(), 1e-6);
  }

  private static void assertSolution(Result result) {
    assertEquals(52.4506, result.statistics().vtpv(), 0.001);
    assertEquals(39, result.statistics().degreesOfFreedom());
    Printed.lerch("sim-geometric-recomputed")
        .forEach(row -> SyntheticNetworkTest.assertStation(row, result));
  }

  private static String network(Function<Printed, String> direction) {
    StringBuilder text =
        new StringBuilder(Printed.points(Printed.positions(Printed.lerch("sim-stations-input"))));
    for (Printed row : Printed.lerch("sim-events-input")) {
      text.append(
              row.text("range_m").isEmpty()
                  ? direction.apply(row) + " sigma = 1 arcsec"
                  : "satelliteRange %s : %s m sigma = 1 m"
                      .formatted(row.text("station"), row.text("range_m")))
          .append(" event = " + row.text("event") + "\n");
    }
    return text + "weight 2 sigma = 0.1 m\n";
  }

  /**
   * Lerch's variables: two rays, the line between the cameras, the line to the laser, the range.
   */
  private static double[] eventEight() {
    Map<String, Xyz> stations = Printed.positions(Printed.lerch("sim-stations-input"));
    List<Printed> rows = Printed.lerch("sim-events-input", "event", "8");
    DoubleStream.Builder values = DoubleStream.builder();
    rows.subList(0, 2)
        .forEach(row -> values.add(row.number("beta_rad")).add(row.number("gamma_rad")));
    for (int i = 0; i < 2; i++) {
      Xyz line =
          stations
              .get(rows.get(i + 1).text("station"))
              .minus(stations.get(rows.get(i).text("station")));
      values.add(-Plate.direction(line)[0]).add(Plate.direction(line)[1]).add(line.norm());
    }
    return values.add(rows.get(2).number("range_m")).build().toArray();
  }

  private static List<Real> conditions(double[] at) {
    Real[] v =
        IntStream.range(0, at.length).mapToObj(i -> Real.variable(i, at[i])).toArray(Real[]::new);
    Triangle triangle = triangle(v);
    return List.of(triangle.coplanarity(), triangle.length(unit(v[7], v[8]).times(v[9]), v[10]));
  }

  /** With camera 2 at the origin. */
  private static Triangle triangle(Real... v) {
    return new Triangle(
        unit(v[4], v[5]).times(v[6].negate()),
        unit(v[0], v[1]),
        Vector.of(Xyz.ZERO),
        unit(v[2], v[3]));
  }

  /** Lerch's m = b - r cos zeta. */
  private static double foot(double[] at) {
    Real[] v = Arrays.stream(at).mapToObj(Real::of).toArray(Real[]::new);
    Triangle triangle = triangle(v);
    return triangle
        .satellite()
        .minus(unit(v[7], v[8]).times(v[9]))
        .dot(triangle.secondUnit())
        .value();
  }

  private static Vector unit(Real beta, Real gamma) {
    return AngleFrame.HOUR_ANGLE.unit(List.of(beta.negate(), gamma));
  }
}
