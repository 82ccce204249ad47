package org.tiepoint.core.internal.combination;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Covariance;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.geodesy.Xyz;

/**
 * The normal equations M x = −g of the gap at one common point, with all the other unknowns
 * eliminated.
 *
 * @param scale W, with W'C'CW = I on the directions in which any observation sees the gap
 */
record Gap(DMatrixRMaj scale, DMatrixRMaj normal, double[] gradient) {
  /** A direction that keeps less of its weight than this is checked by nothing. */
  private static final double UNCHECKED = 1e-6;

  /** From C'C, and the part of it that the other unknowns take up. */
  static Gap of(DMatrixRMaj product, Covariance absorbed, double... gradient) {
    Matrices.Eigen eigen = Matrices.eigen(product);
    return new Gap(
        eigen.inverseRoot(1e-12 * eigen.largest()),
        Matrices.of(3, 3, (i, j) -> product.get(i, j) - absorbed.get(i, j)),
        gradient);
  }

  /** R, with R R' the inverse of M on the directions that can be tested. */
  DMatrixRMaj root() {
    DMatrixRMaj scaled = Matrices.transposeTimes(scale, Matrices.times(normal, scale));
    return Matrices.times(scale, Matrices.eigen(scaled).inverseRoot(UNCHECKED));
  }

  Test test() {
    DMatrixRMaj root = root();
    double[] whitened = Matrices.transposeTimes(root, gradient);
    boolean whole = root.numCols > 0 && root.numCols == scale.numCols;
    return new Test(
        Xyz.of(Matrices.times(root, whitened)).times(whole ? -1 : Double.NaN),
        Matrices.dot(whitened, whitened),
        root.numCols);
  }

  /**
   * The same once another gap is an unknown too.
   *
   * @param share the block of M between the two, times the other's root
   * @param whitened the other's gradient, times its root
   */
  Gap without(DMatrixRMaj share, double... whitened) {
    double[] rest = gradient.clone();
    Matrices.addTo(rest, -1, Matrices.times(share, whitened));
    return new Gap(
        scale, CommonOps_DDRM.subtract(normal, Matrices.timesTranspose(share, share), null), rest);
  }

  /**
   * The outcome for one point.
   *
   * @param misfit the target position minus what the other points predict; NaN if they cannot
   * @param statistic what v'Pv loses without the point
   */
  record Test(Xyz misfit, double statistic, int freedom) {}
}
