package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;

/** Collects errors over their sigmas in a Monte Carlo test. */
final class Scatter {
  static final int TRIALS = 100;

  private final Map<String, DoubleSummaryStatistics> squares = new TreeMap<>();
  private final Set<Result> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  void add(Result result, PointResult point, Xyz truth) {
    IntStream.range(0, 3)
        .forEach(
            axis ->
                add(
                    point.network() + point.id() + axis,
                    point.position().minus(truth).get(axis) / point.covariance().sigma(axis)));
    counted.add(result);
  }

  void add(Result result, Map<String, Double> truth) {
    truth.forEach(
        (name, value) ->
            add(name, (result.parameter(name).value() - value) / result.parameter(name).sigma()));
    counted.add(result);
  }

  /** To four standard errors of a standard deviation, and of a variance. */
  void check() {
    squares.forEach(
        (name, each) ->
            assertEquals(
                1, Math.sqrt(each.getAverage()), 4 / Math.sqrt(2.0 * each.getCount()), name));
    int freedom = counted.stream().mapToInt(each -> each.statistics().degreesOfFreedom()).sum();
    assertEquals(
        1,
        counted.stream().mapToDouble(each -> each.statistics().vtpv()).sum() / freedom,
        4 * Math.sqrt(2.0 / freedom));
  }

  private void add(String name, double ratio) {
    squares.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(ratio * ratio);
  }
}
