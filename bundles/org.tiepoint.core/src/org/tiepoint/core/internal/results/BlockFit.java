package org.tiepoint.core.internal.results;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Unknowns;

/**
 * How one block fits. Rows are those of its values, in the order of its observations.
 *
 * <p>The whitened residuals e have the cofactors Qe = I - H, where H is the hat matrix of the
 * shared and the private parameters. With the gain G and S = C G', the residuals are v = S e, with
 * Qvv = S Qe S', P v = G'e, W = P Qvv P = G'Qe G, and the redundancy matrix S Qe G.
 */
public final class BlockFit {
  private final Cluster cluster;
  private final Block block;
  private final int top;
  private final DMatrixRMaj covariance;

  /** G', one row for each value. */
  private final DMatrixRMaj gain;

  private final DMatrixRMaj spread;
  private final DMatrixRMaj spreadLeft;
  private final DMatrixRMaj gainLeft;
  private final DMatrixRMaj pull;
  private final DMatrixRMaj shifts;
  private final double[] residuals;
  private final double[] weighted;

  /**
   * Takes the block's rows from its cluster.
   *
   * @param top the first of them
   * @param whitened e, of the whole cluster
   * @param cofactors Q, on the cluster's columns
   */
  BlockFit(Cluster cluster, Block block, int top, double[] whitened, DMatrixRMaj cofactors) {
    this.cluster = cluster;
    this.block = block;
    this.top = top;
    int rows = block.rows();
    DMatrixRMaj design = Matrices.part(cluster.design(), top, 0, rows, cofactors.numRows);
    DMatrixRMaj response = Matrices.times(design, cofactors);
    DMatrixRMaj left = CommonOps_DDRM.identity(rows);
    CommonOps_DDRM.subtractEquals(left, Matrices.timesTranspose(response, design));
    if (cluster.elimination().isPresent()) {
      DMatrixRMaj basis = cluster.elimination().get().basis();
      DMatrixRMaj own = Matrices.part(basis, 0, top, basis.numRows, rows);
      CommonOps_DDRM.subtractEquals(left, Matrices.transposeTimes(own, own));
    }
    covariance = block.covariance();
    gain =
        Matrices.of(covariance.numRows, rows, (value, row) -> block.gain().unsafe_get(row, value));
    spread = Matrices.times(covariance, gain);
    spreadLeft = Matrices.times(spread, left);
    gainLeft = Matrices.times(gain, left);
    pull = Matrices.times(gain, design);
    shifts = Matrices.times(gain, response);
    double[] own = Arrays.copyOfRange(whitened, top, top + rows);
    residuals = Matrices.times(spread, own);
    weighted = Matrices.times(gain, own);
  }

  public Block block() {
    return block;
  }

  public DMatrixRMaj covariance() {
    return covariance;
  }

  public double residual(int row) {
    return residuals[row];
  }

  /** An entry of P v. */
  public double weighted(int row) {
    return weighted[row];
  }

  /** A diagonal entry of Qvv. */
  public double residualCofactor(int row) {
    return dot(spreadLeft, row, spread, row);
  }

  /** An entry of Qvv P. */
  public double redundancy(int row, int column) {
    return dot(spreadLeft, row, gain, column);
  }

  /** An entry of P. */
  public double weight(int row, int column) {
    return dot(gain, row, gain, column);
  }

  /** An entry of W. */
  public double weightedCofactor(int row, int column) {
    return dot(gainLeft, row, gain, column);
  }

  /** The test of so many values from a first one. */
  public Blunder blunder(int first, int size) {
    double[] weights = new double[size];
    Arrays.setAll(weights, i -> weight(first + i, first + i));
    return Blunder.of(
        Matrices.of(size, size, (i, j) -> weightedCofactor(first + i, first + j)),
        Arrays.copyOfRange(weighted, first, first + size),
        weights);
  }

  /** How far a unit error in a value moves the most affected point of its cluster. */
  public double largestShift(int row, Unknowns unknowns) {
    int[] columns = cluster.columns();
    double largest = 0;
    double squares = 0;
    for (int i = 0; i < columns.length && unknowns.isCoordinate(columns[i]); i++) {
      squares = i > 0 && columns[i] / 3 == columns[i - 1] / 3 ? squares : 0;
      squares += shifts.unsafe_get(row, i) * shifts.unsafe_get(row, i);
      largest = Math.max(largest, squares);
    }
    return Math.sqrt(largest);
  }

  /**
   * By how many of its own sigmas a unit error in a value can move any function of the unknowns.
   */
  public double distortion(int row) {
    return Math.sqrt(Math.max(0, dot(shifts, row, pull, row)));
  }

  /** The whitened form of errors in the block's values. */
  public Probe probe(double... errors) {
    double[] whitened = new double[cluster.design().numRows];
    System.arraycopy(Matrices.transposeTimes(gain, errors), 0, whitened, top, gain.numCols);
    return Probe.of(cluster, whitened);
  }

  private static double dot(DMatrixRMaj a, int row, DMatrixRMaj b, int other) {
    double sum = 0;
    for (int k = 0; k < a.numCols; k++) {
      sum += a.unsafe_get(row, k) * b.unsafe_get(other, k);
    }
    return sum;
  }
}
