package org.tiepoint.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;

/**
 * Checks the extensions on the class path. A failed check throws an {@link AssertionError}, so it
 * serves any test framework.
 */
public final class TestKit {
  private static final double GROSS = 10;

  private TestKit() {}

  /** Checks that every extension loads, has help, and has valid defaults for its options. */
  public static void checkDeclarations() {
    Diagnostics faults = new Diagnostics();
    Extensions all = Tiepoint.onClassPath(faults).extensions();
    Map<ExtensionPoint, Class<?>> types =
        Map.of(
            ExtensionPoint.OBSERVATION_TYPES,
            ObservationType.class,
            ExtensionPoint.COMBINATION_MODELS,
            CombinationModel.class,
            ExtensionPoint.SOLVERS,
            Solver.class,
            ExtensionPoint.IMPORTERS,
            Importer.class,
            ExtensionPoint.EXPORTERS,
            Object.class);
    types.forEach(
        (point, type) ->
            all.all(point)
                .forEach(
                    each -> {
                      Source place = new Source(each.bundle() + " " + each.id(), 0);
                      faults.attempt(() -> all.instance(point, each.id(), type, place));
                      check(each, place, faults);
                    }));
    require(faults.all().isEmpty(), "faulty declarations: " + faults.all());
  }

  private static void check(Declaration extension, Source place, Diagnostics faults) {
    if (extension.help().isEmpty()
        || extension.options().stream().anyMatch(option -> option.help().isEmpty())) {
      faults.error(place, "it and each of its options need help");
    }
    List<String> names =
        Stream.of(
                extension.roles().stream(),
                extension.values().stream().map(ValueSpec::name),
                extension.options().stream().map(OptionSpec::name))
            .flatMap(Function.identity())
            .toList();
    if (Set.copyOf(names).size() < names.size()) {
      faults.error(
          place, "its roles, values and options need different names, since they head CSV columns");
    }
    extension.options().stream()
        .filter(option -> !option.defaultValue().isEmpty())
        .forEach(
            option ->
                faults.attempt(
                    () -> option.check(new Value(option.name(), option.defaultValue(), place))));
  }

  /**
   * Adjusts a sample, and checks every extension in it. The sample should have redundancy, and
   * values that were computed without the extension.
   *
   * <ul>
   *   <li>Units: the values, in the declared units, fit the equations within their sigmas.
   *   <li>Derivatives: those of the equations and transformations agree with differences.
   *   <li>Recovery: observations that are simulated from the solution give that solution back.
   * </ul>
   *
   * @return the sample's result, for assertions of the caller's own
   */
  public static Result checkSample(Path sample) {
    Recorder recorder = new Recorder();
    Tiepoint plain = Tiepoint.onClassPath(new Diagnostics());
    Project project = plain.read(List.of(sample), Map.of(), new Diagnostics());
    Result result =
        new Tiepoint(plain.extensions().wrapped(recorder::wrap))
            .adjust(project, new Diagnostics(), Progress.NONE);
    for (ObservationResult each : result.observations()) {
      require(
          each.test().filter(test -> test.baarda() > GROSS).isEmpty(),
          "%s: %s misses its value by more than %s sigmas; equations must give the declared quantities in SI units and radians"
              .formatted(each.source(), each.type(), GROSS));
    }
    recorder
        .functions()
        .forEach(
            (name, functions) ->
                functions.forEach(
                    function -> Differences.check(name, function, result.solution())));
    Recovery.check(plain, project, result);
    return result;
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new AssertionError(message);
    }
  }
}
