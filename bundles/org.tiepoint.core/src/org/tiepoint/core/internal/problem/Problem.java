package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.result.TransformationResult;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.binding.ExtensionCalls;

/** The unknowns and the equations of one adjustment, at their current linearisation. */
public final class Problem {
  private final Binding binding;
  private final Unknowns unknowns;
  private final List<BoundObservation> observations;
  private final List<Cluster> clusters;
  private final Links links;
  private final boolean inventedWeights;
  private final Extras extras;
  private final Faults faults;

  Problem(
      Binding binding,
      Assembly assembly,
      List<Cluster> clusters,
      Links links,
      boolean inventedWeights,
      Faults faults) {
    this.binding = binding;
    unknowns = assembly.unknowns();
    observations = assembly.observations();
    extras = assembly.extras();
    this.clusters = clusters;
    this.links = links;
    this.inventedWeights = inventedWeights;
    this.faults = faults;
  }

  /** Asks the extensions for their equations, and linearises them at the start values. */
  public static Problem of(
      Binding binding, Extensions extensions, Diagnostics diagnostics, Progress progress) {
    return new ProblemBuilder(binding, new ExtensionCalls(extensions), diagnostics, progress)
        .build();
  }

  public List<BoundNetwork> networks() {
    return binding.networks();
  }

  public Unknowns unknowns() {
    return unknowns;
  }

  /** Those of the input, also the ones that are switched off, and then the pseudo-observations. */
  public List<BoundObservation> observations() {
    return observations;
  }

  public List<Cluster> clusters() {
    return clusters;
  }

  /** The points that are transformed for the result, if they take part at all. */
  public List<Image> images() {
    return links.images().stream()
        .filter(image -> image.original().isPlaced() && isListed(image.original()))
        .toList();
  }

  public List<Link> links() {
    return links.all();
  }

  public List<TransformationResult> transformations() {
    return links.transformations();
  }

  /** Whether coordinates without sigmas were given equal weights. */
  public boolean hasInventedWeights() {
    return inventedWeights;
  }

  /** What the model that asked for a parameter says it needs, as the end of a message. */
  public String needs(Source parameter) {
    return binding.combinations().stream()
        .filter(each -> each.source().equals(parameter))
        .map(Binding.Request::model)
        .filter(model -> model.attributes().containsKey("needs"))
        .findFirst()
        .map(model -> ". " + model.id() + " needs " + model.attributes().get("needs"))
        .orElse("");
  }

  /** Whether a point belongs in the result. */
  public boolean isListed(BoundStation point) {
    return unknowns.isObserved(point) || !point.fixed().isEmpty();
  }

  public Extras extras() {
    return extras;
  }

  /** The number of unknowns, the private and the eliminated ones included. */
  public int unknownCount() {
    return (int) IntStream.range(0, unknowns.size()).filter(unknowns::isActive).count()
        + clusters.stream()
            .mapToInt(cluster -> cluster.elimination().map(each -> each.ids().length).orElse(0))
            .sum()
        + extras.eliminated().unknowns();
  }

  /** Linearises all equations at the current values. */
  public Cluster.Change linearise() {
    Cluster.Change[] changes = new Cluster.Change[clusters.size()];
    faults.inParallel(
        changes.length,
        i -> changes[i] = clusters.get(i).linearise(unknowns),
        i -> clusters.get(i).blocks());
    return Arrays.stream(changes).max(Comparator.naturalOrder()).orElse(Cluster.Change.MISCLOSURES);
  }

  /** Takes on the observations' removals and new weights, and linearises. */
  public Cluster.Change reweigh() {
    faults.inParallel(
        clusters.size(), i -> clusters.get(i).blocks().forEach(Block::prepare), i -> List.of());
    return linearise();
  }

  /** Shows computed minus observed, for each observation whose equations are in that form. */
  public void forEachObserved(BiConsumer<BoundObservation, List<Real>> action) {
    clusters.forEach(
        cluster -> cluster.blocks().forEach(block -> block.forEachObserved(unknowns, action)));
  }

  /** Predicts observations at the current values of the unknowns. */
  public Prediction prediction(ExtensionCalls calls) {
    return new Prediction(calls, unknowns);
  }

  /** Whether the values are computed from the coordinates, and not measured. */
  public boolean isPlan() {
    return extras.conventions().containsKey(Planning.SUBJECT);
  }

  /** The weighted sum of the squared misclosures. */
  public double cost() {
    return clusters.stream().mapToDouble(Cluster::cost).sum();
  }

  public List<ExactRow> exactRows() {
    List<ExactRow> rows = new ArrayList<>();
    clusters.forEach(cluster -> rows.addAll(cluster.exact()));
    return rows;
  }

  /**
   * Completes the solver's corrections with those of the private parameters and the observations.
   */
  public Step step(double[] corrections) {
    double[] privates = new double[unknowns.privateCount()];
    double largest = 0;
    double vtpv = 0;
    for (Cluster cluster : clusters) {
      double[] residuals = cluster.residuals(corrections);
      vtpv += Matrices.dot(residuals, residuals);
      largest = Math.max(largest, cluster.follow(corrections, residuals, privates));
    }
    return new Step(corrections, privates, largest, vtpv);
  }

  /** Forgets the residuals at which the conditions are linearised. */
  public void restart() {
    clusters.forEach(cluster -> cluster.blocks().forEach(Block::restart));
  }
}
