package org.tiepoint.core.internal.quality;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.results.Blunder;
import org.tiepoint.core.internal.results.Fit;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;

/** Recognises the usual slips of unit and sign in observations that do not fit. */
final class Hints {
  /** The share of an error that a slip may leave unexplained. */
  private static final double LEFT = 0.02;

  /** In sigmas: a smaller error is no such slip. */
  private static final double GROSS = 20;

  private static final double FOOT = 0.3048;
  private static final double GON = 0.9;

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              Quantity.LENGTH,
              value -> -value,
              "with the opposite sign; check the order of the points"),
          new Slip(Quantity.LENGTH, value -> value * FOOT, "if it were in feet, not metres"),
          new Slip(Quantity.LENGTH, value -> value / FOOT, "if it were in metres, not feet"),
          new Slip(
              Quantity.LENGTH,
              value -> value / 1000,
              "if it were 1000 times smaller; check its unit"),
          new Slip(
              Quantity.LENGTH,
              value -> value * 1000,
              "if it were 1000 times larger; check its unit"),
          new Slip(
              Quantity.ANGLE,
              value -> value + Math.PI,
              "half a turn round; check the face, and the order of the points"),
          new Slip(
              Quantity.ANGLE,
              value -> -value,
              "in the opposite sense; check its sign, and the order of the points"),
          new Slip(Quantity.ANGLE, value -> value * GON, "if it were in gon, not degrees"),
          new Slip(Quantity.ANGLE, value -> value / GON, "if it were in degrees, not gon"),
          new Slip(
              Quantity.ANGLE,
              value -> Math.PI / 2 - value,
              "as its complement; check zenith against vertical angle, and the axes"));

  private final Problem problem;
  private final Diagnostics diagnostics;
  private final Runnable toStart;
  private final Set<BoundObservation> named = new HashSet<>();

  private record Slip(Quantity quantity, DoubleUnaryOperator mended, String words) {
    boolean explains(BoundObservation observation, double[] errors) {
      double left = 0;
      boolean gross = false;
      for (int i = 0; i < errors.length; i++) {
        ValueSpec spec = observation.type().values().get(i);
        if (spec.quantity() != quantity || spec.residual() != quantity) {
          return false;
        }
        double gap = mended.applyAsDouble(observation.value(i)) - observation.value(i) + errors[i];
        left += Math.pow(quantity == Quantity.ANGLE ? Measure.wrap(gap) : gap, 2);
        gross |= Math.abs(errors[i]) > GROSS * observation.covariance().sigma(i);
      }
      return gross && left < LEFT * LEFT * Matrices.dot(errors, errors);
    }
  }

  /** For a problem that is still at its start values. */
  Hints(Problem problem, Diagnostics diagnostics) {
    this.problem = problem;
    this.diagnostics = diagnostics;
    toStart = problem.unknowns().checkpoint();
  }

  /** Looks into a result whose variance factor is far from one. */
  void explain(Fit fit) {
    double factor = fit.vtpv() / fit.freedom();
    if (factor > GROSS) {
      atStart();
    }
    record Suspect(BoundObservation observation, Blunder blunder) {}

    List<Suspect> suspects =
        fit.collect(
            block -> {
              Stream.Builder<Suspect> found = Stream.builder();
              block
                  .block()
                  .forEachUsed(
                      (each, first) ->
                          found.add(new Suspect(each, block.blunder(first, each.size()))));
              // Only one that carries most of the misfit is estimated well.
              return found.build().filter(each -> each.blunder().gain() > fit.vtpv() / 2);
            });
    suspects.forEach(each -> suspect(each.observation(), each.blunder().errors()));
    if (suspects.isEmpty() && named.isEmpty() && Math.abs(Math.abs(Math.log10(factor)) - 6) < 1) {
      diagnostics.warning(
          Source.NONE,
          "the residuals are about 1000 times "
              + (factor > 1 ? "larger" : "smaller")
              + " than their sigmas; check whether the sigmas are in mm or m");
    }
  }

  /** Compares the observations with the given coordinates, which shows a slip that many share. */
  void atStart() {
    Runnable back = problem.unknowns().checkpoint();
    toStart.run();
    Map<String, Map<BoundObservation, double[]>> byType = new LinkedHashMap<>();
    problem.forEachObserved(
        (observation, rows) -> {
          if (observation.points().stream()
              .allMatch(point -> !Double.isNaN(((BoundStation) point).given().position().x()))) {
            byType
                .computeIfAbsent(observation.type().id(), id -> new LinkedHashMap<>())
                .put(observation, rows.stream().mapToDouble(row -> -row.value()).toArray());
          }
        });
    back.run();
    byType.values().forEach(this::shared);
  }

  /** Names the slip, if any, that would explain these errors: observed minus expected. */
  void suspect(BoundObservation observation, double... errors) {
    SLIPS.stream()
        .filter(slip -> slip.explains(observation, errors))
        .findFirst()
        .ifPresent(slip -> warn(List.of(observation), slip));
  }

  /**
   * Rough coordinates explain a few by chance; so a slip must explain most of a type, or its worst.
   */
  private void shared(Map<BoundObservation, double[]> errors) {
    BoundObservation worst =
        Collections.max(
            errors.keySet(),
            Comparator.comparingDouble(each -> Matrices.dot(errors.get(each), errors.get(each))));
    for (Slip slip : SLIPS) {
      List<BoundObservation> explained =
          errors.keySet().stream().filter(each -> slip.explains(each, errors.get(each))).toList();
      if (2 * explained.size() > errors.size() || explained.contains(worst)) {
        warn(explained, slip);
      }
    }
  }

  private void warn(List<BoundObservation> observations, Slip slip) {
    if (named.addAll(observations)) {
      String others =
          observations.size() > 1
              ? "; so would " + (observations.size() - 1) + " more of its type"
              : "";
      diagnostics.warning(
          observations.get(0).source(),
          observations.get(0) + " would fit " + slip.words() + others);
    }
  }
}
