package org.tiepoint.core.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Table;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.ExtensionCalls;
import org.tiepoint.core.internal.combination.ModelComparison;
import org.tiepoint.core.internal.normals.Iteration;
import org.tiepoint.core.internal.normals.NormalEquations;
import org.tiepoint.core.internal.normals.Reducer;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.quality.Assessment;
import org.tiepoint.core.internal.quality.Misclosures;
import org.tiepoint.core.internal.quality.Simulation;
import org.tiepoint.core.internal.results.Fit;
import org.tiepoint.core.internal.results.Results;
import org.tiepoint.core.internal.results.Thresholds;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Project;

/** One run, from the model to the result. */
public final class Adjustment {
  private final Extensions extensions;
  private final Project project;
  private final List<String> inputs;
  private final List<ModelComparison> comparisons;
  private final Diagnostics diagnostics;
  private final Progress progress;
  private final Binding binding;
  private final Problem problem;
  private final String solver;
  private final Solver engine;
  private final NormalEquations normals;
  private final Iteration iteration;
  private final Thresholds thresholds;
  private final Assessment assessment;

  /** Forms the equations, and reports all that is wrong with the input. */
  public Adjustment(
      Extensions extensions, Project project, Diagnostics diagnostics, Progress progress) {
    this(extensions, project, diagnostics, progress, UnaryOperator.identity());
  }

  private Adjustment(
      Extensions extensions,
      Project project,
      Diagnostics diagnostics,
      Progress progress,
      UnaryOperator<Binding> change) {
    this.extensions = extensions;
    this.project = project;
    this.diagnostics = diagnostics;
    this.progress = progress;
    progress.begin("Checking the input");
    binding = change.apply(Binding.of(project, extensions, diagnostics));
    comparisons =
        binding.combinations().stream()
            .filter(request -> request.options().find("compare").isPresent())
            .map(request -> new ModelComparison(request, extensions))
            .toList();
    Stream<Path> grids = binding.networks().stream().flatMap(each -> each.geoid().file().stream());
    inputs =
        Stream.concat(project.getInputs().stream(), grids.map(Path::toString).distinct()).toList();
    thresholds = new Thresholds(binding.options());
    progress.begin("Forming the equations");
    problem = Problem.of(binding, extensions, diagnostics, progress);
    Optional<Value> chosen = binding.options().find("solver");
    solver =
        chosen
            .map(Value::text)
            .orElseGet(() -> preferredSolver(extensions, problem.unknowns().size()));
    Source place = chosen.map(Value::source).orElse(Source.NONE);
    engine = extensions.instance(ExtensionPoint.SOLVERS, solver, Solver.class, place);
    normals = new NormalEquations(problem, engine, progress);
    iteration = new Iteration(problem, normals, binding.options(), progress);
    assessment = new Assessment(problem, binding.options(), thresholds, extensions, diagnostics);
    diagnostics.failOnErrors();
  }

  /** Tests the loops, and looks for the datum. */
  public void check() {
    progress.begin("Closing the loops");
    new Misclosures(problem).check(thresholds.significance(), diagnostics);
    findDatum();
  }

  /** Gives the project's observations the values of their coordinates, with seeded noise. */
  public static void simulate(
      Extensions extensions,
      Project project,
      long seed,
      Diagnostics diagnostics,
      Progress progress) {
    List<Measurement> all =
        project.getNetworks().stream().flatMap(each -> each.getMeasurements().stream()).toList();
    all.stream()
        .filter(Measurement::isEnabled)
        .forEach(
            each ->
                each.setValues(Arrays.stream(each.getValues()).map(value -> Double.NaN).toArray()));
    Problem plan = new Adjustment(extensions, project, diagnostics, progress).problem;
    Simulation.disturb(plan, new ExtensionCalls(extensions), seed);
    for (int i = 0; i < all.size(); i++) {
      BoundObservation observation = plan.observations().get(i);
      all.get(i)
          .setValues(
              IntStream.range(0, observation.size()).mapToDouble(observation::value).toArray());
    }
  }

  /** The normal equations of the listed points and parameters. */
  public NormalSet reduce(Value kept) {
    progress.begin("Reducing the normal equations");
    return new Reducer(problem, engine, kept, progress).reduce();
  }

  public Result run() {
    Result result = solve();
    double confidence = thresholds.confidence();
    List<Table> tables = new ArrayList<>();
    comparisons.forEach(
        each -> tables.addAll(each.run(result, this::solve, confidence, diagnostics)));
    return tables.isEmpty() ? result : result.with(tables, diagnostics.all());
  }

  /** Its warnings would repeat those of the main run, or speak of a result that nobody gets. */
  private Result solve(Binding.Variant variant) {
    progress.begin("Comparing with " + variant.label());
    return new Adjustment(
            extensions, project, new Diagnostics(), progress, bound -> bound.with(variant))
        .solve();
  }

  private Result solve() {
    findDatum();
    Fit fit = assessment.solve(() -> new Fit(problem, normals, iteration, diagnostics));
    progress.begin("Computing the covariances");
    List<Table> tables = assessment.assess(fit, progress);
    return new Results(binding, fit).build(inputs, solver, thresholds, tables, diagnostics);
  }

  private void findDatum() {
    progress.begin("Finding the datum");
    normals.update(Cluster.Change.PATTERN);
  }

  /** The solver with the least preferredUpTo that is enough; or else the one with the greatest. */
  private static String preferredSolver(Catalog catalog, int unknowns) {
    ToIntFunction<Declaration> limit =
        each -> Integer.parseInt(each.attributes().getOrDefault("preferredUpTo", "0"));
    List<Declaration> solvers =
        catalog.all(ExtensionPoint.SOLVERS).stream()
            .sorted(Comparator.comparingInt(limit))
            .toList();
    if (solvers.isEmpty()) {
      throw new InputException(Source.NONE, "no solver is installed");
    }
    return solvers.stream()
        .filter(each -> limit.applyAsInt(each) >= unknowns)
        .findFirst()
        .orElse(solvers.get(solvers.size() - 1))
        .id();
  }
}
