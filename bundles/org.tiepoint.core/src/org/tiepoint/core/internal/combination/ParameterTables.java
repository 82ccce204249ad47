package org.tiepoint.core.internal.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;

/** How well the estimated parameters of the combinations stand out, and apart from one another. */
public final class ParameterTables {
  static final List<Table.Column> SIGNIFICANCE =
      columns(
          "parameter", "value", "sigma", "unit", "t", "p", "significant", "closest", "correlation");

  /** A wider table of correlations could not be read. */
  private static final int MOST_COLUMNS = 60;

  private final List<ParameterResult> parameters;
  private final Covariance covariance;
  private final Statistics statistics;

  /** For those of the parameters that the statements at these places estimate. */
  public ParameterTables(
      Solution solution, Statistics statistics, List<ParameterResult> all, List<Source> places) {
    parameters =
        all.stream()
            .filter(
                each ->
                    each.role() == ParameterResult.Role.ESTIMATED && places.contains(each.source()))
            .toList();
    this.statistics = statistics;
    covariance =
        solution.covariance(
            parameters.stream().map(each -> each.function().apply(solution)).toList());
  }

  /** Columns whose numbers have no unit. */
  static List<Table.Column> columns(String... names) {
    return Arrays.stream(names).map(name -> new Table.Column(name, "")).toList();
  }

  /** The significance and the correlations; none without parameters. */
  public List<Table> tables(double confidence) {
    List<Table> tables = new ArrayList<>();
    if (!parameters.isEmpty()) {
      tables.add(
          new Table(
              "significance",
              "Significance of the parameters (t uses the sigma scaled by the variance factor)",
              SIGNIFICANCE,
              significance(confidence)));
    }
    if (parameters.size() > 1 && parameters.size() <= MOST_COLUMNS) {
      tables.add(correlations());
    }
    return tables;
  }

  /** Student's test of each parameter against zero: the F-test of the model without it. */
  List<List<Object>> significance(double confidence) {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      ParameterResult parameter = parameters.get(i);
      double t =
          Tails.ratio(
              parameter.value(), parameter.sigma() * Math.sqrt(statistics.varianceFactor()));
      double p = Tails.fisher(t * t, 1, statistics.degreesOfFreedom());
      int row = i;
      Optional<Integer> closest =
          IntStream.range(0, parameters.size())
              .filter(other -> other != row && !Double.isNaN(correlation(row, other)))
              .boxed()
              .max(Comparator.comparingDouble(other -> Math.abs(correlation(row, other))));
      rows.add(
          List.of(
              parameter.name(),
              parameter.value(),
              parameter.sigma(),
              parameter.unit().symbol(),
              t,
              p,
              p < 1 - confidence,
              closest.map(other -> parameters.get(other).name()).orElse(""),
              closest.map(other -> correlation(row, other)).orElse(Double.NaN)));
    }
    return rows;
  }

  private Table correlations() {
    List<String> names = new ArrayList<>(List.of("parameter"));
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      names.add(parameters.get(i).name());
      List<Object> row = new ArrayList<>(List.of(parameters.get(i).name()));
      for (int j = 0; j < parameters.size(); j++) {
        row.add(correlation(i, j));
      }
      rows.add(row);
    }
    return new Table(
        "correlations",
        "Correlations of the parameters",
        columns(names.toArray(String[]::new)),
        rows);
  }

  private double correlation(int i, int j) {
    return Tails.ratio(covariance.get(i, j), covariance.sigma(i) * covariance.sigma(j));
  }
}
