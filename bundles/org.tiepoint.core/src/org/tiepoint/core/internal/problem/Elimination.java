package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.InputException;

/**
 * Removes private parameters from whitened rows [P A w] by projection. With P = Q R, the rows that
 * remain are (I - Q Q') [A w], and the private corrections are -R⁻¹ Q' (A dx + w). No normal matrix
 * is formed, so the condition of P is not squared.
 *
 * @param basis Q', one row for each private parameter
 * @param inverse R⁻¹
 * @param coupling Q'A
 * @param offset Q'w
 */
public record Elimination(
    int[] ids, DMatrixRMaj basis, DMatrixRMaj inverse, DMatrixRMaj coupling, double[] offset) {
  /** A column that keeps less of its length than this depends on the earlier ones. */
  private static final double DEPENDENT = 1e-10;

  /**
   * Projects the design and the misclosures in place.
   *
   * @param undetermined makes the complaint about the private variable of this id
   */
  static Elimination of(
      int[] ids,
      DMatrixRMaj privates,
      DMatrixRMaj design,
      double[] misclosure,
      IntFunction<InputException> undetermined) {
    List<double[]> basis = new ArrayList<>();
    DMatrixRMaj r = new DMatrixRMaj(ids.length, ids.length);
    for (int k = 0; k < ids.length; k++) {
      double[] column = Matrices.columns(privates, k).data;
      double before = Math.sqrt(Matrices.dot(column, column));
      // Gram-Schmidt twice leaves the basis orthogonal to rounding.
      for (int pass = 0; pass < 2 * k; pass++) {
        double along = Matrices.dot(basis.get(pass % k), column);
        Matrices.addTo(column, -along, basis.get(pass % k));
        r.add(pass % k, k, along);
      }
      double length = Math.sqrt(Matrices.dot(column, column));
      if (length <= DEPENDENT * before) {
        throw undetermined.apply(ids[k]);
      }
      r.set(k, k, length);
      basis.add(Arrays.stream(column).map(entry -> entry / length).toArray());
    }
    DMatrixRMaj q = new DMatrixRMaj(basis.toArray(double[][]::new));
    DMatrixRMaj coupling = Matrices.times(q, design);
    double[] offset = Matrices.times(q, misclosure);
    CommonOps_DDRM.subtractEquals(design, Matrices.transposeTimes(q, coupling));
    Matrices.addTo(misclosure, -1, Matrices.transposeTimes(q, offset));
    return new Elimination(ids, q, Matrices.inverse(r), coupling, offset);
  }

  /**
   * Stores the private corrections that go with the shared ones, and returns their largest effect.
   */
  double substitute(double[] shared, double[] privates) {
    double[] explained = Matrices.times(coupling, shared);
    Matrices.addTo(explained, 1, offset);
    double[] corrections = Matrices.times(inverse, explained);
    double largest = 0;
    for (int k = 0; k < ids.length; k++) {
      privates[ids[k] - Unknown.FIRST_PRIVATE] = -corrections[k];
      largest = Math.max(largest, Math.abs(explained[k]));
    }
    return largest;
  }
}
