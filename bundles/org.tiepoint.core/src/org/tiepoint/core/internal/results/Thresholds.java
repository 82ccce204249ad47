package org.tiepoint.core.internal.results;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.Levels;
import org.tiepoint.geodesy.Quantity;

/** The critical values of the tests, for the user's probabilities. */
public final class Thresholds {
  private final double confidence;
  private final double significance;
  private final double power;
  private final double detectable;
  private final Map<Integer, Double> baarda = new ConcurrentHashMap<>();
  private final Map<Long, Double> pope = new ConcurrentHashMap<>();

  public Thresholds(Options options) {
    confidence = probability(options.get("confidence"), 0, 1, "0.95");
    significance = probability(options.get("significance"), 0, 0.5, "0.001");
    power = probability(options.get("power"), significance, 1, "0.8");
    detectable = baarda(1) + new NormalDistribution().inverseCumulativeProbability(power);
  }

  /** The value that a chi-square variable exceeds with this probability. */
  public static double chiSquare(int freedom, double tail) {
    return new ChiSquaredDistribution(freedom).inverseCumulativeProbability(1 - tail);
  }

  public double confidence() {
    return confidence;
  }

  public double significance() {
    return significance;
  }

  /** The shift of Baarda's statistic that is found with the chosen power: the root of λ₀. */
  public double detectable() {
    return detectable;
  }

  /** The bound on the root of χ²/q, for q values. */
  public double baarda(int dimension) {
    return baarda.computeIfAbsent(dimension, q -> Math.sqrt(chiSquare(q, significance) / q));
  }

  /**
   * The same bound where the variance factor is estimated: their share of v'Pv is a beta variable.
   */
  public double pope(int dimension, int freedom) {
    if (freedom <= dimension) {
      return Double.NaN;
    }
    return pope.computeIfAbsent(
        (long) dimension << Integer.SIZE | freedom,
        key -> {
          // Through F, whose quantile stays well scaled however many the degrees of freedom are.
          double f =
              new FDistribution(dimension, freedom - dimension)
                  .inverseCumulativeProbability(1 - significance);
          return Math.sqrt(freedom * f / (freedom - dimension + dimension * f));
        });
  }

  Levels levels(int freedom) {
    return new Levels(
        confidence,
        Math.sqrt(chiSquare(3, 1 - confidence)),
        significance,
        power,
        baarda(1),
        pope(1, freedom));
  }

  private static double probability(Value value, double low, double high, String usual) {
    double number = value.as(Quantity.NUMBER);
    if (number <= low || number >= high) {
      throw value.fault("it must lie between " + low + " and " + high + ", like " + usual);
    }
    return number;
  }
}
