package org.tiepoint.testkit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Survey;

/** Keeps the first few functions that each extension gives to the adjustment. */
final class Recorder {
  private static final int MOST = 3;
  private final Map<String, List<Function<Differences.Variables, List<Real>>>> kept =
      new TreeMap<>();

  /** By the name of their type or their class. */
  Map<String, List<Function<Differences.Variables, List<Real>>>> functions() {
    return kept;
  }

  Object wrap(Object extension) {
    if (extension instanceof ObservationType type) {
      return spy(ObservationType.class, type);
    }
    return extension instanceof CombinationModel model
        ? spy(CombinationModel.class, model)
        : extension;
  }

  private <T> T spy(Class<T> type, T target) {
    return spy(type, target, target.getClass().getName());
  }

  /** Passes every call on, and looks at what goes in and out. */
  private <T> T spy(Class<T> type, T target, String author) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              Object[] passed = arguments == null ? new Object[0] : arguments;
              for (int i = 0; i < passed.length; i++) {
                passed[i] = see(passed[i], passed[0], author);
              }
              try {
                return see(method.invoke(target, passed), target, author);
              } catch (InvocationTargetException e) {
                throw e
                    .getCause(); // NOPMD: the extension's own failure, as if there were no proxy.
              }
            }));
  }

  private Object see(Object value, Object first, String author) {
    if (value instanceof Parameters parameters) {
      return spy(Parameters.class, parameters, author);
    }
    if (value instanceof Combination combination) {
      return spy(Combination.class, combination, author);
    }
    if (value instanceof Equations equations && equations != Equations.NONE) {
      keep(
          equations.observations().stream()
                  .findFirst()
                  .map(each -> each.type().id() + " in ")
                  .orElse("")
              + author,
          at -> equations.evaluate(at, adjusted(equations, at)));
    } else if (value instanceof Combination.Transformation transformation
        && first instanceof Survey source) {
      source
          .stations()
          .forEach(
              point ->
                  keep(
                      "the transformation of " + author,
                      at -> transformation.apply(point, at.of(point), at).components()));
    }
    return value;
  }

  private static List<Real> adjusted(Equations equations, Differences.Variables at) {
    return equations.form() == Equations.Form.OBSERVATION
        ? List.of()
        : equations.observations().stream()
            .flatMap(
                each ->
                    IntStream.range(0, each.type().values().size())
                        .mapToObj(i -> at.variable(each, i, each.value(i))))
            .toList();
  }

  private synchronized void keep(
      String name, Function<Differences.Variables, List<Real>> function) {
    if (kept.computeIfAbsent(name, absent -> new ArrayList<>()).size() < MOST) {
      kept.get(name).add(function);
    }
  }
}
