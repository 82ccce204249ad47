package org.tiepoint.tests.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GeoidGrid;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.MapProjection;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Geoid heights and map coordinates on their way through an adjustment. */
class GeoidAndMapTest {
  /** N is 40 m at 47° N, and grows by 2 m for each degree to the north. */
  private static final DoubleBinaryOperator SLOPE = (lat, lon) -> 40 + 2 * (lat - 47);

  private static final String LEVELLED =
      """
      point A  lat = 47 deg  lon = 9 deg  H = 500 m
      point B  lat = 47.1 deg  lon = 9 deg  h = 0 m  %s
      heightDifference A B : 12.5 m  sigma = 1 mm
      fix A
      fix B in [north, east]
      """;

  @Test
  void levellingFollowsTheGrid() throws IOException {
    Result result = Runs.adjustText(LEVELLED.formatted(""), grid(SLOPE));
    PointResult b = result.point("B");
    assertEquals(512.5, b.orthometricHeight(), 1e-7);
    assertEquals(40.2, b.geoidHeight(), 1e-7);
    assertEquals(552.7, b.geodetic().orElseThrow().height(), 1e-7);
    assertEquals(0.2, result.observations().get(0).reductions().get(0).value(), 1e-7);
    assertEquals(List.of(), result.warnings());
    assertEquals(2, result.inputs().size());
  }

  @Test
  void aPointsOwnValueBeatsTheGrid() throws IOException {
    Result result = Runs.adjustText(LEVELLED.formatted("geoidHeight = 41 m"), grid(SLOPE));
    assertEquals(553.5, result.point("B").geodetic().orElseThrow().height(), 1e-7);
  }

  @Test
  void aMissingGeoidIsNeverSilent() {
    Result result = Runs.adjustText(LEVELLED.formatted(""));
    assertEquals(
        2,
        result.warnings().stream().filter(each -> each.message().contains("geoid = FILE")).count());
    assertTrue(Double.isNaN(result.point("B").orthometricHeight()));
    Runs.assertRefused(
        () -> Runs.adjustText(LEVELLED.formatted("geoidHeight = 41 m")), "give A a geoidHeight");
  }

  @Test
  void refusesPointsThatTheGridLacks() throws IOException {
    String holed = grid((lat, lon) -> lat > 47.2 ? -88.8888 : 40);
    String whole = grid(SLOPE);
    String text = LEVELLED.formatted("");
    Runs.assertRefused(() -> Runs.adjustText(text, holed), "has no data at", "B");
    Runs.assertRefused(
        () -> Runs.adjustText(text.replace("47.1", "57.1"), whole),
        ":2:",
        "does not reach point B");
    Runs.assertRefused(
        () -> Runs.adjustText(text, "geoid=absent.gsb"), "absent.gsb", "no such file");
    Runs.assertRefused(
        () -> Runs.adjustText(text + "geoid = \"input.tie\""), ":6:", "neither a binary NTv2");
  }

  @Test
  void warnsWhenTheGridWasReadFarFromThePoint() throws IOException {
    String text =
        LEVELLED
            .formatted("")
            .replace(
                "fix B in [north, east]", "fix B in [east]\nlatitude B : 47.11 deg  sigma = 1 mas");
    List<Diagnostic> warnings = Runs.adjustText(text, grid(SLOPE)).warnings();
    assertTrue(warnings.toString().contains("differs by up to 20.0 mm"), warnings::toString);
  }

  @Test
  void warnsOfTheFlatEdgeOfAnNtv2Grid() throws IOException {
    byte[] bytes = Grids.ntv2(ByteOrder.LITTLE_ENDIAN, SLOPE, new Grids.Area(46.75, 8, 0.25, 9, 9));
    String grid = "geoid=" + Value.quote(Grids.file(bytes).toString());
    assertTrue(
        Runs.adjustText(LEVELLED.formatted(""), grid)
            .warnings()
            .toString()
            .contains("up to 36.0 mm"));
    Result full = Runs.adjustText(LEVELLED.formatted(""), grid, "geoidInterpolation=bicubic");
    assertEquals(40.2, full.point("B").geoidHeight(), 1e-7);
    assertEquals(List.of(), full.warnings());
  }

