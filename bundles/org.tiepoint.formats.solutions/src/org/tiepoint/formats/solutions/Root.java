package org.tiepoint.formats.solutions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.result.NormalSet;

/**
 * The rows R and z with R'R = N and R'z = b, for a matrix that may be singular.
 *
 * @param rows as many as the rank
 */
record Root(List<double[]> rows, double[] values) {
  /** Of the matrix scaled to a unit diagonal: a smaller pivot is rounding. */
  private static final double ZERO = 1e-10;

  /** A matrix that was printed, or is a difference, may fall this far below zero. */
  private static final double PRINTING = 1e-6;

  /** By Cholesky's method with pivoting. */
  static Root of(NormalSet set, Source place) {
    int size = set.terms().size();
    double[] scale = scales(set);
    double[] left = IntStream.range(0, size).mapToDouble(i -> set.matrix().get(i, i)).toArray();
    double[] side = set.rightHandSide().stream().mapToDouble(Double::doubleValue).toArray();
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    Comparator<Integer> byShare = Comparator.comparingDouble(i -> left[i] / scale[i]);
    while (rows.size() < size) {
      int pivot = IntStream.range(0, size).boxed().max(byShare).orElseThrow();
      if (!(left[pivot] > ZERO * scale[pivot])) {
        break;
      }
      double[] row =
          IntStream.range(0, size).mapToDouble(i -> set.matrix().get(pivot, i)).toArray();
      for (double[] earlier : rows) {
        for (int i = 0; i < size; i++) {
          row[i] -= earlier[pivot] * earlier[i];
        }
      }
      double root = Math.sqrt(left[pivot]);
      double value = side[pivot] / root;
      for (int i = 0; i < size; i++) {
        row[i] /= root;
        left[i] -= row[i] * row[i];
        side[i] -= row[i] * value;
      }
      left[pivot] = 0;
      rows.add(row);
      values.add(value);
    }
    if (rows.isEmpty()
        || IntStream.range(0, size).anyMatch(i -> !(left[i] >= -PRINTING * scale[i]))) {
      throw new InputException(
          place,
          "the normal matrix is empty or indefinite; if constraints were removed, the file's two matrices do not belong together");
    }
    return new Root(rows, values.build().toArray());
  }

  /**
   * The diagonal, made the same for the shifts of one point: an unobserved one has only rounding
   * there.
   */
  private static double[] scales(NormalSet set) {
    IntFunction<Object> owner =
        i -> set.terms().get(i) instanceof NormalSet.Shift shift ? shift.point() : (Object) i;
    Map<Object, Double> largest = new HashMap<>();
    IntStream.range(0, set.terms().size())
        .forEach(
            i ->
                largest.merge(
                    owner.apply(i),
                    Math.max(Double.MIN_NORMAL, Math.abs(set.matrix().get(i, i))),
                    Math::max));
    return IntStream.range(0, set.terms().size())
        .mapToDouble(i -> largest.get(owner.apply(i)))
        .toArray();
  }
}
