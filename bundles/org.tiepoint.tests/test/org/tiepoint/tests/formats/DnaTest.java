package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

class DnaTest {
  private static Result adjust(String stations, String measurements) {
    return Runs.adjust(Samples.files(stations, measurements));
  }

  @Test
  void readsInEitherOrderWithAnyLineEnds() {
    Samples.assertTriangle(adjust(Samples.STATIONS, Samples.MEASUREMENTS));
    Samples.assertTriangle(
        adjust(
            "\uFEFF" + Samples.MEASUREMENTS.replace("\n", "\r\n"),
            Samples.STATIONS.replace('\n', '\r')));
  }

  @Test
  void keepsIgnoredRecordsAndTheSignOfZeroDegrees() {
    ObservationResult zenith = adjust(Samples.STATIONS, Samples.MEASUREMENTS).observations().get(4);
    assertFalse(zenith.used());
    assertEquals(18, zenith.source().line());
    assertEquals(-Math.toRadians(24.525 / 60), zenith.components().get(0).observed(), 1e-15);
  }

  @Test
  void readsPackedAnglesAsText() {
    double[] given =
        Runs.read(Samples.files(Samples.STATIONS))
            .getNetworks()
            .get(0)
            .getPoints()
            .get(1)
            .getCoordinates();
    assertEquals(-(36 + 20 / 60.0 + 35 / 3600.0), Math.toDegrees(given[0]), 1e-13);
  }

  @Test
  void scalesTheHeightVarianceInTheHorizonOfTheFirstStation() {
    String scaled =
        Samples.MEASUREMENTS.replace(
            "4.00      1.00      1.00      1.00", "4.00      1.00      1.00      9.00");
    Covariance vector =
        Covariance.ofTriangle(
            Runs.read(Samples.files(scaled, Samples.STATIONS))
                .getNetworks()
                .get(0)
                .getMeasurements()
                .get(0)
                .getCovariance());
    Covariance local =
        vector.along(
            Ellipsoid.GRS80
                .geodetic(new Xyz(-4_297_030.4411, 2_827_160.2328, -3_759_485.1852))
                .horizon());
    assertArrayEquals(new double[] {4e-6, 0, 4e-6, 0, 0, 36e-6}, local.toTriangle(), 1e-15);
  }

  @Test
  void refusesTheFileCutAtAnyPlaceThatLosesSomething() {
    String whole = Samples.MEASUREMENTS;
    int lastSigma = whole.lastIndexOf("20.000");
    for (int length = 68; length < lastSigma + 6; length++) {
      List<Path> files = Samples.files(whole.substring(0, length));
      Runs.assertRefused(() -> Runs.read(files), "input:");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S*A |W*A |input:17: error: unknown type of measurement 'W'",
        " 618.5000  |  618.5000 |input:17: error: '0' stands in columns 77 to 90",
        "24 31.5|64 31.5|input:18: error: an angle has minutes or seconds beyond 60",
        "C                   2|C                   3|input:6: error: this record lacks lines",
        "X C     |X*C     |input:13: error: a cluster is ignored as a whole",
        "X C     |X D     |unknown point 'D'",
        "DNA 3.01|DNA 9.00|DNA version '9.00' cannot be read",
        "100.0000 1.0000000000000e-06|100.0000-1.0000000000000e-06|input:2: error: the covariance of vector A B 1 is indefinite",
      },
      ignoreLeadingAndTrailingWhitespace = false)
  void namesTheFault(String right, String wrong, String message) {
    Runs.assertRefused(
        () -> adjust(Samples.STATIONS, Samples.MEASUREMENTS.replace(right, wrong)), message);
  }

  @Test
  void namesWhatItCannotHoldAndWritesNothing(@TempDir Path folder) {
    Outcome.of("convert", Places.example("free-plane.tie"), "--to", folder.resolve("a.stn"))
        .assertStatus(1, "only a network whose space is geocentric");
    Outcome.of(
            "convert",
            Places.example("kadaj2016.tie"),
            "--set",
            "functionalModel=geodesic",
            "--to",
            folder.resolve("a.stn"))
        .assertStatus(1, "cannot hold the option functionalModel");
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void writesErrorModelsAndStartCoordinatesOut(@TempDir Path folder) {
    Path input =
        Runs.write(
            "a.tie",
            """
        point A  lat = 50 deg  lon = 20 deg  h = 200 m
        point B
        instrument rx  sigma = 3 mm + 1 ppm  centring = 2 mm
        vector A B : 1200 300 -900 m  instrument = rx
        vector B A : -1200.004 -300 900.002 m  sigma = 5 mm
        distance A B : 1529.709 m  sigma = 1 mm + 2 ppm  instrumentHeight = 1.5 m  targetHeight = 1.4 m
        fix A
        """);
    Outcome.of("convert", input, "--to", folder.resolve("a.stn")).assertStatus(0);
    Runs.assertSame(
        Runs.adjust(input),
        Runs.adjust(List.of(folder.resolve("a.stn"), folder.resolve("a.msr"))),
        1e-6);
  }
}
