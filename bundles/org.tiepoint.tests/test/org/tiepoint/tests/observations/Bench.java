package org.tiepoint.tests.observations;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationGroup;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.io.Elements;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/**
 * One observation of any installed type, apart from an adjustment. Its points are the variables 0
 * to 2, 3 to 5 and so on; its parameters and its adjusted values follow.
 */
public final class Bench {
  private final Observation observation;
  private final Equations equations;
  private final List<Double> starts = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final int firstAdjusted;

  /**
   * Sets an observation up.
   *
   * @param positions at least one for each role
   * @param settings NAME=VALUE, for the observation, its points and its network alike
   */
  public Bench(String type, Space space, List<Xyz> positions, double[] values, String... settings) {
    Declaration declaration =
        Runs.TIEPOINT.extensions().require(ExtensionPoint.OBSERVATION_TYPES, type, Source.NONE);
    Options options =
        Options.NONE
            .with(
                Runs.options(settings).entrySet().stream()
                    .map(each -> Elements.setting(Source.NONE, each.getKey(), each.getValue()))
                    .toList())
            .withDefaults(declaration.options());
    Ground ground = new Ground(space, options);
    for (Xyz position : positions.subList(0, declaration.roles().size())) {
      ground.points.add(
          new Mark("P" + ground.points.size(), Source.NONE, ground, options, position));
      Arrays.stream(position.toArray()).forEach(coordinate -> variable(coordinate, Unit.of("m")));
    }
    observation =
        new Measured(
            declaration, Source.NONE, ground, ground.points, values, options, Optional.empty());
    ground.measured.add(observation);
    equations = type().equations(observation, registry());
    firstAdjusted = starts.size();
    for (int i = 0; equations.form() == Equations.Form.CONDITION && i < values.length; i++) {
      variable(values[i], Unit.of(declaration.values().get(i).residual().siSymbol()));
    }
  }

  /** What the first value should be at the start positions. */
  public double computed() {
    return observation.value(0) + rows(-1, 0).get(0).value();
  }

  /** The reduction of this name at the start positions. */
  public double reduction(String name) {
    return equations.reductions(state(-1, 0)).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** What the type's own error model adds. */
  public Covariance addedCovariance() {
    return type().addedCovariance(observation).orElseThrow();
  }

  /** The unit of each variable. */
  public List<Unit> variables() {
    return units;
  }

  /** The rows with one variable shifted; -1 for none. */
  public List<Real> rows(int shifted, double shift) {
    List<Real> adjusted =
        IntStream.range(firstAdjusted, starts.size())
            .mapToObj(id -> real(id, shifted, shift))
            .toList();
    return equations.evaluate(state(shifted, shift), adjusted);
  }

  private ObservationType type() {
    return Runs.TIEPOINT
        .extensions()
        .instance(
            ExtensionPoint.OBSERVATION_TYPES,
            observation.type().id(),
            ObservationType.class,
            Source.NONE);
  }

  private int variable(double start, Unit unit) {
    starts.add(start);
    units.add(unit);
    return starts.size() - 1;
  }

  private Real real(int id, int shifted, double shift) {
    return Real.variable(id, starts.get(id) + (id == shifted ? shift : 0));
  }

  private State state(int shifted, double shift) {
    return new State() {
      @Override
      public Vector of(Station station) {
        int first = 3 * observation.points().indexOf(station);
        return Vector.of(
            IntStream.range(first, first + 3).mapToObj(id -> real(id, shifted, shift)).toList());
      }

      @Override
      public Real of(Parameter parameter) {
        return real(((Unknown) parameter).id(), shifted, shift);
      }
    };
  }

  /** Hands out unknowns, and passes over all that is meant for a result. */
  private Parameters registry() {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "parameter", "privateParameter" ->
                  parameters.computeIfAbsent(
                      (String) arguments[0],
                      name -> {
                        Unit unit = Unit.of((String) arguments[1]);
                        return new Unknown(name, unit, variable((Double) arguments[2], unit));
                      });
              case "shared" -> shared((Class<?>) arguments[0], (Supplier<?>) arguments[1]);
              case "covariance" ->
                  Covariance.of(observation.type().values().size(), (i, j) -> i == j ? 1 : 0);
              case "diagnostics" -> new Diagnostics();
              default -> null;
            };
    return (Parameters)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Parameters.class}, handler);
  }

  private Object shared(Class<?> type, Supplier<?> factory) {
    if (!shared.containsKey(type)) {
      shared.put(type, factory.get());
    }
    return shared.get(type);
  }

  private record Unknown(String name, Unit unit, int id) implements Parameter {}

  private record Mark(String name, Source source, Survey network, Options options, Xyz start)
      implements Station {}

  private record Measured(
      Declaration type,
      Source source,
      Survey network,
      List<Station> points,
      double[] values,
      Options options,
      Optional<ObservationGroup> group)
      implements Observation {
    @Override
    public double value(int index) {
      return values[index];
    }
  }

  private static final class Ground implements Survey {
    private final Space system;
    private final Options settings;
    private final List<Station> points = new ArrayList<>();
    private final List<Observation> measured = new ArrayList<>();

    Ground(Space system, Options settings) {
      this.system = system;
      this.settings = settings;
    }

    @Override
    public String name() {
      return "bench";
    }

    @Override
    public Source source() {
      return Source.NONE;
    }

    @Override
    public Space space() {
      return system;
    }

    @Override
    public Options options() {
      return settings;
    }

    @Override
    public List<Station> stations() {
      return points;
    }

    @Override
    public Optional<Station> station(String name) {
      return points.stream().filter(point -> point.name().equals(name)).findFirst();
    }

    @Override
    public List<Observation> observations() {
      return measured;
    }
  }
}
