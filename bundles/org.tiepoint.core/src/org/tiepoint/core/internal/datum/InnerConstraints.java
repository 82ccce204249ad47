package org.tiepoint.core.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Real;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.binding.Motion;
import org.tiepoint.core.internal.problem.ExactRow;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Xyz;

/**
 * The conditions that one request for inner constraints comes to: the chosen points' total
 * corrections, from their start, have no share in the network's free motions. That is the least sum
 * of their squares, and the least trace of their covariance.
 */
final class InnerConstraints {
  /**
   * A motion that moves the chosen points by less than this, of a metre, cannot be fixed by them.
   */
  private static final double UNSEEN = 1e-6;

  private final Unknowns unknowns;
  private final BoundNetwork.Inner request;
  private final List<BoundStation> points;
  private final Map<BoundStation, Set<Axis>> axes = new HashMap<>();
  private final RigidMotions motions;

  /** For each condition, three numbers for each point. */
  private final List<double[]> weights;

  /** Constrains the chosen points of one connected part, for requests with the same motions. */
  InnerConstraints(
      Unknowns unknowns,
      List<BoundNetwork.Inner> requests,
      List<BoundStation> points,
      RigidMotions motions) {
    this.unknowns = unknowns;
    request = requests.get(0);
    for (BoundNetwork.Inner each : requests) {
      List<Axis> named = each.axes().isEmpty() ? Axis.CARTESIAN : each.axes();
      each.points()
          .forEach(
              point ->
                  axes.computeIfAbsent(point, key -> EnumSet.noneOf(Axis.class)).addAll(named));
    }
    this.points = points;
    this.motions = motions;
    List<Function<BoundStation, Xyz>> fields = new ArrayList<>();
    if (request.motions().isEmpty()) {
      motions
          .rigid()
          .forEach(
              motion -> fields.add(point -> Unknowns.displacement(unknowns.of(point), motion)));
    }
    request.motions().forEach(kind -> fields.addAll(motions.fields(kind)));
    weights =
        Matrices.orthonormal(
            fields.stream().map(this::sample).toList(),
            Matrices::dot,
            UNSEEN * Math.sqrt(points.size()));
  }

  /** The conditions at the current positions. */
  List<ExactRow> rows() {
    return weights.stream().map(this::row).toList();
  }

  /** In words; empty if there is nothing to constrain. */
  Optional<String> description() {
    String what =
        request.motions().isEmpty()
            ? motions.describe()
            : Words.list(request.motions().stream().map(Motion::label).toList());
    return weights.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "inner constraints on " + what + ", over " + Words.count(points.size(), "point"));
  }

  BoundNetwork network() {
    return points.get(0).network();
  }

  void warn(Diagnostics diagnostics) {
    List<String> imposed =
        request.motions().stream()
            .filter(kind -> motions.count(kind) == 0)
            .map(Motion::label)
            .toList();
    if (!imposed.isEmpty()) {
      diagnostics.warning(
          request.source(),
          "the observations and fixed points determine the "
              + Words.list(imposed)
              + " of network "
              + network().name()
              + ", so these inner constraints overrule them; name no motions to constrain only what is free");
    }
  }

  private double[] sample(Function<BoundStation, Xyz> field) {
    double[] samples = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      BoundStation point = points.get(i);
      Xyz kept = project(field.apply(point), motions.directions(point));
      if (!axes.get(point).containsAll(Axis.CARTESIAN)) {
        kept =
            project(
                kept,
                axes.get(point).stream()
                    .map(axis -> axis.direction(network().space(), point.start()))
                    .toList());
      }
      System.arraycopy(kept.toArray(), 0, samples, 3 * i, 3);
    }
    return samples;
  }

  private static Xyz project(Xyz vector, List<Xyz> axes) {
    return axes.stream().map(axis -> axis.times(axis.dot(vector))).reduce(Xyz.ZERO, Xyz::plus);
  }

  private ExactRow row(double[] weight) {
    double[] dense = new double[unknowns.size()];
    double misclosure = 0;
    for (int i = 0; i < points.size(); i++) {
      BoundStation point = points.get(i);
      Real term =
          unknowns
              .of(point)
              .minus(point.start())
              .dot(new Xyz(weight[3 * i], weight[3 * i + 1], weight[3 * i + 2]));
      misclosure += term.value();
      for (int k = 0; k < term.size() && term.variableAt(k) < dense.length; k++) {
        dense[term.variableAt(k)] += term.derivativeAt(k);
      }
    }
    int[] columns =
        IntStream.range(0, dense.length)
            .filter(id -> dense[id] != 0 && unknowns.isActive(id))
            .toArray();
    return new ExactRow(
        request.source(),
        columns,
        Arrays.stream(columns).mapToDouble(id -> dense[id]).toArray(),
        misclosure);
  }
}
