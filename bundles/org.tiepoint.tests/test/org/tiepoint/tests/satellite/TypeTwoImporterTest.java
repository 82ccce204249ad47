package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Runs;

/** The Type II record layout. */
class TypeTwoImporterTest {
  private static final String EVENT =
      """
        63462 7
          19VILLA DOLORES            812 2
       0.1100000000000D-11 0.1200000000000E-12-0.1300000000000E-12 0.1400000000000E-12
       0.2200000000000E-11 0.2300000000000E-12 0.2400000000000E-12 0.3300000000000E-11
       0.3400000000000E-12 0.4400000000000E-11
       1     1.716027600    -0.449428400
       3     1.729681500    -0.539299500
          20EASTER ISLAND           1204 1
       0.1000000000000E-11 0.0000000000000E 00 0.2000000000000E-11
       3     0.759353600    -0.514595100
      """;

  @Test
  void aPlateBecomesAGroupWithItsCovariance() {
    Network network = read(EVENT.replace("\n", "  \r\n")).getNetworks().get(0);
    Measurement second = network.getMeasurements().get(1);
    assertEquals(3, network.getMeasurements().size());
    assertArrayEquals(new String[] {"19"}, second.getPoints());
    assertArrayEquals(new double[] {1.7296815, -0.5392995}, second.getValues());
    assertEquals(7, second.getLine());
    Options options = Options.NONE.with(second.getGroup().getSettings()).with(second.getSettings());
    assertEquals("6346", options.get("event").text());
    assertEquals(3, options.get("image").integer());
    assertArrayEquals(
        new double[] {
          11e-13, 12e-14, 22e-13, -13e-14, 23e-14, 33e-13, 14e-14, 24e-14, 34e-14, 44e-13
        },
        second.getGroup().getCovariance());
  }

  @Test
  void theFaultOfEachEventIsReported() {
    Runs.assertRefused(
        () ->
            read(
                EVENT.replace("1.716027600", "1.7160x7600")
                    + EVENT.replace("63462", "63463")
                    + EVENT.replace(" 812 2", " 812 8")
                    + EVENT.replace("    -0.449428400", "-0.449428400")
                    + EVENT.substring(0, EVENT.length() - 4)),
        ":6: error: columns 3 to 18 should hold the hour angle",
        ":21: error: columns 35 to 36",
        ":22: error: the plate has 8 images, but its event has only 7",
        ":36: error: columns 19 to 34",
        ":50: error: columns 19 to 34");
    Runs.assertRefused(
        () -> read(EVENT.substring(0, EVENT.indexOf("    20"))),
        "ends before plate 2 of event 6346");
  }

  @Test
  void aDamagedFileIsReadOrRefused() {
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder(EVENT + EVENT);
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(3), String.valueOf(" 09.-E\n\t".charAt(random.nextInt(8))));
      try {
        assertEquals(
            6, read(text.toString(), "format=type2").getNetworks().get(0).getMeasurements().size());
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 150);
  }

  private static Project read(String text, String... settings) {
    return Runs.read(List.of(Runs.write("tape.t2", text)), settings);
  }
}
