package org.tiepoint.observations.gravity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Quantity;

/** One arc: its private state, and its orbit at the times at which it is observed. */
final class Arc {
  private static final List<String> NAMES = List.of("x", "y", "z", "vx", "vy", "vz");

  /** In seconds: thirty days. */
  private static final double LONGEST = 2_592_000;

  final String name;
  final List<Parameter> state;

  private final Field field;
  private final Source source;
  private final NavigableSet<Double> times = new TreeSet<>();
  private double[] followedFrom = {};
  private Map<Double, double[]> orbit = Map.of();

  private record Known(Map<String, Arc> byName) {}

  private Arc(String name, Observation start, Parameters parameters) {
    this.name = name;
    source = start.source();
    field = Field.of(start, parameters);
    if (start.vector().norm() < field.start.radius()) {
      throw new InputException(source, "arc " + name + " begins inside the earth; check the unit");
    }
    state =
        IntStream.range(0, Orbit.STATE)
            .mapToObj(
                i ->
                    parameters.privateParameter(
                        name + "." + NAMES.get(i), i < 3 ? "m" : "m/s", start.value(i)))
            .toList();
  }

  /** The arc that an observation names. */
  static Arc of(Observation observation, Parameters parameters) {
    String label = observation.options().require("arc", observation.source()).text();
    return parameters
        .shared(Known.class, () -> new Known(new HashMap<>()))
        .byName()
        .computeIfAbsent(
            "arc." + observation.network().name() + "." + label,
            name -> {
              List<Observation> starts =
                  observation.network().observations().stream()
                      .filter(each -> "arcState".equals(each.type().id()))
                      .filter(
                          each ->
                              each.options()
                                  .find("arc")
                                  .filter(value -> value.text().equals(label))
                                  .isPresent())
                      .toList();
              if (starts.size() != 1) {
                throw new InputException(
                    observation.source(),
                    "arc " + label + " needs one arcState, and has " + starts.size());
              }
              return new Arc(name, starts.get(0), parameters);
            });
  }

  /** The position (from 0) or the velocity (from 3) at the time of an observation. */
  Function<State, Vector> at(Observation observation, int first) {
    Value option = observation.options().require("time", observation.source());
    // Adding zero turns -0.0 into 0.0, which is another key.
    double time = option.as(Quantity.TIME) + 0.0;
    if (Math.abs(time) > LONGEST) {
      throw option.fault("it counts from the state of the arc, and may be up to thirty days");
    }
    times.add(time);
    return current -> {
      Real[] unknowns =
          Stream.concat(state.stream(), field.estimated.stream())
              .map(current::of)
              .toArray(Real[]::new);
      double[] vector = followed(current, unknowns, time);
      return Vector.of(
          IntStream.range(first, first + 3)
              .mapToObj(
                  row ->
                      Real.chain(
                          vector[row],
                          IntStream.rangeClosed(1, unknowns.length)
                              .mapToDouble(column -> vector[Orbit.STATE * column + row])
                              .toArray(),
                          unknowns))
              .toList());
    };
  }

  /** Integrates once for all the observations of an iteration. */
  private synchronized double[] followed(State current, Real[] unknowns, double time) {
    double[] values = Stream.of(unknowns).mapToDouble(Real::value).toArray();
    if (!Arrays.equals(values, followedFrom) || !orbit.containsKey(time)) {
      try {
        orbit =
            new Orbit(field.harmonics, field.at(current), field.estimated.size())
                .follow(Arrays.copyOf(values, Orbit.STATE), times);
      } catch (MathRuntimeException e) {
        throw new InputException(
            source,
            "the orbit cannot be integrated from this state; does it fall into the earth?",
            e);
      }
      followedFrom = values;
    }
    return orbit.get(time);
  }
}
