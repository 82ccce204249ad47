package org.tiepoint.tests.observations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** Whole networks of exact, simulated observations, which must give their truth back. */
class TerrestrialNetworksTest {
  /** North, east and up. */
  private static final List<Xyz> SITE =
      List.of(
          new Xyz(0, 0, 10),
          new Xyz(900, 150, 42),
          new Xyz(420, 780, 95),
          new Xyz(-310, 520, 3),
          new Xyz(260, 300, 61));

  @ParameterizedTest
  @CsvSource({"ne, 1", "en, -1", "sw, -1", "ws, 1", "nw, 1", "wn, -1", "se, -1", "es, 1"})
  void anyAxesAndSenseGiveTheTruthAndTheInstrumentsErrors(String axes, int sense) {
    Result result =
        Runs.adjustText(
            site(axes, sense, "scaleError = estimate  zeroError = estimate"),
            "refraction=estimate");
    for (int i = 0; i < SITE.size(); i++) {
      assertEquals(
          0, result.point("P" + i).position().minus(inAxes(SITE.get(i), axes)).norm(), 1e-7);
    }
    assertEquals(25, result.parameter("scaleError.edm").value(), 1e-4);
    assertEquals(-4, result.parameter("zeroError.edm").value(), 1e-4);
    assertEquals(0.2, result.parameter("refraction").value(), 1e-6);
  }

  @Test
  void givenErrorsEqualHeldOnes() {
    Result given =
        Runs.adjustText(site("ne", 1, "scaleError = 25 ppm  zeroError = -4 mm"), "refraction=0.2");
    Result held =
        Runs.adjustText(
            site("ne", 1, "scaleError = estimate  zeroError = -4 mm"),
            "refraction=0.2",
            "hold=[scaleError.edm = 25 ppm]");
    assertEquals(0, given.statistics().vtpv(), 1e-8);
    assertEquals(0, held.statistics().vtpv(), 1e-8);
    assertEquals(given.statistics().degreesOfFreedom(), held.statistics().degreesOfFreedom());
  }

  @Test
  void eachSetAndEachOwnerHasItsOwnUnknown() {
    String network =
        """
        network %s {
          point A  x = 0 m  y = 0 m
          point B  x = 100 m  y = 0 m
          fix A, B
          direction A B : 10 deg
          direction A B : 20 deg  set = late
          directions A { B : 30 deg }
          group one  zeroError = estimate { horizontalDistance A B : 100.003 m }
          group two  zeroError = estimate { horizontalDistance A B : 100.005 m }
        }
        """;
    Result result =
        Runs.adjustText(
            network.formatted("east") + network.formatted("west"), "sigma=[1 mm, 1 arcsec]");
    assertEquals(10, result.parameters().size());
    assertEquals(350, result.parameter("orientation.east.A").value(), 1e-9);
    assertEquals(340, result.parameter("orientation.west.A.late").value(), 1e-9);
    assertEquals(330, result.parameter("orientation.west.A.1").value(), 1e-9);
    assertEquals(3, result.parameter("zeroError.one").value(), 1e-6);
    assertEquals(5, result.parameter("zeroError.two.2").value(), 1e-6);
  }

  /**
   * By geod of PROJ 9.1.1, the geodesic from A to 37.7° S, 145.1° E has this length and azimuth.
   */
  @Test
  void aGeodesicOnTheEllipsoid() {
    String text =
        """
        space = ellipsoid
        point A  lat = -37.8 deg  lon = 144.95 deg
        point B
        geodesicDistance A B : 17261.109214 m  sigma = 1 cm
        azimuth A B : 50.0288397780 deg  sigma = 1 arcsec  reduced = true
        fix A
        """;
    Result result = Runs.adjustText(text);
    Geodetic place = result.point("B").geodetic().orElseThrow();
    assertEquals(-37.7, Math.toDegrees(place.latitude()), 1e-10);
    assertEquals(145.1, Math.toDegrees(place.longitude()), 1e-10);
    assertEquals(List.of(), result.warnings());
    String warnings =
        Runs.adjustText(text.replace("geodesicDistance", "distance")).warnings().toString();
    assertTrue(warnings.contains("neither given nor adjusted"), warnings);
  }

