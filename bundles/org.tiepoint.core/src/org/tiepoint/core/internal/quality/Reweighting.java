package org.tiepoint.core.internal.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.results.BlockFit;
import org.tiepoint.core.internal.results.Blunder;
import org.tiepoint.core.internal.results.Fit;

/**
 * Robust estimation by iterated reweighting. An observation is weighed as a whole, by the size u of
 * its residuals in their covariance, so that the answer does not depend on the axes of a vector.
 */
final class Reweighting {
  /** Huber's bound on u. */
  private static final double BOUND = 1.5;

  /** The least u that L1 divides by. */
  private static final double FLOOR = 1e-4;

  /** A weight below this is listed. */
  private static final double NOTABLE = 0.5;

  /** The weights have settled when no residual changes by more of its sigma. */
  private static final double SETTLED = 1e-4;

  private static final int MOST_ROUNDS = 200;

  private final Fit fit;
  private final boolean l1;
  private final List<Member> members;

  /**
   * An observation, with what its first weights gave.
   *
   * @param whitener of its own covariance
   * @param checked the root of its mean redundancy, so that Huber's bound also catches one that the
   *     solution follows closely (Schweppe's form)
   */
  private record Member(BoundObservation observation, DMatrixRMaj whitener, double checked) {}

  /** Minimises the sum of the u, or else Huber's function of them. */
  Reweighting(Fit fit, boolean l1) {
    this.fit = fit;
    this.l1 = l1;
    members = fit.collect(Reweighting::members);
  }

  /** Solves with the robust weights, and lists the observations that they have weakened. */
  Table run(Diagnostics diagnostics) {
    double[] sizes = sizes();
    boolean settled = false;
    for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
      double[] before = sizes;
      apply(i -> l1 ? 1 / Math.max(FLOOR, before[i]) : huber(i, before[i]));
      fit.readjust();
      double[] after = sizes();
      settled =
          IntStream.range(0, after.length)
              .allMatch(i -> Math.abs(after[i] - before[i]) < SETTLED * Math.max(1, before[i]));
      sizes = after;
    }
    if (!settled) {
      diagnostics.warning(
          Source.NONE, "the robust weights have not quite settled in " + MOST_ROUNDS + " rounds");
    }
    double[] last = sizes;
    if (l1) {
      // L1's own weights would claim a precision that nothing has.
      apply(i -> huber(i, last[i]));
      fit.reassess();
    }
    List<List<Object>> rows =
        IntStream.range(0, last.length)
            .filter(i -> huber(i, last[i]) < NOTABLE)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> huber(i, last[i])))
            .map(
                i ->
                    List.<Object>of(
                        members.get(i).observation().toString(),
                        members.get(i).observation().source().toString(),
                        last[i],
                        huber(i, last[i])))
            .toList();
    return new Table(
        "reweighted",
        "Observations with less than half their weight",
        Columns.of("observation", "source", "sigmas", "weight"),
        rows);
  }

  private double huber(int member, double size) {
    double checked = members.get(member).checked();
    return checked == 0 ? 1 : Math.min(1, BOUND * checked / size);
  }

  private void apply(IntToDoubleFunction weight) {
    for (int i = 0; i < members.size(); i++) {
      BoundObservation observation = members.get(i).observation();
      double factor = 1 / Math.sqrt(weight.applyAsDouble(i));
      observation.stretch(
          Matrices.of(
              observation.size(), observation.size(), (row, column) -> row == column ? factor : 0));
    }
  }

  /** The root mean square of each member's whitened residuals. */
  private double[] sizes() {
    double[][] residuals = new double[fit.problem().observations().size()][];
    for (Cluster cluster : fit.problem().clusters()) {
      double[] whitened = cluster.residuals(fit.corrections());
      int top = 0;
      for (Block block : cluster.blocks()) {
        double[] all = block.residuals(whitened, top);
        block.forEachUsed(
            (each, first) ->
                residuals[each.index()] = Arrays.copyOfRange(all, first, first + each.size()));
        top += block.rows();
      }
    }
    return members.stream()
        .map(
            member ->
                Matrices.transposeTimes(member.whitener(), residuals[member.observation().index()]))
        .mapToDouble(own -> Math.sqrt(Matrices.dot(own, own) / Math.max(1, own.length)))
        .toArray();
  }

  private static Stream<Member> members(BlockFit block) {
    Stream.Builder<Member> members = Stream.builder();
    block
        .block()
        .forEachUsed(
            (observation, first) -> {
              int size = observation.size();
              DMatrixRMaj own = Matrices.part(block.covariance(), first, first, size, size);
              double share =
                  IntStream.range(first, first + size)
                      .mapToDouble(i -> block.residualCofactor(i) / block.covariance().get(i, i))
                      .filter(Double::isFinite)
                      .average()
                      .orElse(0);
              members.add(
                  new Member(
                      observation,
                      Matrices.eigen(own).inverseRoot(0),
                      share > Blunder.UNCHECKED ? Math.sqrt(share) : 0));
            });
    return members.build();
  }
}
