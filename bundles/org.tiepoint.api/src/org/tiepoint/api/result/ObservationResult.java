package org.tiepoint.api.result;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.ValueSpec;

/**
 * An observation after the adjustment.
 *
 * @param used whether it took part. If not, it has no redundancy, and its residuals are NaN.
 * @param test of all its values together; absent where nothing checks it
 */
public record ObservationResult(
    String type,
    String network,
    List<String> points,
    Source source,
    boolean used,
    List<Component> components,
    Optional<Test> test,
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
   * @param baarda the test of this value alone, with its correlations; without any, the
   *     standardized residual
   * @param detectable the minimal detectable bias: the error that this test finds with the chosen
   *     power
   * @param influence how far that error would move the most affected of the points that the value
   *     concerns
   * @param distortion by how many of its own sigmas that error could move any function of the
   *     unknowns
   */
  public record Component(
      ValueSpec spec,
      double observed,
      double sigma,
      double residual,
      double redundancy,
      double standardized,
      double baarda,
      double detectable,
      double influence,
      double distortion) {}

  /**
   * The test of an observation as a whole. For one value, the statistics are the sizes of Baarda's
   * w and Pope's τ.
   *
   * @param dimension q, the number of independent errors in it that the others can see
   * @param baarda the root of χ²/q, where χ² is what v'Pv would lose without it
   * @param pope the same over the root of the variance factor
   */
  public record Test(
      int dimension, double baarda, double baardaBound, double pope, double popeBound) {
    /** By Baarda's test, which trusts the a priori sigmas. */
    public boolean failed() {
      return baarda > baardaBound;
    }
  }
}
