package org.tiepoint.api.result;

import java.util.List;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.ValueSpec;

/**
 * An observation after the adjustment.
 *
 * @param used whether it took part. If not, it has no redundancy, and its residuals are NaN.
 */
public record ObservationResult(
    String type,
    String network,
    List<String> points,
    Source source,
    boolean used,
    List<Component> components,
    List<Reduction> reductions) {
  /** Copies the lists. */
  public ObservationResult {
    points = List.copyOf(points);
    components = List.copyOf(components);
    reductions = List.copyOf(reductions);
  }

  /**
   * One measured number.
   *
   * @param sigma of the observed value
   * @param residual adjusted minus observed
   * @param redundancy its share of the degrees of freedom; with correlations, it may leave 0 to 1
   * @param standardized the residual over its own sigma; NaN where nothing checks the value
   */
  public record Component(
      ValueSpec spec,
      double observed,
      double sigma,
      double residual,
      double redundancy,
      double standardized) {}
}
