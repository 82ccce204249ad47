package org.tiepoint.core.internal.results;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;

/**
 * The residuals of the observations, with their redundancy numbers and standardized values.
 *
 * <p>The whitened residuals e of a cluster have the cofactors Qe = I - H, where H is the hat matrix
 * of the shared and the private parameters. With a block's gain G and S = C G', its residuals are v
 * = S e, their cofactors S Qe S', and its redundancy numbers the diagonal of S Qe G.
 */
final class Residuals {
  /**
   * A residual with less than this share of its observation's variance is not checked by anything.
   */
  private static final double UNCHECKED = 1e-8;

  private final Problem problem;
  private final Precision precision;
  private final double[] corrections;
  private final ObservationResult[] results;

  Residuals(Problem problem, Precision precision, double[] corrections) {
    this.problem = problem;
    this.precision = precision;
    this.corrections = corrections;
    results = new ObservationResult[problem.observations().size()];
  }

  /** One for each observation, in their order. */
  List<ObservationResult> compute() {
    problem.clusters().parallelStream().forEach(this::compute);
    for (BoundObservation observation : problem.observations()) {
      if (results[observation.index()] == null) {
        results[observation.index()] = unused(observation);
      }
    }
    return Arrays.asList(results);
  }

  private void compute(Cluster cluster) {
    double[] whitened = cluster.residuals(corrections);
    DMatrixRMaj cofactors = precision.cofactors(cluster.columns());
    int top = 0;
    for (Block block : cluster.blocks()) {
      int rows = block.rows();
      DMatrixRMaj design = Matrices.part(cluster.design(), top, 0, rows, cofactors.numRows);
      DMatrixRMaj remaining = CommonOps_DDRM.identity(rows);
      CommonOps_DDRM.subtractEquals(
          remaining, Matrices.timesTranspose(Matrices.times(design, cofactors), design));
      if (cluster.elimination().isPresent()) {
        DMatrixRMaj basis = cluster.elimination().get().basis();
        DMatrixRMaj own = Matrices.part(basis, 0, top, basis.numRows, rows);
        CommonOps_DDRM.subtractEquals(remaining, Matrices.transposeTimes(own, own));
      }
      compute(block, Arrays.copyOfRange(whitened, top, top + rows), remaining);
      top += rows;
    }
  }

  private void compute(Block block, double[] whitened, DMatrixRMaj whitenedCofactors) {
    DMatrixRMaj gain = block.gain();
    DMatrixRMaj spread = Matrices.timesTranspose(block.covariance(), gain);
    DMatrixRMaj product = Matrices.times(spread, whitenedCofactors);
    double[] residuals = Matrices.times(spread, whitened);
    Map<Observation, List<Reduction>> reductions = new IdentityHashMap<>(1);
    block.reductions(precision, reductions::put);
    int row = 0;
    for (BoundObservation observation : block.observations()) {
      ObservationResult.Component[] components =
          new ObservationResult.Component[observation.size()];
      for (int i = 0; i < components.length; i++, row++) {
        double cofactor = 0;
        double redundancy = 0;
        for (int k = 0; k < whitened.length; k++) {
          cofactor += product.unsafe_get(row, k) * spread.unsafe_get(row, k);
          redundancy += product.unsafe_get(row, k) * gain.unsafe_get(k, row);
        }
        boolean checked = cofactor > UNCHECKED * observation.covariance().get(i, i);
        components[i] =
            component(
                observation,
                i,
                residuals[row],
                redundancy,
                checked ? residuals[row] / Math.sqrt(cofactor) : Double.NaN);
      }
      results[observation.index()] =
          result(
              observation,
              true,
              List.of(components),
              reductions.getOrDefault(observation, List.of()));
    }
  }

  private static ObservationResult unused(BoundObservation observation) {
    List<ObservationResult.Component> components =
        IntStream.range(0, observation.size())
            .mapToObj(i -> component(observation, i, Double.NaN, 0, Double.NaN))
            .toList();
    return result(observation, false, components, List.of());
  }

  private static ObservationResult.Component component(
      BoundObservation observation,
      int index,
      double residual,
      double redundancy,
      double standardized) {
    double sigma =
        observation.covariance() == null ? Double.NaN : observation.covariance().sigma(index);
    return new ObservationResult.Component(
        observation.type().values().get(index),
        observation.value(index),
        sigma,
        residual,
        redundancy,
        standardized);
  }

  private static ObservationResult result(
      BoundObservation observation,
      boolean used,
      List<ObservationResult.Component> components,
      List<Reduction> reductions) {
    return new ObservationResult(
        observation.type().id(),
        observation.network().name(),
        observation.pointNames(),
        observation.source(),
        used,
        components,
        reductions);
  }
}
