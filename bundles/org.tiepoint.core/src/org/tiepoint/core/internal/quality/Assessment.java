package org.tiepoint.core.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.results.Fit;
import org.tiepoint.core.internal.results.Thresholds;

/** Applies what the user asked for against blunders and wrong weights, and gives hints. */
public final class Assessment {
  /** A variance factor beyond this, or below its inverse, is looked into. */
  private static final double SUSPECT = 2;

  private final Options options;
  private final Thresholds thresholds;
  private final Diagnostics diagnostics;
  private final String outliers;
  private final Optional<VarianceComponents> components;
  private final Relations relations;
  private final Hints hints;

  /** Reads the options, for a problem that is still at its start values. */
  public Assessment(
      Problem problem,
      Options options,
      Thresholds thresholds,
      Extensions extensions,
      Diagnostics diagnostics) {
    this.options = options;
    this.thresholds = thresholds;
    this.diagnostics = diagnostics;
    relations = new Relations(problem, extensions, diagnostics);
    hints = new Hints(problem, diagnostics);
    outliers = problem.isPlan() ? "keep" : options.get("outliers").text();
    components =
        options
            .find("varianceComponents")
            .map(VarianceComponents::new)
            .filter(each -> !problem.isPlan());
    if (isRobust() && components.isPresent()) {
      throw options
          .get("outliers")
          .fault("robust weights would bias the variance components; use snoop with them");
    }
  }

  /** Gets the first solution. Where there is none, a slip of unit or sign may be the cause. */
  public Fit solve(Supplier<Fit> solution) {
    try {
      return solution.get();
    } catch (InputException e) {
      hints.atStart();
      throw e;
    }
  }

  /** Improves the fit as asked, and returns the tables that tell of it. */
  public List<Table> assess(Fit fit, Progress progress) {
    List<Table> tables = new ArrayList<>();
    if ("snoop".equals(outliers)) {
      tables.add(
          new Snooping(fit, thresholds, "pope".equals(options.get("outlierTest").text()), hints)
              .run(diagnostics, progress));
    } else if (isRobust()) {
      tables.add(new Reweighting(fit, "l1".equals(outliers)).run(diagnostics));
      fit.problem()
          .extras()
          .conventions()
          .put(
              "weights",
              "robust ("
                  + outliers
                  + "); the sigmas and tests use the reduced weights, and are approximate");
    }
    components.ifPresent(each -> tables.add(each.run(fit, diagnostics)));
    double factor = fit.vtpv() / fit.freedom();
    if (!fit.problem().isPlan()
        && fit.freedom() > 0
        && (factor > SUSPECT || factor < 1 / SUSPECT)) {
      hints.explain(fit);
    }
    tables.addAll(relations.tables(fit.precision(), thresholds.confidence()));
    return tables;
  }

  private boolean isRobust() {
    return List.of("huber", "l1").contains(outliers);
  }
}
