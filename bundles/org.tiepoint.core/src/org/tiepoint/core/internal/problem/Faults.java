package org.tiepoint.core.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;

/** Runs a step for many observations, and reports all its faults, in the order of the input. */
final class Faults {
  private final Progress progress;

  Faults(Progress progress) {
    this.progress = progress;
  }

  /**
   * Runs a step for each number below the count, on all cores.
   *
   * @param blocks those that a number stands for
   */
  void inParallel(int count, IntConsumer step, IntFunction<List<Block>> blocks) {
    Map<Integer, InputException> failures = new ConcurrentSkipListMap<>();
    IntStream.range(0, count)
        .parallel()
        .forEach(
            i -> {
              progress.checkCancelled();
              try {
                step.accept(i);
              } catch (InputException e) {
                failures.put(i, e);
              }
            });
    Diagnostics all = new Diagnostics();
    failures.forEach(
        (i, failure) ->
            report(
                failure,
                blocks.apply(i).stream().flatMap(block -> block.observations().stream()).toList(),
                all));
    all.failOnErrors();
  }

  /** A point with no place is the cause of whatever goes wrong with its observations. */
  static void report(
      InputException failure, List<BoundObservation> observations, Diagnostics diagnostics) {
    List<BoundStation> unplaced =
        observations.stream()
            .flatMap(observation -> observation.points().stream())
            .map(BoundStation.class::cast)
            .filter(
                point ->
                    point.lacks(0)
                        && (point.lacks(2)
                            || point.network().points().stream().anyMatch(any -> !any.lacks(0))))
            .toList();
    unplaced.forEach(point -> reportUnplaced(point, diagnostics));
    if (unplaced.isEmpty()) {
      failure.errors().forEach(diagnostics::add);
    }
  }

  static void reportUnplaced(BoundStation point, Diagnostics diagnostics) {
    String what = point.lacks(0) ? "start coordinates" : "start height";
    diagnostics.error(
        point.source(),
        "no %s can be computed for point %s: %s; give approximate values, or add observations"
            .formatted(what, point, point.whyUnplaced()));
  }
}
