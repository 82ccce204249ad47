package org.tiepoint.testkit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/** Compares the derivatives of a function with central differences. */
final class Differences {
  private static final double AGREEMENT = 1e-4;
  private static final int MOST_VARIABLES = 24;

  /** The size of a step is not known for a parameter, so the first that agrees counts. */
  private static final double[] STEPS = {1e-2, 1, 1e-4, 1e-6, 1e-8, 1e-10};

  private record Key(Object owner, int index, double value) {
    @Override
    public String toString() {
      return owner instanceof Station point
          ? "xyz".charAt(index) + " of " + point.name()
          : owner instanceof Parameter parameter ? parameter.name() : "an observed value";
    }
  }

  /** The solution with every unknown as a variable, and one of them moved. */
  record Variables(State solution, Map<Key, Integer> ids, int moved, double step) implements State {
    Real variable(Object owner, int index, double value) {
      int id = ids.computeIfAbsent(new Key(owner, index, value), key -> ids.size());
      return Real.variable(id, id == moved ? value + step : value);
    }

    @Override
    public Vector of(Station station) {
      Xyz at = solution.of(station).value();
      return Vector.of(
          IntStream.range(0, 3).mapToObj(axis -> variable(station, axis, at.get(axis))).toList());
    }

    @Override
    public Real of(Parameter parameter) {
      return variable(parameter, 0, solution.of(parameter).value());
    }
  }

  private Differences() {}

  static void check(String name, Function<Variables, List<Real>> function, State solution) {
    Map<Key, Integer> ids = new LinkedHashMap<>();
    List<Real> rows = function.apply(new Variables(solution, ids, -1, 0));
    List<Key> keys = List.copyOf(ids.keySet());
    for (int id = 0; id < keys.size(); id += 1 + keys.size() / MOST_VARIABLES) {
      int moved = id;
      Object owner = keys.get(id).owner();
      Map<Double, List<Real>> values = new HashMap<>();
      DoubleFunction<List<Real>> at =
          step ->
              values.computeIfAbsent(
                  step, size -> evaluate(function, new Variables(solution, ids, moved, size)));
      for (int row = 0; row < rows.size(); row++) {
        Real exact = rows.get(row);
        double size =
            keys.stream()
                .filter(key -> key.owner().equals(owner))
                .mapToDouble(key -> Math.abs(exact.derivative(ids.get(key))))
                .max()
                .orElseThrow();
        // Where the derivative vanishes, the differences are the rounding of the row's terms.
        double rounding =
            8
                * Math.ulp(
                    keys.stream()
                        .mapToDouble(
                            key ->
                                Math.abs(exact.derivative(ids.get(key)))
                                    * Math.max(1, Math.abs(key.value())))
                        .sum())
                / STEPS[0];
        double numeric = difference(at, row, STEPS[0]);
        TestKit.require(
            Math.abs(numeric - exact.derivative(id)) < rounding
                || agrees(at, row, exact.derivative(id), size),
            "%s: the derivative of row %d by %s is %s, but differences give %s"
                .formatted(name, row, keys.get(id), exact.derivative(id), numeric));
      }
    }
  }

  /** A step that is far too long may leave the function's domain. */
  private static List<Real> evaluate(Function<Variables, List<Real>> function, Variables at) {
    try {
      return function.apply(at);
    } catch (InputException e) {
      return List.of();
    }
  }

  private static boolean agrees(
      DoubleFunction<List<Real>> at, int row, double derivative, double size) {
    for (double step : STEPS) {
      double numeric = difference(at, row, step);
      // A step that is lost in rounding gives zero, which would hide a missing derivative.
      boolean lost = numeric == 0 && step < STEPS[0];
      if (!lost && Math.abs(numeric - derivative) <= AGREEMENT * size) {
        return true;
      }
    }
    return false;
  }

  private static double difference(DoubleFunction<List<Real>> at, int row, double step) {
    return at.apply(step).isEmpty() || at.apply(-step).isEmpty()
        ? Double.NaN
        : (at.apply(step).get(row).value() - at.apply(-step).get(row).value()) / (2 * step);
  }
}
