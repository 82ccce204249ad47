package org.tiepoint.report.view;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;

/** What a reader must know of a result before anything else. */
public final class Verdict {
  private Verdict() {}

  /** The outcome of the global test, as a sentence. */
  public static String global(Statistics statistics) {
    if (statistics.globalTest().isEmpty()) {
      return statistics.degreesOfFreedom() > 0
          ? "This is a plan: it shows precision and reliability only."
          : "There is no redundancy: nothing checks the observations.";
    }
    Statistics.GlobalTest test = statistics.globalTest().get();
    double factor = statistics.varianceFactor();
    String finding =
        factor > test.upper()
            ? "FAILED: the residuals are larger than the sigmas allow"
            : "FAILED: the residuals are smaller than the sigmas suggest";
    return "Global test at %s %s (variance factor %s, bounds %s to %s)."
        .formatted(
            Figures.percent(test.confidence()),
            test.passed() ? "passed" : finding,
            Figures.fixed(factor, 3),
            Figures.fixed(test.lower(), 3),
            Figures.fixed(test.upper(), 3));
  }

  /** How many observations failed their test, as a sentence; absent if none did. */
  public static Optional<String> failures(Result result) {
    long failed = result.observations().stream().filter(Verdict::failed).count();
    long tested = result.observations().stream().filter(each -> each.test().isPresent()).count();
    double significance = result.statistics().levels().significance();
    String chance =
        tested * significance < 1
            ? ""
            : " About " + Math.round(tested * significance) + " would by chance.";
    return failed == 0
        ? Optional.empty()
        : Optional.of(
            "%s of %s failed Baarda's test at a significance of %s.%s"
                .formatted(
                    Words.count(failed, "observation"),
                    tested,
                    Figures.brief(significance),
                    chance));
  }

  /** The observations that failed their test, the worst first. */
  public static List<ObservationResult> failed(Result result) {
    return result.observations().stream()
        .filter(Verdict::failed)
        .sorted(Comparator.comparingDouble(Verdict::strain).reversed())
        .toList();
  }

  public static boolean failed(ObservationResult observation) {
    return strain(observation) > 1;
  }

  /** The test value over its bound; zero without a test. */
  public static double strain(ObservationResult observation) {
    return observation.test().map(test -> test.baarda() / test.baardaBound()).orElse(0.0);
  }

  /** Why an observation has failed. */
  public static String failure(ObservationResult observation) {
    ObservationResult.Test test = observation.test().orElseThrow();
    return "%s fails its test: %s against a bound of %s"
        .formatted(
            name(observation),
            Figures.fixed(test.baarda(), 2),
            Figures.fixed(test.baardaBound(), 2));
  }

  /** The type and the points. */
  public static String name(ObservationResult observation) {
    return observation.type() + " " + String.join(" ", observation.points());
  }

  /** The user's title, or else the name of the first input. */
  public static String title(Result result) {
    String title = result.settings().get("title");
    return title == null
        ? result.inputs().stream()
            .findFirst()
            .map(file -> Path.of(file).getFileName().toString())
            .orElse("Adjustment")
        : new Value("title", title, Source.NONE).text();
  }
}
