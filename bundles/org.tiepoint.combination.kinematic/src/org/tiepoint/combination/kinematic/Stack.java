package org.tiepoint.combination.kinematic;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Similarity;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/**
 * Joins solutions in their own frames. The result differs from the target's given coordinates by no
 * similarity transformation.
 */
public final class Stack implements CombinationModel {
  /** In years: a point that is seen over a shorter time gets no velocity. */
  private static final double SHORTEST_SPAN = 0.5;

  @Override
  public void combine(Combination combination, Parameters parameters) {
    Survey target = combination.target();
    target.geocentric(combination.source());
    if (!target.observations().isEmpty()) {
      throw new InputException(
          target.source(),
          "the target of a stack holds only reference coordinates, without sigmas; make network "
              + target.name()
              + " one of the sources");
    }
    double epoch = Fourteen.epoch(target);
    Map<Station, String> marks = new LinkedHashMap<>();
    Set<Station> seen = new LinkedHashSet<>();
    for (Survey source : combination.sources()) {
      source.stations().forEach(point -> marks.put(point, point.name()));
      for (Combination.CommonPoint pair : combination.commonPoints(source)) {
        marks.put(pair.source(), pair.target().name());
        seen.add(pair.target());
      }
    }
    Map<String, Function<State, Vector>> velocities = velocities(marks, target, parameters);
    for (Survey source : combination.sources()) {
      List<Station> moving =
          source.stations().stream()
              .filter(point -> Velocity.isObserved(point, parameters))
              .toList();
      Unknowns unknowns = new Unknowns(combination, source, parameters);
      Fourteen helmert =
          Fourteen.of(unknowns, Optional.of(unknowns).filter(each -> !moving.isEmpty()));
      double seconds = (epoch - Fourteen.epoch(source)) * Fourteen.YEAR;
      combination.transform(
          source,
          (point, position, state) -> {
            Function<State, Vector> velocity = velocities.get(marks.get(point));
            return velocity == null
                ? helmert.apply(position, 0, state)
                : helmert.apply(position, 0, state).plus(velocity.apply(state).times(seconds));
          });
      moving.forEach(
          point -> helmert.tieVelocity(point, velocities.get(marks.get(point)), parameters));
    }
    hold(combination, seen, velocities, parameters);
  }

  private static void hold(
      Combination combination,
      Set<Station> seen,
      Map<String, Function<State, Vector>> velocities,
      Parameters parameters) {
    Survey target = combination.target();
    List<Station> datum =
        combination
            .options()
            .find("datumPoints")
            .map(
                list ->
                    list.names().stream()
                        .map(name -> InitialPoint.station(target, name, list))
                        .toList())
            .orElse(List.copyOf(seen));
    if (!seen.containsAll(datum)) {
      throw combination.options().get("datumPoints").fault("each must be in one of the solutions");
    }
    constrain(datum, (point, state) -> state.of(point).minus(point.start()), parameters);
    if (!velocities.isEmpty()) {
      constrain(
          datum.stream().filter(point -> velocities.containsKey(point.name())).toList(),
          (point, state) ->
              velocities
                  .get(point.name())
                  .apply(state)
                  .minus(reference(point))
                  .times(Fourteen.YEAR),
          parameters);
    }
    parameters.convention(
        combination.prefix(target) + "minimumConstraints",
        "no net translation, rotation or scale over "
            + Words.named("point", datum.stream().map(Station::name).toList()));
  }

  private static Map<String, Function<State, Vector>> velocities(
      Map<Station, String> marks, Survey target, Parameters parameters) {
    Map<String, List<Station>> byMark =
        marks.keySet().stream()
            .collect(Collectors.groupingBy(marks::get, LinkedHashMap::new, Collectors.toList()));
    Map<String, Function<State, Vector>> velocities = new HashMap<>();
    List<String> still = new ArrayList<>();
    byMark.forEach(
        (name, points) -> {
          DoubleSummaryStatistics span =
              points.stream()
                  .mapToDouble(point -> Fourteen.epoch(point.network()))
                  .summaryStatistics();
          if (span.getMax() - span.getMin() >= SHORTEST_SPAN
              || points.stream().anyMatch(point -> Velocity.isObserved(point, parameters))) {
            velocities.put(name, Velocity.of(target, name, parameters));
          } else if (Math.abs(span.getAverage() - Fourteen.epoch(target)) > Helmert14.SAME_EPOCH) {
            still.add(name);
          }
        });
    if (!still.isEmpty()) {
      parameters
          .diagnostics()
          .warning(
              target.source(),
              "less than half a year of data gives no velocity for "
                  + Words.named("point", still)
                  + ", so the coordinates hold at the epoch of the data");
    }
    return velocities;
  }

  private static Xyz reference(Station point) {
    return point
        .options()
        .find("referenceVelocity")
        .map(
            value -> {
              if (value.items().size() != 3) {
                throw value.fault("give three velocities, like [-39, -5, 54] mm/yr");
              }
              return Xyz.of(
                  value.items().stream().mapToDouble(item -> item.as(Quantity.VELOCITY)).toArray());
            })
        .orElse(Xyz.ZERO);
  }

  /** A'd = 0, where A is the design of the seven parameters. */
  private static void constrain(
      List<Station> points, BiFunction<Station, State, Vector> difference, Parameters parameters) {
    List<Xyz> starts = points.stream().map(Station::start).toList();
    Xyz centre = Similarity.centroid(starts);
    double spread = Similarity.spread(starts);
    parameters.add(
        Equations.exact(
            state -> {
              Vector shift = Vector.of(Xyz.ZERO);
              Vector turn = shift;
              Real scale = Real.ZERO;
              for (Station point : points) {
                Vector gap = difference.apply(point, state);
                Xyz arm = point.start().minus(centre).times(spread > 0 ? 1 / spread : 0);
                shift = shift.plus(gap);
                turn = turn.plus(gap.cross(Vector.of(arm)));
                scale = scale.plus(gap.dot(arm));
              }
              return Stream.of(shift.components(), turn.components(), List.of(scale))
                  .flatMap(List::stream)
                  .toList();
            }));
  }
}
