package org.tiepoint.core.internal.datum;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.normals.StiffenedNormals;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknowns;

/**
 * Explains free motions: a missing datum, a disconnected part, loose points, inseparable
 * parameters.
 */
final class Defects {
  /** Of the largest movement: a smaller one is rounding. */
  private static final double STILL = 1e-5;

  private final Problem problem;
  private final Unknowns unknowns;
  private final StiffenedNormals normals;
  private final Predicate<List<double[]>> constrained;
  private final BiConsumer<Source, String> messages;
  private final SplittableRandom random = new SplittableRandom(1);
  private boolean explained;

  /** The predicate tells whether inner constraints fix all of some motions. */
  Defects(
      Problem problem,
      StiffenedNormals normals,
      Predicate<List<double[]>> constrained,
      BiConsumer<Source, String> messages) {
    this.constrained = constrained;
    this.problem = problem;
    unknowns = problem.unknowns();
    this.normals = normals;
    this.messages = messages;
  }

  /** Gives at least one message for these motions, which are orthonormal in the stiffness. */
  void explain(List<double[]> motions) {
    double[] typical = mix(motions);
    ToDoubleFunction<BoundStation> movement =
        point -> Unknowns.displacement(unknowns.of(point), typical).norm();
    double largest = unknowns.points().stream().mapToDouble(movement).max().orElse(0);
    Parts parts = new Parts(problem);
    for (BoundNetwork network : problem.networks()) {
      List<List<BoundStation>> all = parts.of(network.points());
      for (List<BoundStation> part : all) {
        if (part.stream().mapToDouble(movement).anyMatch(each -> each > STILL * largest)) {
          explainPart(part, all, new RigidMotions(unknowns, normals, part, part, motions));
        }
      }
    }
    List<double[]> ofPoints = motions.stream().map(this::coordinatesOnly).toList();
    DMatrixRMaj gram =
        Matrices.of(
            motions.size(),
            motions.size(),
            (i, j) -> normals.product(ofPoints.get(i), ofPoints.get(j)));
    List<double[]> ofParameters =
        Matrices.combine(motions, Matrices.eigen(gram).where(value -> value < STILL * STILL));
    if (!ofParameters.isEmpty() || !explained) {
      explainParameters(ofParameters.isEmpty() ? motions : ofParameters);
    }
  }

  private void explainPart(
      List<BoundStation> part, List<List<BoundStation>> all, RigidMotions motions) {
    List<double[]> rigid = part.size() == 1 ? List.of() : motions.rigid();
    List<double[]> deforming = part.size() == 1 ? motions.rigid() : motions.deforming();
    if (!constrained.test(rigid)) {
      explainDatum(part, all, motions.describe());
    }
    if (!deforming.isEmpty()) {
      new LoosePoints(unknowns, part, rigid)
          .explain(Stream.generate(() -> mix(deforming)).limit(3).toList(), this::say);
    }
  }

  private void explainDatum(List<BoundStation> part, List<List<BoundStation>> all, String free) {
    BoundNetwork network = part.get(0).network();
    String points = Words.named("point", part.stream().map(BoundStation::name).toList());
    boolean partly =
        !network.inner().isEmpty()
            || !network.weighted().isEmpty()
            || network.points().stream().anyMatch(point -> !point.fixed().isEmpty());
    if (all.size() > 1 && (partly || part != all.get(0))) {
      say(
          part.get(0).source(),
          "%s are not connected to the rest of network %s, which leaves %s free; add observations that join them, or give them a datum of their own"
              .formatted(points, network.name(), free));
    } else {
      String fault = partly ? "the datum of network %s is incomplete" : "network %s has no datum";
      say(
          network.source(),
          "%s: nothing determines %s of %s; fix or weight %spoints, or ask for inner constraints with 'inner' or --set free=true"
              .formatted(fault.formatted(network.name()), free, points, partly ? "more " : ""));
    }
  }

  private void explainParameters(List<double[]> motions) {
    double[] typical = mix(motions);
    IntToDoubleFunction share = id -> Math.abs(typical[id]) * Math.sqrt(normals.stiffness()[id]);
    double largest = IntStream.range(0, typical.length).mapToDouble(share).max().orElseThrow();
    int[] ids =
        IntStream.range(0, typical.length)
            .filter(id -> share.applyAsDouble(id) > 10 * STILL * largest)
            .toArray();
    List<String> names = Arrays.stream(ids).mapToObj(unknowns::name).distinct().toList();
    String advice =
        names.size() <= motions.size()
            ? "the data do not determine %s; add observations that do, or use hold or prior"
                .formatted(Words.named("parameter", names))
            : "the data cannot separate the parameters %s; hold %d of them, give priors, or add data that tell them apart"
                .formatted(Words.list(names), motions.size());
    Source place = unknowns.source(ids[ids.length - 1]);
    say(place, advice + problem.needs(place));
  }

  private double[] coordinatesOnly(double[] motion) {
    double[] kept = motion.clone();
    Arrays.fill(kept, 3 * unknowns.points().size(), kept.length, 0);
    return kept;
  }

  /** A combination in which, almost surely, everything moves that can. */
  private double[] mix(List<double[]> motions) {
    return Matrices.combine(
            motions, Matrices.of(motions.size(), 1, (i, j) -> random.nextGaussian()))
        .get(0);
  }

  private void say(Source place, String message) {
    explained = true;
    messages.accept(place, message);
  }
}
