package org.tiepoint.core.internal.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.Binding;

/** Adjusts the same data with the other models that the option {@code compare} lists. */
public final class ModelComparison {
  private static final Pattern ITEM =
      Pattern.compile("(\\S+)(?:\\s+hold\\b\\s*(\\S.*))?", Pattern.DOTALL);

  private final Binding.Request request;
  private final List<Binding.Variant> variants = new ArrayList<>();

  /** One model with its result. */
  private record Fit(
      String label,
      Statistics statistics,
      Reach reach,
      List<Object> summary,
      List<List<Object>> parameters) {}

  /** Reads the list of a combination: {@code [veis, bursa hold [rx, ry, rz]]}. */
  public ModelComparison(Binding.Request request, Catalog catalog) {
    this.request = request;
    for (Value item : request.options().get("compare").items()) {
      Matcher parts = ITEM.matcher(item.text());
      if (!parts.matches()) {
        throw item.fault("write a model, or model hold [parameters], not '" + item.written() + "'");
      }
      variants.add(
          new Binding.Variant(
              item.text().replaceAll("\\s+", " "),
              request.source(),
              catalog.require(ExtensionPoint.COMBINATION_MODELS, parts.group(1), item.source()),
              Optional.ofNullable(parts.group(2))
                  .map(list -> new Value(item.option(), list, item.source()))));
    }
  }

  /** The tables. A model that cannot be adjusted is left out, with a warning. */
  public List<Table> run(
      Result main,
      Function<Binding.Variant, Result> adjust,
      double confidence,
      Diagnostics diagnostics) {
    String label =
        request.model().id()
            + request
                .options()
                .find("hold")
                .map(hold -> " hold " + hold.written().replaceAll("\\s+", " "))
                .orElse("");
    List<Fit> fits = new ArrayList<>(List.of(fit(label, main, confidence)));
    for (Binding.Variant variant : variants) {
      try {
        fits.add(fit(variant.label(), adjust.apply(variant), confidence));
      } catch (InputException e) {
        e.errors()
            .forEach(
                error ->
                    diagnostics.warning(
                        error.source(),
                        variant.label() + " is left out of the comparison: " + error.message()));
      }
    }
    List<Table.Column> summary =
        new ArrayList<>(
            ParameterTables.columns("model", "parameters", "freedom", "vtpv", "varianceFactor"));
    summary.addAll(
        List.of(new Table.Column("leaveOneOutRms", "m"), new Table.Column("leaveOneOutMax", "m")));
    List<Table.Column> parameters = new ArrayList<>(ParameterTables.columns("model"));
    parameters.addAll(ParameterTables.SIGNIFICANCE);
    return List.of(
        new Table(
            "model-comparison",
            "Models compared (the result is that of the first)",
            summary,
            fits.stream().map(Fit::summary).toList()),
        new Table(
            "model-tests",
            "F-tests of nested models (significant: the fuller one fits better)",
            ParameterTables.columns(
                "simpler", "fuller", "F", "numerator", "denominator", "p", "significant"),
            tests(fits, confidence)),
        new Table(
            "model-parameters",
            "Parameters of the compared models",
            parameters,
            fits.stream().flatMap(fit -> fit.parameters().stream()).toList()));
  }

  /** Keeps figures only, so that one adjustment at a time is in memory beside the first. */
  private Fit fit(String label, Result result, double confidence) {
    Statistics statistics = result.statistics();
    ParameterTables parameters =
        new ParameterTables(
            result.solution(), statistics, result.parameters(), List.of(request.source()));
    List<List<Object>> rows =
        parameters.significance(confidence).stream()
            .map(row -> Stream.concat(Stream.of(label), row.stream()).toList())
            .toList();
    double[] errors = leftOut(result);
    return new Fit(
        label,
        statistics,
        new Reach(result),
        List.of(
            label,
            rows.size(),
            statistics.degreesOfFreedom(),
            statistics.vtpv(),
            statistics.varianceFactor(),
            Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElse(Double.NaN)),
            Arrays.stream(errors).max().orElse(Double.NaN)),
        rows);
  }

  private static double[] leftOut(Result result) {
    return result.tables().stream()
        .filter(table -> StationTests.TABLE.equals(table.id()))
        .flatMap(table -> table.column(StationTests.LEFT_OUT).stream())
        .mapToDouble(Double.class::cast)
        .toArray();
  }

  private static List<List<Object>> tests(List<Fit> fits, double confidence) {
    List<List<Object>> rows = new ArrayList<>();
    for (Fit simpler : fits) {
      for (Fit fuller : fits) {
        Statistics less = simpler.statistics();
        Statistics more = fuller.statistics();
        int gained = less.degreesOfFreedom() - more.degreesOfFreedom();
        // A prior that only one of them has shows in the number of observations.
        if (gained > 0
            && less.observations() == more.observations()
            && fuller.reach().includes(simpler.reach())) {
          double f = Tails.ratio((less.vtpv() - more.vtpv()) / gained, more.varianceFactor());
          double p = Tails.fisher(f, gained, more.degreesOfFreedom());
          rows.add(
              List.of(
                  simpler.label(),
                  fuller.label(),
                  f,
                  gained,
                  more.degreesOfFreedom(),
                  p,
                  p < 1 - confidence));
        }
      }
    }
    return rows;
  }
}
