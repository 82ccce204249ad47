package org.tiepoint.tests.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GridPosition;
import org.tiepoint.geodesy.MapProjection;
import org.tiepoint.geodesy.Xyz;

/** The expected values are those of PROJ 9.1.1: proj -V, on GRS80. */
class MapProjectionTest {
  @ParameterizedTest
  @CsvSource({
    "UTM55S, -37.8, 144.95, 319518.0986502, 5814395.6131489, 1.00000122, 1.25679852",
    "UTM55S, -10, 157, 1601255.2268931, 8877771.7171229, 1.01464470, -1.75413019",
    "+proj=utm +zone=1, 60, 179, 276979.9263983, 6658157.2022843, 1.00020958, -3.46551534",
    "+proj=tmerc +lon_0=19 +k=0.9993 +x_0=500000 +y_0=-5300000, 54, 24, 827520.6919625, 693299.8360311, 1.00061690, 4.04865756",
    "+proj=tmerc +lon_0=19 +k=0.9993 +x_0=500000 +y_0=-5300000, 10, 49, 3938341.6917732, -4026849.7615652, 1.14931588, 5.73709363",
    "+proj=tmerc +lon_0=19 +k=0.9993 +x_0=500000 +y_0=-5300000, 40, 25, 1012167.8657633, -856299.4038278, 1.00253180, 3.86511105",
    "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000, 57, -6, 157088.4888611, 797047.1530054, 1.00032490, -3.35630846",
    "+proj=tmerc +lat_0=-0.5 +lon_0=-0.25 +x_0=4e5, 2, 1, 539076.2447084, 276489.5573166, 1.00023934, 0.04363143",
    "+proj=tmerc +lat_0=1e-1 +lon_0=200, 2, -161, -111257.8043930, 210125.9124727, 1.00015317, -0.03490311",
    "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000, 43, 7, 1026315.6636566, 6219450.5572729, 1.00089340, 2.90243106",
    "+proj=lcc +lat_0=0 +lon_0=134 +lat_1=-18 +lat_2=-36, -38, 145, 971072.1472678, -4315591.4423781, 1.00637180, -5.01509749",
    "+proj=lcc +lat_1=18 +lat_0=18 +lon_0=-77 +k_0=0.9998 +x_0=250000 +y_0=150000, 17.9, -76.9, 260594.3478354, 138937.0830674, 0.99980151, 0.03090170",
    "+proj=lcc +lat_1=18 +lon_0=-77, 17.9, -76.9, 10596.4671289, -11065.1299586, 1.00000151, 0.03090170",
    "+proj=lcc +lat_1=18 +lat_0=0, 17.9, 2, 211925.2430884, 2013572.4174649, 1.00000151, 0.61803399",
    "+proj=lcc +lat_1=18 +lat_2=0, 17.9, 2, 211869.5903342, 1964225.2165487, 0.99972453, 0.31420142",
    "+proj=lcc +lat_1=18 +lat_2=30, 17.9, 2, 211960.2675525, 2046417.8287493, 1.00018111, 0.81500036",
    "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000, 53, 6.5, 229675.9103243, 557469.7980111, 0.99999687, 0.88345198",
    "+proj=sterea +lat_0=-21 +lon_0=5, -22, 6.5, 154910.2790589, -111469.6555955, 1.00022495, -0.54980084",
    "+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333 +k_0=1 +x_0=2600000 +y_0=1200000, 46, 9.5, 2759609.9898026, 1096222.7109436, 1.00013232, 1.50577309",
  })
  void agreesWithProj(
      String name,
      double latitude,
      double longitude,
      double easting,
      double northing,
      double scale,
      double convergence) {
    MapProjection projection = new MapProjection(name, Ellipsoid.GRS80);
    Geodetic place = new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), 12);
    GridPosition grid = projection.project(place).orElseThrow();
    assertEquals(easting, grid.easting(), 1e-7);
    assertEquals(northing, grid.northing(), 1e-7);
    assertEquals(scale, grid.scale(), 1e-8);
    assertEquals(convergence, Math.toDegrees(grid.convergence()), 1e-8);
    Xyz back = Ellipsoid.GRS80.cartesian(projection.unproject(easting, northing, 12).orElseThrow());
    assertEquals(0, back.minus(Ellipsoid.GRS80.cartesian(place)).norm(), 1e-7);
  }

  @Test
  void takesAnEpsgStringOfTheSameEllipsoid() {
    String text = "+proj=utm +zone=32 +datum=WGS84 +towgs84=0,0,0 +units=m +no_defs +type=crs";
    Geodetic place = new Geodetic(0.8, 0.2, 0);
    assertEquals(
        new MapProjection("utm 32 north", Ellipsoid.GRS80).project(place).orElseThrow().northing(),
        new MapProjection(text, Ellipsoid.GRS80).project(place).orElseThrow().northing());
  }

  @ParameterizedTest
  @CsvSource({
    "UTM55, hemisphere",
    "UTM61N, +zone cannot be 61",
    "+proj=utm, needs +zone",
    "+proj=lcc +lon_0=3, needs +lat_1",
    "+proj=lcc +lat_1=30 +lat_2=-30, no projection",
    "+proj=aea +lat_1=30, not supported",
    "+proj=tmerc +south, +south is not supported",
    "+proj=tmerc +pm=paris, +pm is not supported",
    "+proj=tmerc +units=us-ft, +units",
    "+proj=tmerc +k=1 +k_0=2, twice",
    "+proj=tmerc +lon_0=east, not a number",
    "+proj=tmerc +ellps=bessel, another ellipsoid",
    "+proj=tmerc +a=6378137 +rf=297, another ellipsoid"
  })
  void refusesWhatItWouldMisread(String name, String phrase) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> new MapProjection(name, Ellipsoid.GRS80))
            .getMessage();
    assertTrue(message.contains(phrase), message);
  }

  @Test
  void hasNoPositionBeyondItsReach() {
    MapProjection utm = new MapProjection("UTM31N", Ellipsoid.GRS80);
    assertEquals(Optional.empty(), utm.unproject(32_500_000, 5_000_000, 0));
    assertEquals(Optional.empty(), utm.unproject(500_000, 55_000_000, 0));
    assertEquals(Optional.empty(), utm.project(new Geodetic(0, Math.toRadians(92), 0)));
  }

  @Test
  void mutatedStringsAreReadOrRefused() {
    Random random = new Random(5);
    String letters = "+= -.0123456789ek_";
    int read = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text =
          new StringBuilder("+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +k=1");
      text.setCharAt(
          random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
      try {
        new MapProjection(text.toString(), Ellipsoid.GRS80).unproject(1000, 2000, 0);
        read++;
      } catch (IllegalArgumentException e) {
        assertFalse(e.getMessage().isBlank());
      }
    }
    assertTrue(read > 0);
  }
}
