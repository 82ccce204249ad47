package org.tiepoint.dsl.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/** Covariances as options. */
final class CovarianceText {
  private static final int MOST_ON_A_LINE = 3;
  private static final int MOST_ROWS = 2000;

  private final boolean asSigmas;
  private final Diagnostics diagnostics;

  /**
   * An instrument's sigma is added to a covariance, but gives way to a sigma.
   *
   * @param asSigmas whether a diagonal covariance may be written as sigmas
   */
  CovarianceText(boolean asSigmas, Diagnostics diagnostics) {
    this.asSigmas = asSigmas;
    this.diagnostics = diagnostics;
  }

  String ofObservation(double[] triangle, List<ValueSpec> values, Source place) {
    Covariance covariance = Covariance.ofTriangle(triangle);
    boolean diagonal =
        IntStream.range(0, covariance.size()).allMatch(row -> covariance.get(row, row) > 0)
            && Arrays.stream(triangle).filter(entry -> entry != 0).count() == covariance.size();
    if (!asSigmas || !diagonal) {
      return matrix(triangle, values, place);
    }
    List<String> sigmas = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Notation notation = Notation.ofErrors(values.get(i).residual(), 1, covariance.sigma(i));
      sigmas.add(notation.number(covariance.sigma(i)) + notation.suffix());
    }
    return "sigma = "
        + (Set.copyOf(sigmas).size() == 1 ? sigmas.get(0) : "[" + String.join(", ", sigmas) + "]");
  }

  String matrix(double[] triangle, List<ValueSpec> values, Source place) {
    Covariance covariance = Covariance.ofTriangle(triangle);
    int order = values.size();
    if (order != covariance.size() || order > MOST_ROWS) {
      diagnostics.error(
          place,
          order > MOST_ROWS
              ? "the language cannot hold a covariance of more than "
                  + MOST_ROWS
                  + " rows; import this file as it is"
              : "the covariance has "
                  + Words.count(covariance.size(), "row")
                  + " for "
                  + Words.count(order, "value"));
      return "";
    }
    Map<Quantity, Unit> units = new EnumMap<>(Quantity.class);
    for (int i = 0; i < order; i++) {
      double variance = covariance.get(i, i);
      units.computeIfAbsent(
          values.get(i).residual(), quantity -> Notation.ofErrors(quantity, 2, variance).unit());
    }
    double[] sizes =
        values.stream().mapToDouble(value -> units.get(value.residual()).size()).toArray();
    boolean oneLine = order <= MOST_ON_A_LINE;
    StringJoiner rows =
        oneLine ? new StringJoiner(",  ", "[", "]") : new StringJoiner("\n  ", "[\n  ", "\n]");
    for (int row = 0; row < order; row++) {
      StringJoiner entries = new StringJoiner(oneLine ? ", " : " ");
      for (int column = 0; column <= row; column++) {
        entries.add(Notation.plain(covariance.get(row, column) / (sizes[row] * sizes[column])));
      }
      rows.add(entries.toString());
    }
    return "covariance = "
        + (order > 1 ? "lower " : "")
        + rows
        + units.values().stream()
            .map(Unit::symbol)
            .filter(symbol -> !symbol.isEmpty())
            .map(symbol -> " " + symbol + (symbol.contains("/") ? "^2" : "2"))
            .collect(Collectors.joining());
  }
}
