package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.binding.ErrorModel;
import org.tiepoint.core.internal.binding.ExtensionCalls;
import org.tiepoint.core.internal.binding.StartPositions;

/** Turns the bound model into a problem, and reports what is wrong with its equations. */
final class ProblemBuilder {
  private final Binding binding;
  private final ExtensionCalls calls;
  private final Diagnostics diagnostics;
  private final Progress progress;
  private final Faults faults;
  private final Set<Survey> combined = new HashSet<>();

  ProblemBuilder(
      Binding binding, ExtensionCalls calls, Diagnostics diagnostics, Progress progress) {
    this.binding = binding;
    this.calls = calls;
    this.diagnostics = diagnostics;
    this.progress = progress;
    faults = new Faults(progress);
    for (Binding.Request request : binding.combinations()) {
      combined.addAll(request.sources());
      combined.add(request.target());
    }
  }

  Problem build() {
    boolean inventedWeights = BareNetworks.settle(binding.combinations(), diagnostics);
    binding.networks().forEach(network -> StartPositions.complete(network, calls, diagnostics));
    binding.networks().forEach(new Screening(binding, calls, diagnostics)::apply);
    Assembly assembly = new Assembly(new Unknowns(binding.points()), diagnostics);
    addObservations(assembly);
    binding
        .networks()
        .forEach(
            network ->
                network
                    .frame()
                    .ifPresent(
                        frame ->
                            assembly.convention(
                                "frame",
                                (binding.networks().size() > 1 ? network.name() + " in " : "")
                                    + frame)));
    Links links = new Links();
    for (Binding.Request request : binding.combinations()) {
      assembly.speakFor(request.model(), request.source());
      diagnostics.attempt(
          () ->
              calls.combine(
                  request.model(), new Joint(request, binding.combinations(), links), assembly));
    }
    diagnostics.failOnErrors();
    Priors priors = new Priors(assembly, binding);
    binding.networks().forEach(network -> network.weighted().forEach(priors::weight));
    links.substitute(assembly);
    requireEquations(assembly);
    priors.apply();
    List<Block> blocks =
        Clustering.blocks(assembly.contributions(), assembly.observations().size());
    diagnostics.attempt(() -> prepare(blocks));
    diagnostics.failOnErrors();
    Problem problem =
        new Problem(
            binding,
            assembly,
            Clustering.clusters(blocks, assembly.unknowns(), faults),
            links,
            inventedWeights,
            faults);
    diagnostics.attempt(problem::linearise);
    binding.networks().forEach(network -> checkPoints(network, problem));
    diagnostics.failOnErrors();
    return problem;
  }

  private void addObservations(Assembly assembly) {
    binding.networks().forEach(network -> network.measured().forEach(assembly::register));
    List<BoundObservation> enabled =
        assembly.observations().stream().filter(BoundObservation::isEnabled).toList();
    if (enabled.stream().anyMatch(BoundObservation::isPlanned)) {
      Planning.complete(enabled, new Prediction(calls, new Unknowns(binding.points())), assembly);
    }
    ErrorModel errors = new ErrorModel(calls);
    // All the covariances come first: a type may ask for those of other observations.
    for (BoundObservation observation : enabled) {
      progress.checkCancelled();
      try {

        errors.apply(observation);
      } catch (InputException e) {
        assembly.refuse(observation, e);
      }
    }
    CommonErrors.add(enabled, errors, assembly);
    for (BoundObservation observation : enabled) {
      progress.checkCancelled();
      assembly.speakFor(observation.type(), observation.source());
      try {
        assembly.requireSound(observation);
        assembly.add(calls.ask(observation, type -> type.equations(observation, assembly)));
        observation.checkFrame();
      } catch (InputException e) {
        Faults.report(e, List.of(observation), diagnostics);
      }
    }
  }

  private void requireEquations(Assembly assembly) {
    if (assembly.contributions().isEmpty()) {
      Source place =
          binding.networks().isEmpty() ? Source.NONE : binding.networks().get(0).source();
      throw new InputException(place, "there are no observations to adjust");
    }
  }

  private void prepare(List<Block> blocks) {
    boolean[] singular = new boolean[blocks.size()];
    diagnostics.attempt(
        () ->
            faults.inParallel(
                singular.length, i -> singular[i] = blocks.get(i).prepare(), i -> List.of()));
    IntStream.range(0, singular.length)
        .filter(i -> singular[i])
        .forEach(i -> judgeSingular(blocks.get(i)));
  }

  /**
   * A coordinate set from a datum's own adjustment is singular by nature; elsewhere it is a slip.
   */
  private void judgeSingular(Block block) {
    List<BoundObservation> members = block.observations();
    if (members.stream().allMatch(each -> each.options().flag("singular"))) {
      return;
    }
    boolean zero =
        members.stream()
            .anyMatch(
                each ->
                    IntStream.range(0, each.size())
                        .anyMatch(i -> each.covariance().get(i, i) == 0));
    String fault =
        zero ? "a sigma of " + block + " is zero" : "the covariance of " + block + " is singular";
    if (members.stream()
        .allMatch(each -> combined.contains(each.network()) && each.points().size() == 1)) {
      diagnostics.warning(
          block.source(),
          fault + ", so what has no variance is taken as exact; singular = true confirms that");
    } else {
      diagnostics.error(
          block.source(),
          fault + "; correct it, or set singular = true to take what has no variance as exact");
    }
  }

  private void checkPoints(BoundNetwork network, Problem problem) {
    List<BoundStation> idle = new ArrayList<>();
    for (BoundStation point : network.points()) {
      for (int axis = 0; axis < 3; axis++) {
        if (point.lacks(axis) && problem.unknowns().isReached(3 * point.index() + axis)) {
          Faults.reportUnplaced(point, diagnostics);
        }
      }
      if (!problem.isListed(point)) {
        idle.add(point);
      }
    }
    if (!idle.isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.warning(
          idle.get(0).source(),
          "no observation reaches %s of network %s, which the result leaves out"
              .formatted(
                  Words.named("point", idle.stream().map(BoundStation::name).toList()),
                  network.name()));
    }
  }
}
