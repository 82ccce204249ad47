package org.tiepoint.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.Result;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

class NgsTest {
  @Test
  void readsBluebookFiles() {
    Result result = Runs.adjust(Samples.files(Samples.G_FILE, Samples.A_FILE, Samples.B_FILE));
    Samples.assertTriangle(result);
    assertEquals(2112.757, result.point("0001").geodetic().orElseThrow().height(), 1e-6);
    assertEquals(0.0007, result.point("0001").localCovariance().sigma(1), 1e-6);
  }

  @Test
  void refusesTerrestrialRecordsAndShortSessions() {
    Runs.assertRefused(
        () -> Runs.read(Samples.files(Samples.B_FILE + "000060*20*0001\n")),
        "input:6: error: the record '*20*' cannot be read");
    Runs.assertRefused(
        () -> Runs.read(Samples.files(Samples.G_FILE.replace("2359 1", "2359 2"))),
        "input:4: error: expected a vector");
  }

  /**
   * The sums of adjhf.out, with the term between horizontal and up shared equally; see
   * docs/quality.md.
   */
  @Test
  void estimatesTheFactorsOfAdjust() {
    Result result =
        Runs.adjust(
            Stream.of("bfile", "gfile", "afilehf")
                .map(name -> Places.shared("peers/ngs/" + name))
                .toList());
    List<Object> factors = result.table("varianceComponents").column("sigmaScale");
    assertEquals(23.618 * Math.sqrt((77.297 - 4.953 / 2) / 74), (Double) factors.get(0), 0.02);
    assertEquals(5.243 * Math.sqrt((38.653 - 4.953 / 2) / 37), (Double) factors.get(1), 0.02);
  }

  @Test
  void readsGvxAndJoinsTheOccupationsOfAMark() {
    Samples.assertTriangle(Runs.adjust(Samples.files(Samples.GVX), "free=true"));
  }

  @Test
  void placesCrossCorrelationsByRowAndColumn() {
    String text = Samples.GVX.replace("0,0,0,0,0,0,0,0,0", "0,0.5,0,0,0,0,0,0,0");
    Covariance session =
        Covariance.ofTriangle(
            Runs.read(Samples.files(text)).getNetworks().get(0).getGroups().get(0).getCovariance());
    assertEquals(2e-6, session.get(0, 4), 1e-18);
    assertEquals(0, session.get(1, 3));
    Runs.assertRefused(
        () -> Runs.read(Samples.files(Samples.GVX.replace("meters", "feet"))),
        "is feet, but GVX is in metres");
  }
}
