package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.result.TransformationResult;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Quantity;

/**
 * Imposes "the source point, transformed, is the target point" by substitution: of the points that
 * are one mark, a single one keeps its unknowns and the others become functions of it. So a common
 * point costs no constraint, and the observations on both sides stay as they are.
 */
final class Links {
  /** A point this many times heavier than its twin keeps its unknowns. */
  private static final double HEAVIER = 100;

  private final Map<BoundStation, List<Link>> byPoint = new LinkedHashMap<>();
  private final List<Image> images = new ArrayList<>();

  private final List<Link> all = new ArrayList<>();
  private final List<TransformationResult> transformations = new ArrayList<>();

  void tie(
      BoundStation source,
      BoundStation target,
      Combination.Transformation transformation,
      Source place) {
    Link link = new Link(source, target, transformation, place);
    all.add(link);
    byPoint.computeIfAbsent(source, point -> new ArrayList<>()).add(link);
    byPoint.computeIfAbsent(target, point -> new ArrayList<>()).add(link);
  }

  void carry(Image image) {
    images.add(image);
  }

  List<Link> all() {
    return all;
  }

  List<TransformationResult> transformations() {
    return transformations;
  }

  List<Image> images() {
    return images;
  }

  /**
   * The point with most fixed components keeps its unknowns. Fixes of the others become conditions.
   * Then comes a far heavier point, as its weights would otherwise swamp those of the parameters.
   */
  void substitute(Assembly assembly) {
    List<BoundStation> candidates = new ArrayList<>(byPoint.keySet());
    Map<Station, Double> weights = weights(assembly);
    candidates.sort(
        Comparator.comparing((BoundStation point) -> -point.fixed().size())
            .thenComparing(point -> !point.isPlaced())
            .thenComparing(point -> point.leavesOut(0) || point.leavesOut(2))
            .thenComparing(point -> !outweighsTwins(point, weights)));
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
      assembly.unknowns().derive(point, forward ? link::forward : link::backward);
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

  private boolean outweighsTwins(BoundStation point, Map<Station, Double> weights) {
    return byPoint.get(point).stream()
        .map(link -> link.source() == point ? link.target() : link.source())
        .allMatch(
            twin -> weights.getOrDefault(point, 0.0) > HEAVIER * weights.getOrDefault(twin, 0.0));
  }

  /** For each common point, the sum of the weights of the lengths that are observed at it. */
  private Map<Station, Double> weights(Assembly assembly) {
    Map<Station, Double> weights = new HashMap<>();
    for (BoundObservation observation :
        byPoint.isEmpty() ? List.<BoundObservation>of() : assembly.observations()) {
      for (Station point : observation.points()) {
        for (int i = 0; byPoint.containsKey(point) && i < observation.size(); i++) {
          if (observation.type().values().get(i).residual() == Quantity.LENGTH) {
            weights.merge(point, 1 / observation.covariance().get(i, i), Double::sum);
          }
        }
      }
    }
    return weights;
  }
}
