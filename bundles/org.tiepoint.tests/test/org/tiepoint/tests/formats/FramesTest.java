package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Frame;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Product;
import org.tiepoint.tests.Runs;

class FramesTest {
  private static final Xyz ALICE = new Xyz(-4_052_051.7643, 4_212_836.2017, -2_545_106.0245);
  private static final String OBSERVED =
      "point A\ncoordinates A : -4052051.7643 4212836.2017 -2545106.0245 m  sigma = 1 mm  ";

  /** The same operations of the EPSG dataset, as PROJ has them. */
  @ParameterizedTest
  @CsvSource({
    "9991,ITRF2014,ITRF2020",
    "9992,ITRF2008,ITRF2020",
    "9993,ITRF2005,ITRF2020",
    "9994,ITRF2000,ITRF2020",
    "9995,ITRF97,ITRF2020",
    "9996,ITRF96,ITRF2020",
    "9997,ITRF94,ITRF2020",
    "9998,ITRF93,ITRF2020",
    "9999,ITRF92,ITRF2020",
    "10100,ITRF91,ITRF2020",
    "10103,ITRF90,ITRF2020",
    "10104,ITRF89,ITRF2020",
    "10105,ITRF88,ITRF2020",
    "8049,ITRF2014,GDA2020",
    "8970,ITRF2014,NAD83(2011)",
    "8366,ITRF2014,ETRF2014",
    "8405,ITRF2014,ETRF2000"
  })
  void agreesWithProj(int code, String from, String to) throws IOException {
    Path input = Runs.write("in", ALICE.x() + " " + ALICE.y() + " " + ALICE.z() + " 2003.25\n");
    Outcome proj;
    try {
      proj =
          new Product(
                  new ProcessBuilder(
                      "cct",
                      "-d",
                      "6",
                      "urn:ogc:def:coordinateOperation:EPSG::" + code,
                      input.toString()))
              .finish();
    } catch (IOException e) {
      proj = Assumptions.abort("Skipped: PROJ's cct is missing");
    }
    double[] expected =
        Stream.of(proj.out().strip().split("\\s+"))
            .limit(3)
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertArrayEquals(
        expected,
        Frame.named(from)
            .orElseThrow()
            .into(Frame.named(to).orElseThrow(), 2003.25)
            .apply(ALICE)
            .toArray(),
        2e-6);
  }

  /** EPSG operation 8048, written out. */
  @Test
  void takesGda94IntoGda2020() {
    double mas = Unit.of("mas").size();
    Xyz expected =
        ALICE
            .times(1 - 9.994e-9)
            .plus(new Xyz(0.06155, -0.01087, -0.04019))
            .plus(
                new Xyz(
                        -32.8979 * ALICE.y() + 32.7221 * ALICE.z(),
                        32.8979 * ALICE.x() - 39.4924 * ALICE.z(),
                        -32.7221 * ALICE.x() + 39.4924 * ALICE.y())
                    .times(mas));
    Result result = Runs.adjustText("frame = GDA2020\n" + OBSERVED + "frame = GDA94\n");
    assertArrayEquals(expected.toArray(), result.point("A").position().toArray(), 2e-6);
    assertEquals("GDA2020, with records transformed from GDA94", result.conventions().get("frame"));
  }

  @Test
  void appliesTheUsersOwnFrameToPointsAndObservations() {
    String own =
        "frame Site  from = ITRF2020  tx = 1 m  dty = 10 mm/yr  referenceEpoch = 2000\nframe = Site\nepoch = 2010\n";
    Result result =
        Runs.adjustText(
            own
                + OBSERVED
                + "frame = IGS20\npoint B  x = 6378137 m  y = 0 m  z = 0 m  frame = ITRF2020\nfix B\n");
    assertArrayEquals(
        ALICE.plus(new Xyz(1, 0.1, 0)).toArray(), result.point("A").position().toArray(), 1e-8);
    assertArrayEquals(
        new double[] {6_378_138, 0.1, 0}, result.point("B").position().toArray(), 1e-8);
  }

  @Test
  void neverMixesSilently() {
    Runs.assertWarns(
        Runs.adjustText("frame = GDA2020\n" + OBSERVED + "frame = Mine\n"),
        "records in frame Mine are mixed");
    Runs.assertWarns(
        Runs.adjustText("frame = ITRF2014\nepoch = 2010\n" + OBSERVED + "epoch = 2020-01-01\n"),
        "nothing allows for the motion");
    Runs.assertWarns(
        Runs.adjustText(
            OBSERVED
                + "frame = GDA94\nellipsoidalHeight A : 603 m  sigma = 1 m  frame = GDA2020\n"),
        "set the network's frame");
    Runs.assertWarns(
        Runs.adjustText(
            "frame = GDA2020\n"
                + OBSERVED
                + "\nellipsoidalHeight A : 603 m  sigma = 1 m  frame = GDA94\n"),
        "are not transformed from frame GDA94");
    Runs.assertRefused(
        () -> Runs.adjustText("frame = GDA2020\n" + OBSERVED + "frame = ITRF2014\n"),
        "depends on time; give epoch");
  }
}
