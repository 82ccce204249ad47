package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tiepoint.geodesy.Xyz;

/**
 * How misfits are judged. The sketch has no sigmas, so a misfit is an angle, or a length as a
 * fraction of its line.
 */
final class Agreement {
  /** What rough reductions and the drift of a sound construction may cause. */
  static final double NOISE = 1e-3;

  /** More than this is a contradiction. */
  static final double GROSS = 0.02;

  /** The lead in {@link #cost} that decides between two places: one misfit of 4.4 times noise. */
  static final double DECISIVE = 3;

  private Agreement() {}

  /** Cauchy's loss, under which a blunder has little pull. */
  static double cost(double misfit) {
    return Math.log1p(misfit * misfit / (NOISE * NOISE));
  }

  /** The weight that least squares must give a misfit to minimise {@link #cost}. */
  static double weight(double misfit) {
    return 1 / (1 + misfit * misfit / (NOISE * NOISE));
  }

  static boolean holds(double misfit) {
    return Math.abs(misfit) <= GROSS;
  }

  /** One of the values, never the mean of a good and a bad one; NaN if there is none. */
  static double median(List<Double> values) {
    if (values.size() < 2) {
      return values.isEmpty() ? Double.NaN : values.get(0);
    }
    List<Double> sorted = new ArrayList<>(values);
    Collections.sort(sorted);
    return sorted.get((sorted.size() - 1) / 2);
  }

  /** The median of each component, over those that have it. */
  static Xyz middle(List<Xyz> values) {
    double[] middle = new double[3];
    Arrays.setAll(
        middle,
        axis ->
            median(values.stream().map(each -> each.get(axis)).filter(Double::isFinite).toList()));
    return Xyz.of(middle);
  }
}
