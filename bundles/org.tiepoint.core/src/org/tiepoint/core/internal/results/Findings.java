package org.tiepoint.core.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.combination.ParameterTables;
import org.tiepoint.core.internal.combination.StationTests;
import org.tiepoint.core.internal.problem.Bias;
import org.tiepoint.core.internal.problem.Problem;

/** The tables that every combination gets. */
record Findings(Binding binding, Problem problem, Precision precision, Statistics statistics) {
  /** Common points that each need solves, times the unknowns: beyond this, the user must ask. */
  private static final double MOST_WORK = 3e7;

  /** Linearises the problem anew, so it comes after everything that uses the last step. */
  List<Table> tables(List<ParameterResult> parameters, double confidence, Diagnostics diagnostics) {
    List<Source> places = binding.combinations().stream().map(Binding.Request::source).toList();
    List<Table> tables =
        new ArrayList<>(
            new ParameterTables(precision, statistics, parameters, places).tables(confidence));
    Optional<Boolean> asked = binding.options().find("stationTests").map(Value::flag);
    if (problem.links().isEmpty() || statistics.degreesOfFreedom() < 1 || !asked.orElse(true)) {
      return tables;
    }
    List<Bias> biases = Bias.of(problem);
    double work =
        (double) biases.stream().filter(bias -> !bias.isLocal()).count()
            * problem.unknowns().size();
    if (work > MOST_WORK && asked.isEmpty()) {
      diagnostics.warning(
          places.get(0),
          "the common points are not tested, as that would take long; stationTests = true asks for it");
    } else {
      tables.add(
          new StationTests(biases, precision, statistics, !problem.hasInventedWeights())
              .run(diagnostics));
    }
    return tables;
  }
}
