package org.tiepoint.core.internal.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.TransformationResult;
import org.tiepoint.core.internal.problem.Matrices;

/**
 * All the places to which a model can take the common points, near its solution. One model is
 * nested in another if the other reaches all that it does, whatever their parameters are called.
 */
final class Reach {
  /** The share of a direction that may stick out, as models are linearised at different values. */
  private static final double BENDING = 1e-3;

  /** In metres. */
  private static final double ROUNDING = 1e-5;

  private final double[] images;
  private final List<double[]> basis = new ArrayList<>();

  Reach(Result result) {
    List<Real> all = new ArrayList<>();
    for (TransformationResult each : result.transformations()) {
      for (Combination.CommonPoint pair : each.commonPoints()) {
        Vector start = Vector.of(pair.source().start());
        all.addAll(each.function().apply(pair.source(), start, result.solution()).components());
      }
    }
    images = all.stream().mapToDouble(Real::value).toArray();
    all.stream()
        .flatMapToInt(image -> IntStream.range(0, image.size()).map(image::variableAt))
        .distinct()
        .forEach(id -> span(all.stream().mapToDouble(image -> image.derivative(id)).toArray()));
  }

  boolean includes(Reach other) {
    if (images.length == 0 || images.length != other.images.length) {
      return false;
    }
    double[] gap = other.images.clone();
    Matrices.addTo(gap, -1, images);
    return norm(outside(gap)) <= BENDING * norm(gap) + ROUNDING
        && other.basis.stream().allMatch(direction -> norm(outside(direction)) <= BENDING);
  }

  private void span(double[] direction) {
    // Gram-Schmidt twice, since a rotation about the geocentre is very nearly a shift.
    double[] rest = outside(outside(direction));
    double length = norm(rest);
    if (length > 1e-10 * norm(direction)) {
      basis.add(Arrays.stream(rest).map(entry -> entry / length).toArray());
    }
  }

  private double[] outside(double[] direction) {
    double[] rest = direction.clone();
    basis.forEach(unit -> Matrices.addTo(rest, -Matrices.dot(unit, rest), unit));
    return rest;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Matrices.dot(vector, vector));
  }
}
