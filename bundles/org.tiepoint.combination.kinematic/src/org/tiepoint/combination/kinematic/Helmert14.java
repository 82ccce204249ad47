package org.tiepoint.combination.kinematic;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Unknowns;

/** One transformation with rates, from all the sources into the target at its epoch. */
public final class Helmert14 implements CombinationModel {
  /** In years. */
  static final double SAME_EPOCH = 0.01;

  @Override
  public void combine(Combination combination, Parameters parameters) {
    Survey target = combination.target();
    boolean dated =
        Stream.concat(combination.sources().stream(), Stream.of(target))
            .anyMatch(network -> network.options().find("epoch").isPresent());
    ToDoubleFunction<Survey> epoch = network -> dated ? Fourteen.epoch(network) : 0;
    Optional<Value> named =
        combination.options().find("referenceEpoch").or(() -> target.options().find("epoch"));
    double reference = named.filter(value -> dated).map(Value::epoch).orElse(0.0);
    Predicate<Combination.CommonPoint> moving =
        pair ->
            Velocity.isObserved(pair.source(), parameters)
                && Velocity.isObserved(pair.target(), parameters);
    DoubleSummaryStatistics span =
        combination.sources().stream().mapToDouble(epoch).summaryStatistics();
    boolean rates =
        span.getMax() - span.getMin() > SAME_EPOCH
            || combination.sources().stream()
                .flatMap(source -> combination.commonPoints(source).stream())
                .anyMatch(moving);
    Unknowns unknowns = new Unknowns(combination, target, parameters);
    unknowns.state("referenceEpoch", named.map(Value::text).orElse("that of both networks"));
    if (!rates) {
      parameters
          .diagnostics()
          .warning(
              combination.source(),
              "no common point has a velocity in both networks, so the rates are not estimated; they are zero, or as hold gives them");
    }
    Fourteen helmert = Fourteen.of(unknowns, Optional.of(rates ? unknowns : unknowns.known()));
    for (Survey source : combination.sources()) {
      double years = epoch.applyAsDouble(target) - epoch.applyAsDouble(source);
      double age = epoch.applyAsDouble(source) - reference;
      Map<Station, Function<State, Vector>> velocities =
          velocities(combination, source, helmert, parameters);
      List<String> still =
          source.stations().stream()
              .filter(point -> !velocities.containsKey(point))
              .map(Station::name)
              .toList();
      if (Math.abs(years) > SAME_EPOCH && !still.isEmpty()) {
        parameters
            .diagnostics()
            .warning(
                source.source(),
                String.format(
                    Locale.ROOT,
                    "the epochs differ by %.2f years, but no velocity is known for %s, which count as still",
                    Math.abs(years),
                    Words.named("point", still)));
      }
      combination.transform(
          source,
          (point, position, state) -> {
            Vector image = helmert.apply(position, age, state);
            return velocities.containsKey(point)
                ? image.plus(velocities.get(point).apply(state).times(years * Fourteen.YEAR))
                : image;
          });
      combination.commonPoints(source).stream()
          .filter(moving)
          .forEach(
              pair ->
                  helmert.tieVelocity(pair.source(), velocities.get(pair.source()), parameters));
    }
  }

  /** For each source point that has one in either network, its velocity in the target. */
  private static Map<Station, Function<State, Vector>> velocities(
      Combination combination, Survey source, Fourteen helmert, Parameters parameters) {
    Map<Station, Function<State, Vector>> velocities = new HashMap<>();
    for (Station point : source.stations()) {
      if (Velocity.isObserved(point, parameters)) {
        Function<State, Vector> own = Velocity.of(source, point.name(), parameters);
        velocities.put(
            point, state -> own.apply(state).plus(helmert.rate(Vector.of(point.start()), state)));
      }
    }
    combination.commonPoints(source).stream()
        .filter(pair -> Velocity.isObserved(pair.target(), parameters))
        .forEach(
            pair ->
                velocities.put(
                    pair.source(),
                    Velocity.of(combination.target(), pair.target().name(), parameters)));
    return velocities;
  }
}
