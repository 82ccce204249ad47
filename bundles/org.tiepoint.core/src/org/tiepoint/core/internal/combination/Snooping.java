package org.tiepoint.core.internal.combination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.geodesy.Xyz;

/**
 * Sets common points aside one after another, by updating their normal equations: no adjustment.
 */
final class Snooping {
  private final BiFunction<Integer, Integer, DMatrixRMaj> cross;
  private final Map<Integer, Gap> gaps;
  private final List<Map<Integer, DMatrixRMaj>> shares = new ArrayList<>();
  private double vtpv;
  private int freedom;

  /** Starts with these points; the function gives the block of M between any two. */
  Snooping(
      Map<Integer, Gap> gaps,
      BiFunction<Integer, Integer, DMatrixRMaj> cross,
      Statistics statistics) {
    this.gaps = new TreeMap<>(gaps);
    this.cross = cross;
    vtpv = statistics.vtpv();
    freedom = statistics.degreesOfFreedom();
  }

  /** The points that are not set aside. */
  Set<Integer> remaining() {
    return gaps.keySet();
  }

  /** Rounding must not make a test of more than the redundancy allows. */
  Gap.Test test(int point) {
    Gap.Test test = gaps.get(point).test();
    return test.freedom() <= freedom ? test : new Gap.Test(Xyz.ZERO.times(Double.NaN), 0, 0);
  }

  double vtpv() {
    return vtpv;
  }

  int freedom() {
    return freedom;
  }

  void setAside(int point) {
    Gap gone = gaps.remove(point);
    DMatrixRMaj root = gone.root();
    double[] whitened = Matrices.transposeTimes(root, gone.gradient());
    Map<Integer, DMatrixRMaj> own = new HashMap<>();
    for (int other : gaps.keySet()) {
      DMatrixRMaj block = cross.apply(other, point).copy();
      shares.forEach(
          earlier ->
              CommonOps_DDRM.subtractEquals(
                  block, Matrices.timesTranspose(earlier.get(other), earlier.get(point))));
      own.put(other, Matrices.times(block, root));
    }
    gaps.replaceAll((other, gap) -> gap.without(own.get(other), whitened));
    shares.add(own);
    vtpv -= Matrices.dot(whitened, whitened);
    freedom -= root.numCols;
  }
}
