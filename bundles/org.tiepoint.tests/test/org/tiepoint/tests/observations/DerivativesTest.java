package org.tiepoint.tests.observations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** Compares the derivatives of every installed type, in every space, with central differences. */
class DerivativesTest {
  private static final Space GEOCENTRIC = new Space.Geocentric(Ellipsoid.GRS80);
  private static final Space LOCAL = new Space.Local(new Xyz(0, -1, 0), new Xyz(-1, 0, 0));

  /** Each is tried with every type; a type reads the options that it knows. */
  private static final List<String> VARIANTS =
      List.of(
          "geoidHeight=30 m",
          "instrumentHeight=1.6 m;targetHeight=25 m;backsightHeight=3 m;xi=20 arcsec;eta=-30 arcsec;"
              + "fromAntennaHeight=20 m;toAntennaHeight=3 m;refraction=0.13;curvature=true;"
              + "scaleError=200 ppm;zeroError=3 mm",
          "angles=counterclockwise;refraction=estimate;scaleError=estimate;zeroError=estimate",
          "reduced=true;eta=25 arcsec",
          "functionalModel=geodeticDifferences;conversion=once",
          "functionalModel=geodesic;conversion=once;fromAntennaHeight=20 m;toAntennaHeight=3 m");

  static Stream<String> types() {
    return Runs.TIEPOINT.extensions().all(ExtensionPoint.OBSERVATION_TYPES).stream()
        .map(Declaration::id);
  }

  @ParameterizedTest
  @MethodSource("types")
  void matchCentralDifferences(String id) {
    Declaration type =
        Runs.TIEPOINT.extensions().require(ExtensionPoint.OBSERVATION_TYPES, id, Source.NONE);
    Random random = new Random(id.hashCode());
    double[] values =
        type.values().stream().mapToDouble(spec -> 0.3 + random.nextDouble()).toArray();
    int checked = 0;
    for (String variant : VARIANTS) {
      for (String space : List.of("local", "geocentric", "ellipsoid")) {
        for (double size : new double[] {2e3, 4e5}) {
          Space system = "local".equals(space) ? LOCAL : GEOCENTRIC;
          List<Xyz> points = points(system, type.roles().size(), size, random);
          String settings = variant + ";space=" + space;
          Runnable check =
              () -> check(new Bench(id, system, points, values, settings.split(";")), settings);
          checked += new Diagnostics().attempt(check) ? 1 : 0;
        }
      }
    }
    assumeTrue(
        checked > 0 || type.bundle().matches(".*\\.(terrestrial|gnss)"),
        id + " needs input of its own");
    assertTrue(checked > 0, id + " refused every space");
  }

  /** On a rough circle, so that no line is short. */
  private static List<Xyz> points(Space space, int count, double size, Random random) {
    Geodetic centre = new Geodetic(random.nextDouble(-1.3, 1.3), random.nextDouble(-3, 3), 0);
    double turn = random.nextDouble(6);
    List<Xyz> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double bearing = turn + (i + random.nextDouble(0.3)) * 2 * Math.PI / count;
      Xyz offset =
          new Xyz(size * Math.cos(bearing), size * Math.sin(bearing), random.nextDouble(900));
      Geodetic place =
          new Geodetic(
              centre.latitude() + offset.x() / 6e6,
              centre.longitude() + offset.y() / 3e6,
              offset.z());
      points.add(space instanceof Space.Local ? offset : Ellipsoid.GRS80.cartesian(place));
    }
    return points;
  }

  private static void check(Bench bench, String settings) {
    List<Real> rows = bench.rows(-1, 0);
    for (int id = 0; id < bench.variables().size(); id++) {
      double step = step(bench.variables().get(id));
      List<Real> above = bench.rows(id, step);
      List<Real> below = bench.rows(id, -step);
      for (int row = 0; row < rows.size(); row++) {
        Real exact = rows.get(row);
        double largest =
            IntStream.range(0, bench.variables().size())
                .mapToDouble(
                    each -> Math.abs(exact.derivative(each)) * step(bench.variables().get(each)))
                .max()
                .orElseThrow();
        assertEquals(
            (above.get(row).value() - below.get(row).value()) / 2,
            exact.derivative(id) * step,
            1e-7 * largest,
            "row " + row + " by variable " + id + " with " + settings);
      }
    }
  }

  private static double step(Unit unit) {
    return unit.quantity() == Quantity.LENGTH || unit.quantity() == Quantity.NUMBER ? 0.25 : 1e-6;
  }
}
