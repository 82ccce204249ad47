package org.tiepoint.core.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.NetworkResult;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.problem.Extras;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknown;
import org.tiepoint.geodesy.Unit;

/** Puts the result together from a converged problem. */
public final class Results {
  private final Binding binding;
  private final Problem problem;
  private final Fit fit;
  private final Precision precision;

  /** Inverts the normal matrix on its pattern. */
  public Results(Binding binding, Fit fit) {
    this.binding = binding;
    this.fit = fit;
    problem = fit.problem();
    precision = fit.precision();
  }

  /** The result, which begins its tables with these. */
  public Result build(
      List<String> inputs,
      String solver,
      Thresholds thresholds,
      List<Table> leading,
      Diagnostics diagnostics) {
    fit.datum().warn(diagnostics);
    double confidence = thresholds.confidence();
    Statistics statistics = Summation.of(fit, thresholds);
    List<ObservationResult> observations = new Residuals(fit, thresholds, statistics).compute();
    List<PointResult> points = new Points(problem, precision).compute(diagnostics);
    List<NetworkResult> networks =
        problem.networks().stream()
            .map(each -> new NetworkResult(each.name(), each.space(), fit.datum().describe(each)))
            .toList();
    List<ParameterResult> parameters = parameters();
    List<Table> tables = new ArrayList<>(leading);
    problem.extras().tables().forEach(table -> tables.add(table.apply(precision)));
    tables.addAll(
        new Findings(binding, problem, precision, statistics)
            .tables(parameters, confidence, diagnostics));
    return new Result(
        inputs,
        binding.settings(),
        problem.extras().conventions(),
        solver,
        statistics,
        networks,
        points,
        parameters,
        observations,
        problem.transformations(),
        tables,
        diagnostics.all(),
        precision);
  }

  private List<ParameterResult> parameters() {
    boolean recover = binding.options().flag("recover");
    List<ParameterResult> parameters = new ArrayList<>();
    for (Unknown unknown : problem.unknowns().parameters()) {
      if (!unknown.isPrivate() || recover && (unknown.isHeld() || precision.isEstimated(unknown))) {
        double sigma = precision.nearby(List.of(precision.of(unknown))).sigma(0);
        ParameterResult.Role role =
            unknown.isHeld() ? ParameterResult.Role.HELD : ParameterResult.Role.ESTIMATED;
        parameters.add(
            parameter(
                unknown.name(),
                unknown.unit(),
                sigma,
                role,
                unknown.source(),
                state -> state.of(unknown)));
      }
    }
    for (Extras.Derived derived : problem.extras().derived()) {
      double sigma = precision.covariance(List.of(derived.function().apply(precision))).sigma(0);
      parameters.add(
          parameter(
              derived.name(),
              derived.unit(),
              sigma,
              ParameterResult.Role.DERIVED,
              derived.source(),
              derived.function()));
    }
    return parameters;
  }

  private ParameterResult parameter(
      String name,
      Unit unit,
      double sigma,
      ParameterResult.Role role,
      Source source,
      Function<State, Real> function) {
    return new ParameterResult(
        name,
        unit.fromSi(function.apply(precision).value()),
        unit.fromSi(sigma),
        unit,
        role,
        source,
        function);
  }
}
