package org.tiepoint.core.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.problem.Image;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/** The adjusted and the transformed points, with their covariances. */
final class Points {
  /** A point that is this many times less precise than the median one gets a warning. */
  private static final double WEAK = 300;

  /** In metres: unless it is more precise than this. */
  private static final double HARMLESS = 1;

  private final Problem problem;
  private final Unknowns unknowns;
  private final Precision precision;

  Points(Problem problem, Precision precision) {
    this.problem = problem;
    unknowns = problem.unknowns();
    this.precision = precision;
  }

  List<PointResult> compute(Diagnostics diagnostics) {
    List<PointResult> points =
        new ArrayList<>(
            unknowns.points().parallelStream()
                .filter(problem::isListed)
                .map(this::adjusted)
                .toList());
    warnOfWeak(points, diagnostics);
    problem.networks().forEach(network -> network.geoid().warn(points, diagnostics));
    Set<List<String>> taken = new HashSet<>();
    for (Image image : problem.images()) {
      BoundStation original = image.original();
      boolean clash =
          image.target().station(original.name()).isPresent()
              || !taken.add(List.of(image.target().name(), original.name()));
      String name = clash ? original.network().name() + ":" + original.name() : original.name();
      Vector position = image.position(unknowns);
      BoundStation station = BoundStation.image(original, image.target(), name, position.value());
      unknowns.derive(station, image::position);
      points.add(result(station, position, position.value(), List.of(), true));
    }
    return points;
  }

  private PointResult adjusted(BoundStation point) {
    Vector position = unknowns.of(point);
    if (unknowns.isDerived(point)) {
      return result(point, position, position.value(), Axis.labels(point.fixed()), false);
    }
    double[] shown = position.value().toArray();
    List<Axis> held = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int id = 3 * point.index() + axis;
      boolean unknown =
          point.network().isLocal()
              && !point.isGiven(Axis.CARTESIAN.get(axis))
              && !unknowns.isReached(id);
      if (unknown) {
        shown[axis] = Double.NaN;
      } else if (!unknowns.isActive(id)) {
        held.add(point.basis().get(axis));
      }
    }
    return result(
        point, position, Xyz.of(shown), held.isEmpty() ? List.of() : Axis.labels(held), false);
  }

  private PointResult result(
      BoundStation point, Vector position, Xyz shown, List<String> held, boolean transformed) {
    Covariance covariance = precision.nearby(position.components());
    Space space = point.network().space();
    Optional<Geodetic> place =
        space instanceof Space.Geocentric geocentric
            ? Optional.of(geocentric.ellipsoid().geodetic(shown))
            : Optional.empty();
    List<Xyz> horizon = place.map(Geodetic::horizon).orElseGet(() -> space.horizon(shown));
    return new PointResult(
        point, shown, place, covariance, covariance.along(horizon), held, transformed);
  }

  private static void warnOfWeak(List<PointResult> points, Diagnostics diagnostics) {
    for (List<PointResult> network :
        points.stream()
            .collect(
                Collectors.groupingBy(
                    PointResult::network, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      double[] sigmas =
          network.stream().mapToDouble(Points::sigma).filter(sigma -> sigma > 0).sorted().toArray();
      double bound =
          sigmas.length == 0
              ? HARMLESS
              : Math.max(HARMLESS, WEAK * sigmas[(sigmas.length - 1) / 2]);
      List<PointResult> weak = network.stream().filter(point -> sigma(point) > bound).toList();
      if (!weak.isEmpty()) {
        diagnostics.warning(
            weak.get(0).station().source(),
            String.format(
                Locale.ROOT,
                "the observations hardly determine %s, with sigmas of up to %.1f m; add observations, or set dimension if a height or a position is not meant to be adjusted",
                Words.named("point", weak.stream().map(PointResult::id).toList()),
                sigmas[sigmas.length - 1]));
      }
    }
  }

  private static double sigma(PointResult point) {
    Covariance covariance = point.covariance();
    return Math.sqrt(
        Math.max(0, covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2)));
  }
}
