package org.tiepoint.core.internal.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Xyz;

/** Says that a source point, transformed, is a target point. */
public final class Link {
  /**
   * The first variable of the biases. It is far below those of residuals and of Newton's method.
   */
  static final int FIRST_BIAS = Integer.MIN_VALUE;

  private static final int MOST_NEWTON_STEPS = 20;

  /** In metres. One more Newton step follows, and brings the derivatives. */
  private static final double NEAR = 1e-4;

  private final BoundStation source;
  private final BoundStation target;
  private final Combination.Transformation transformation;
  private final Source place;
  private Vector bias;

  Link(
      BoundStation source,
      BoundStation target,
      Combination.Transformation transformation,
      Source place) {
    this.source = source;
    this.target = target;
    this.transformation = transformation;
    this.place = place;
  }

  public BoundStation source() {
    return source;
  }

  public BoundStation target() {
    return target;
  }

  /** The statement that asks for it. */
  public Source place() {
    return place;
  }

  /**
   * While a step runs, each link has a gap of zero that is three variables, in the links' order.
   */
  static void withBiases(List<Link> links, Runnable step) {
    for (int i = 0; i < links.size(); i++) {
      int first = FIRST_BIAS + 3 * i;
      links.get(i).bias =
          new Vector(
              Real.variable(first, 0), Real.variable(first + 1, 0), Real.variable(first + 2, 0));
    }
    try {
      step.run();
    } finally {
      links.forEach(link -> link.bias = null);
    }
  }

  /** The target position. */
  Vector forward(State state) {
    Vector image = transformation.apply(source, state.of(source), state);
    return bias == null ? image : image.plus(bias);
  }

  /** The source position. */
  Vector backward(State state) {
    Vector wanted = state.of(target);
    return invert(transformation, source, bias == null ? wanted : wanted.minus(bias), state);
  }

  /**
   * Where a point must be for its image to be the wanted one, by Newton's method; the derivatives
   * by the implicit function theorem.
   */
  static Vector invert(
      Combination.Transformation transformation, BoundStation point, Vector wanted, State state) {
    Xyz guess = point.isPlaced() ? point.start() : wanted.value();
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      Vector probe =
          new Vector(
              Real.variable(-1, guess.x()),
              Real.variable(-2, guess.y()),
              Real.variable(-3, guess.z()));
      List<Real> image = transformation.apply(point, probe, state).components();
      DMatrixRMaj inverse =
          Matrices.inverse(
              Matrices.of(3, 3, (row, column) -> image.get(row).derivative(-1 - column)));
      Vector gap = wanted.minus(transformation.apply(point, Vector.of(guess), state));
      Vector next =
          Vector.of(
                  IntStream.range(0, 3)
                      .mapToObj(row -> gap.dot(Xyz.of(Matrices.part(inverse, row, 0, 1, 3).data)))
                      .toList())
              .plus(guess);
      if (gap.value().norm() < NEAR) {
        return next;
      }
      guess = next.value();
    }
    throw new InputException(
        point.source(), "the transformation cannot be inverted at point " + point);
  }
}
