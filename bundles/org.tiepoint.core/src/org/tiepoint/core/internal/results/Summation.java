package org.tiepoint.core.internal.results;

import java.util.Optional;
import org.tiepoint.api.result.Statistics;

/** The counts of an adjustment, and its global test. */
final class Summation {
  private Summation() {}

  static Statistics of(Fit fit, Thresholds thresholds) {
    int[] values = {fit.problem().extras().eliminated().observations()};
    fit.problem()
        .clusters()
        .forEach(
            cluster ->
                cluster
                    .blocks()
                    .forEach(
                        block -> block.forEachUsed((each, first) -> values[0] += each.size())));
    int freedom = fit.freedom();
    boolean plan = fit.problem().isPlan();
    return new Statistics(
        values[0],
        fit.unknownCount(),
        fit.datum().defect(),
        freedom,
        plan ? 0 : fit.vtpv(),
        fit.iterations(),
        freedom > 0 && !plan
            ? Optional.of(globalTest(fit.vtpv(), freedom, thresholds.confidence()))
            : Optional.empty(),
        thresholds.levels(freedom));
  }

  private static Statistics.GlobalTest globalTest(double vtpv, int freedom, double confidence) {
    double lower = Thresholds.chiSquare(freedom, (1 + confidence) / 2);
    double upper = Thresholds.chiSquare(freedom, (1 - confidence) / 2);
    return new Statistics.GlobalTest(
        confidence, lower / freedom, upper / freedom, lower <= vtpv && vtpv <= upper);
  }
}
