package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Xyz;

/**
 * Imposes "the source point, transformed, is the target point" by substitution: of the points that
 * are one mark, a single one keeps its unknowns and the others become functions of it. So a common
 * point costs no constraint, and the observations on both sides stay as they are.
 */
final class Links {
  private static final int MOST_NEWTON_STEPS = 20;

  /** In metres. One more Newton step follows, and brings the derivatives. */
  private static final double NEAR = 1e-4;

  private final Map<BoundStation, List<Link>> byPoint = new LinkedHashMap<>();
  private final List<Image> images = new ArrayList<>();

  private record Link(
      BoundStation source,
      BoundStation target,
      Combination.Transformation transformation,
      Source place) {
    Vector forward(Vector position, State state) {
      return transformation.apply(source, position, state);
    }

    /**
     * The source position, by Newton's method; its derivatives by the implicit function theorem.
     */
    Vector backward(State state) {
      Vector wanted = state.of(target);
      Xyz guess = source.isPlaced() ? source.start() : wanted.value();
      for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
        Vector probe =
            new Vector(
                Real.variable(-1, guess.x()),
                Real.variable(-2, guess.y()),
                Real.variable(-3, guess.z()));
        List<Real> image = forward(probe, state).components();
        DMatrixRMaj inverse =
            Matrices.inverse(
                Matrices.of(3, 3, (row, column) -> image.get(row).derivative(-1 - column)));
        Vector gap = wanted.minus(forward(Vector.of(guess), state));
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
      throw new InputException(place, "the transformation cannot be inverted at point " + target);
    }
  }

  void tie(
      BoundStation source,
      BoundStation target,
      Combination.Transformation transformation,
      Source place) {
    Link link = new Link(source, target, transformation, place);
    byPoint.computeIfAbsent(source, point -> new ArrayList<>()).add(link);
    byPoint.computeIfAbsent(target, point -> new ArrayList<>()).add(link);
  }

  void carry(Image image) {
    images.add(image);
  }

  List<Image> images() {
    return images;
  }

  /**
   * The point with most fixed components keeps its unknowns. Fixes of the others become conditions.
   */
  void substitute(Assembly assembly) {
    List<BoundStation> candidates = new ArrayList<>(byPoint.keySet());
    candidates.sort(
        Comparator.comparing((BoundStation point) -> -point.fixed().size())
            .thenComparing(point -> !point.isPlaced())
            .thenComparing(point -> point.leavesOut(0) || point.leavesOut(2)));
    Set<BoundStation> reached = new HashSet<>();
    for (BoundStation root : candidates) {
      if (reached.add(root)) {
        deriveFrom(root, null, reached, assembly);
      }
    }
  }

  private void deriveFrom(
      BoundStation known, Link arrival, Set<BoundStation> reached, Assembly assembly) {
    for (Link link : byPoint.get(known)) {
      if (link == arrival) {
        continue;
      }
      boolean forward = link.source() == known;
      BoundStation point = forward ? link.target() : link.source();
      if (!reached.add(point)) {
        throw new InputException(
            link.place(),
            "the combinations join point " + point + " in a circle; leave one of them out");
      }
      assembly
          .unknowns()
          .derive(point, forward ? state -> link.forward(state.of(known), state) : link::backward);
      if (!point.fixed().isEmpty()) {
        assembly.speakFor("fix " + point, point.source());
        assembly.add(
            Equations.exact(
                state ->
                    point.fixed().stream()
                        .map(axis -> Priors.offset(point, axis, state))
                        .toList()));
      }
      deriveFrom(point, link, reached, assembly);
    }
  }
}
