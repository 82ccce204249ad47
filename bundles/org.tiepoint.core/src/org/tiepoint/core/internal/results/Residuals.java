package org.tiepoint.core.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.core.internal.binding.BoundObservation;

/** The observations of the result, with their residuals, tests and reliability. */
final class Residuals {
  private static final double NONE = Double.NaN;

  private final Fit fit;
  private final Thresholds thresholds;
  private final Statistics statistics;
  private final boolean plan;
  private final ObservationResult[] results;

  Residuals(Fit fit, Thresholds thresholds, Statistics statistics) {
    this.fit = fit;
    this.thresholds = thresholds;
    this.statistics = statistics;
    plan = fit.problem().isPlan();
    results = new ObservationResult[fit.problem().observations().size()];
  }

  /** One for each observation, in their order. */
  List<ObservationResult> compute() {
    fit.forEach(this::compute);
    for (BoundObservation observation : fit.problem().observations()) {
      if (results[observation.index()] == null) {
        results[observation.index()] = unused(observation);
      }
    }
    return Arrays.asList(results);
  }

  private void compute(BlockFit block) {
    Map<Observation, List<Reduction>> reductions = new IdentityHashMap<>(1);
    block.block().reductions(fit.precision(), reductions::put);
    block
        .block()
        .forEachUsed(
            (observation, first) -> {
              ObservationResult.Component[] components =
                  new ObservationResult.Component[observation.size()];
              Arrays.setAll(components, i -> component(observation, i, block, first + i));
              results[observation.index()] =
                  result(
                      observation,
                      true,
                      List.of(components),
                      test(block.blunder(first, components.length)),
                      reductions.getOrDefault(observation, List.of()));
            });
  }

  private ObservationResult.Component component(
      BoundObservation observation, int index, BlockFit block, int row) {
    double variance = block.covariance().get(row, row);
    double cofactor = block.residualCofactor(row);
    double seen = block.weightedCofactor(row, row);
    double spread = cofactor > Blunder.UNCHECKED * variance && !plan ? Math.sqrt(cofactor) : NONE;
    double sensitivity = seen > Blunder.UNCHECKED * block.weight(row, row) ? Math.sqrt(seen) : NONE;
    double detectable = thresholds.detectable() / sensitivity;
    return new ObservationResult.Component(
        observation.type().values().get(index),
        observation.value(index),
        Math.sqrt(variance),
        plan ? 0 : block.residual(row),
        block.redundancy(row, row),
        block.residual(row) / spread,
        plan ? NONE : block.weighted(row) / sensitivity,
        detectable,
        detectable * block.largestShift(row, fit.problem().unknowns()),
        detectable * block.distortion(row));
  }

  private Optional<ObservationResult.Test> test(Blunder blunder) {
    int dimension = blunder.dimension();
    if (dimension == 0 || plan) {
      return Optional.empty();
    }
    return Optional.of(
        new ObservationResult.Test(
            dimension,
            blunder.statistic(),
            thresholds.baarda(dimension),
            blunder.statistic() / Math.sqrt(statistics.varianceFactor()),
            thresholds.pope(dimension, statistics.degreesOfFreedom())));
  }

  private static ObservationResult unused(BoundObservation observation) {
    List<ObservationResult.Component> components = new ArrayList<>();
    for (int i = 0; i < observation.size(); i++) {
      double sigma = observation.covariance() == null ? NONE : observation.covariance().sigma(i);
      components.add(
          new ObservationResult.Component(
              observation.type().values().get(i),
              observation.value(i),
              sigma,
              NONE,
              0,
              NONE,
              NONE,
              NONE,
              NONE,
              NONE));
    }
    return result(observation, false, components, Optional.empty(), List.of());
  }

  private static ObservationResult result(
      BoundObservation observation,
      boolean used,
      List<ObservationResult.Component> components,
      Optional<ObservationResult.Test> test,
      List<Reduction> reductions) {
    return new ObservationResult(
        observation.type().id(),
        observation.network().name(),
        observation.pointNames(),
        observation.source(),
        used,
        components,
        test,
        reductions);
  }
}