  @Test
  void mapCoordinatesInAndOut() {
    // By PROJ 9.1.1, this is 37.8° S, 144.95° E.
    Result result =
        Runs.adjustText(
            """
            projection = "+proj=lcc +lat_0=0 +lon_0=134 +lat_1=-18 +lat_2=-36"
            point A  easting = 319518.0986502 m  northing = 5814395.6131489 m  h = 10 m  projection = UTM55S
            point B  lat = -38.001 deg  lon = 145.001 deg  h = 10 m
            latitude B : -38 deg  sigma = 1 mas
            longitude B : 145 deg  sigma = 1 mas
            heightDifference A B : 1 m  sigma = 1 mm
            fix A
            """);
    assertEquals(
        Math.toRadians(-37.8), result.point("A").geodetic().orElseThrow().latitude(), 1e-13);
    assertEquals(319518.0986502, result.point("A").grid().orElseThrow().easting(), 1e-7);
    assertEquals(-4315591.4423781, result.point("B").grid().orElseThrow().northing(), 1e-6);
  }

  @Test
  void mapFaultsAreNamed() {
    String text =
        "point A  easting = 32500000 m  northing = 5000000 m  h = 1 m\nellipsoidalHeight A : 1 m  sigma = 1 m\n";
    Runs.assertRefused(() -> Runs.adjustText(text), "no projection is known");
    Runs.assertRefused(
        () -> Runs.adjustText(text + "projection = UTM32N"), ":1:", "beyond its projection");
    Runs.assertRefused(() -> Runs.adjustText(text + "projection = UTM32"), ":3:", "hemisphere");
    Result flat =
        Runs.adjustText(
            text.replace("ellipsoidal", "orthometric"), "space=local", "projection=UTM32N");
    assertTrue(flat.warnings().toString().contains("projection has no effect"));
  }

  /** DynAdjust 1.2.8 prints three decimals. */
  @Test
  void interpolatesAsDynAdjustDoes() throws IOException {
    Path folder = Places.shared("peers/dynadjust/urban-network");
    GeoidGrid grid = GeoidGrid.open(folder.resolve("urban-network-geoid.gsb"));
    MapProjection utm = new MapProjection("UTM55S", Ellipsoid.GRS80);
    Map<String, String[]> expected = new HashMap<>();
    Files.readAllLines(folder.resolve("rerun/urban.geo"))
        .forEach(line -> expected.put(line.split(" ")[0], line.split(" +")));
    List<String> stations =
        Files.readAllLines(folder.resolve("urban-network.stn")).stream()
            .filter(line -> line.contains(" UTM "))
            .toList();
    assertTrue(stations.size() > 100);
    for (String line : stations) {
      String[] fields = line.split(" +");
      Geodetic place =
          utm.unproject(Double.parseDouble(fields[3]), Double.parseDouble(fields[4]), 0)
              .orElseThrow();
      GeoidValues values = grid.at(place, Ellipsoid.GRS80, grid.usualInterpolation());
      double[] found = {
        values.height(), Math.toDegrees(values.xi()) * 3600, Math.toDegrees(values.eta()) * 3600
      };
      for (int i = 0; i < found.length; i++) {
        assertEquals(Double.parseDouble(expected.get(fields[0])[i + 1]), found[i], 5.1e-4, line);
      }
    }
  }

  private static String grid(DoubleBinaryOperator surface) throws IOException {
    return "geoid="
        + Value.quote(Grids.file(Grids.gtx(new Grids.Area(46, 8, 0.25, 9, 9), surface)).toString());
  }
}
