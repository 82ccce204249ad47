package org.tiepoint.dsl.reading;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.model.Setting;

/** The options {@code covariance} and {@code correlation}, as a lower triangle in SI units. */
final class Covariances {
  private Covariances() {}

  /** Removes the options that make up the covariance of these values, and returns it. */
  static Optional<double[]> take(List<Setting> settings, List<ValueSpec> values) {
    Optional<Value> covariance = Settings.take(settings, "covariance");
    Optional<Value> correlation = Settings.take(settings, "correlation");
    if (correlation.isEmpty()) {
      return covariance.map(matrix -> inSi(matrix, values));
    }
    if (covariance.isPresent()) {
      throw correlation.get().fault("the covariance holds the correlations already; remove one");
    }
    Value sigma =
        Settings.take(settings, "sigma")
            .orElseThrow(
                () ->
                    correlation
                        .get()
                        .fault("it needs the sigmas beside it, as in sigma = [3, 3, 6] mm"));
    double[] sigmas = sigmas(sigma, values);
    Covariance coefficients = WrittenMatrix.of(correlation.get()).correlations(values.size());
    return Optional.of(scaled(coefficients, sigmas));
  }

  private static double[] inSi(Value value, List<ValueSpec> values) {
    WrittenMatrix matrix = WrittenMatrix.of(value);
    Map<Quantity, Double> sizes = new EnumMap<>(Quantity.class);
    for (String symbol : matrix.units()) {
      Unit unit =
          Unit.findSquared(symbol)
              .orElseThrow(
                  () ->
                      value.fault(
                          Lexeme.cite(symbol) + " is not a squared unit, such as m2, mm2 or cc2"));
      if (sizes.put(unit.quantity(), unit.size()) != null) {
        throw value.fault("it has two units for " + unit.quantity().phrase() + "; give one");
      }
    }
    sizes.put(Quantity.NUMBER, 1.0);
    double[] scales = new double[values.size()];
    for (int i = 0; i < scales.length; i++) {
      Quantity quantity = values.get(i).residual();
      if (!sizes.containsKey(quantity)) {
        throw value.fault(
            "it needs the squared unit of %s after the ], such as %s"
                .formatted(quantity.phrase(), quantity.units().get(0).symbol() + "2"));
      }
      scales[i] = sizes.get(quantity);
    }
    return scaled(matrix.symmetric(scales.length), scales);
  }

  private static double[] sigmas(Value sigma, List<ValueSpec> values) {
    List<Value> items =
        new Value(sigma.option(), Settings.oneLine(sigma.written()), sigma.source()).items();
    if (items.size() != 1 && items.size() != values.size()) {
      throw sigma.fault(
          "it has "
              + Words.count(items.size(), "number")
              + " for "
              + Words.count(values.size(), "value"));
    }
    double[] sigmas = new double[values.size()];
    for (int i = 0; i < sigmas.length; i++) {
      sigmas[i] = items.get(i % items.size()).as(values.get(i).residual());
      if (sigmas[i] <= 0) {
        throw sigma.fault("each must be above zero");
      }
    }
    return sigmas;
  }

  private static double[] scaled(Covariance matrix, double... scales) {
    return Covariance.of(
            scales.length,
            (row, column) -> matrix.get(row, column) * (scales[row] * scales[column]))
        .toTriangle();
  }
}
