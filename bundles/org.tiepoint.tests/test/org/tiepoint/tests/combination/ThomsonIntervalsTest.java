package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** The 95 % intervals of the variance factor in Thomson's tables 10-2, 10-3 and 10-5. */
class ThomsonIntervalsTest {
  /** The observations were not printed, so others stand in with the same v'Pv and redundancy. */
  @ParameterizedTest
  @CsvSource({"10-2, 170", "10-3, 178", "10-5, 178"})
  void theGlobalTestGivesTheInterval(String table, int freedom) {
    Printed row =
        Printed.read("thomson1976/table10-2-3-5-statistics-recomputed", "table", table).get(0);
    String line =
        "heightDifference A B : " + Math.sqrt(row.number("variance_factor")) + " m  sigma = 1 m\n";
    Statistics statistics =
        Runs.adjustText("point A z = 0 m\npoint B z = 0 m\nfix A, B\n" + line.repeat(freedom))
            .statistics();
    Statistics.GlobalTest test = statistics.globalTest().orElseThrow();
    assertEquals(row.number("interval_low"), statistics.varianceFactor() / test.upper(), 2e-6);
    assertEquals(row.number("interval_high"), statistics.varianceFactor() / test.lower(), 2e-6);
  }
}