  @Test
  void aLongLevellingLineGoesToTheSparseSolver() {
    StringBuilder text =
        new StringBuilder("sigmaPerRootKm = 1 mm\nlength = 1 km\npoint 0  H = 0 m\nfix 0\n");
    for (int i = 1; i <= 400; i++) {
      text.append("point %1$d\nheightDifference %2$d %1$d : 0.5 m\n".formatted(i, i - 1));
    }
    Result result = Runs.adjustText(text.toString());
    assertEquals("sparse", result.solver());
    assertEquals(200, result.point("400").position().z(), 1e-9);
    assertEquals(0.02, result.point("400").covariance().sigma(2), 1e-9);
  }

  @Test
  void aHeightAloneGetsItsGeoidOnceThePointIsPlaced() throws IOException {
    ByteBuffer grid =
        ByteBuffer.allocate(56)
            .putDouble(46)
            .putDouble(8)
            .putDouble(2)
            .putDouble(2)
            .putInt(2)
            .putInt(2);
    Path file =
        Files.write(
            Runs.write("geoid.gtx", ""),
            grid.putFloat(40).putFloat(40).putFloat(44).putFloat(44).array());
    Result result =
        Runs.adjustText(
            """
            point A  lat = 47 deg  lon = 9 deg  H = 500 m
            point B  H = 510 m
            latitude B : 47.5 deg  sigma = 1 mas
            longitude B : 9 deg  sigma = 1 mas
            heightDifference A B : 10 m  sigma = 1 mm
            fix A, B
            """,
            "geoid=" + Value.quote(file.toString()));
    assertEquals(553, result.point("B").geodetic().orElseThrow().height(), 1e-7);
    assertEquals(0, result.statistics().vtpv(), 1e-6);
  }

  /**
   * Every point sights every other, with a scale error of 25 ppm, a zero error of -4 mm and k =
   * 0.2.
   */
  private static String site(String axes, int sense, String edm) {
    StringBuilder text =
        new StringBuilder(
            "axes = " + axes + "\nangles = " + (sense > 0 ? "" : "counter") + "clockwise\n");
    text.append("sigma = 1 arcsec\ninstrumentHeight = 1.5 m\ntargetHeight = 2 m\nfix P0, P1\n");
    text.append("instrument edm  sigma = 1 mm  ").append(edm).append('\n');
    for (int i = 0; i < SITE.size(); i++) {
      Xyz at = inAxes(SITE.get(i), axes);
      text.append(
          "point P"
              + i
              + (i < 2 ? " x = %s m y = %s m z = %s m\n".formatted(at.x(), at.y(), at.z()) : "\n"));
      for (int j = 0; j < SITE.size(); j++) {
        text.append(i == j ? "" : sight(i, j, sense));
      }
    }
    return text.toString();
  }

  private static String sight(int from, int to, int sense) {
    Xyz line = SITE.get(to).minus(SITE.get(from)).plus(new Xyz(0, 0, 0.5));
    double level = Math.hypot(line.x(), line.y());
    double zenith = Math.acos(line.z() / line.norm()) - 0.2 * level / (2 * 6_371_000);
    return "direction %1$s : %2$s rad\nzenithAngle %1$s : %3$s rad\ndistance %1$s : %4$s m  instrument = edm\n"
        .formatted(
            "P" + from + " P" + to,
            sense * Math.atan2(line.y(), line.x()) + 1.3 * from,
            from > to ? 2 * Math.PI - zenith : zenith,
            line.norm() * (1 + 25e-6) - 0.004);
  }

  private static Xyz inAxes(Xyz site, String axes) {
    Map<Character, Double> along =
        Map.of('n', site.x(), 's', -site.x(), 'e', site.y(), 'w', -site.y());
    return new Xyz(along.get(axes.charAt(0)), along.get(axes.charAt(1)), site.z());
  }
}
