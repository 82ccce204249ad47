package org.tiepoint.core.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.results.BlockFit;
import org.tiepoint.core.internal.results.Blunder;
import org.tiepoint.core.internal.results.Fit;
import org.tiepoint.core.internal.results.Probe;
import org.tiepoint.core.internal.results.Thresholds;

/**
 * Baarda's data snooping: removes the worst observation, in turn, until none fails.
 *
 * <p>Removing one is one step of elimination in W = P Qvv P. So all that fail or nearly fail are
 * carried along exactly, at one solve for each removed value, and the network is adjusted again
 * only when they are used up.
 */
final class Snooping {
  /** Those above this share of their critical χ² are carried along. */
  private static final double NEAR = 0.5;

  private static final int MOST_CANDIDATES = 4000;
  private static final int MOST_IN_A_ROUND = 400;

  /** After a blunder of this χ² the linearisation is too poor for ones a hundred times smaller. */
  private static final double GROSS = 1e5;

  private final Fit fit;
  private final Thresholds thresholds;
  private final boolean byPope;
  private final Hints hints;
  private final List<List<Object>> removed = new ArrayList<>();
  private double vtpv;
  private int freedom;

  /** An observation, with its rows of W and P v as the removals so far have left them. */
  private static final class Candidate {
    private final BoundObservation observation;
    private final BlockFit block;
    private final int first;
    private final DMatrixRMaj cofactors;
    private final double[] weighted;
    private final double[] weights;
    private final int possible;
    private final List<double[]> eliminated = new ArrayList<>();
    private List<Probe> probes;

    Candidate(BoundObservation observation, BlockFit block, int first) {
      this.observation = observation;
      this.block = block;
      this.first = first;
      int size = observation.size();
      cofactors = Matrices.of(size, size, (i, j) -> block.weightedCofactor(first + i, first + j));
      weighted = IntStream.range(first, first + size).mapToDouble(block::weighted).toArray();
      weights = IntStream.range(first, first + size).mapToDouble(i -> block.weight(i, i)).toArray();
      possible =
          Blunder.of(
                  Matrices.of(size, size, (i, j) -> block.weight(first + i, first + j)),
                  new double[size],
                  weights)
              .dimension();
    }

    Blunder blunder() {
      return Blunder.of(cofactors.copy(), weighted.clone(), weights);
    }

    List<Probe> probes() {
      if (probes == null) {
        probes = new ArrayList<>();
        for (int i = 0; i < weighted.length; i++) {
          double[] unit = new double[block.covariance().numRows];
          unit[first + i] = 1;
          probes.add(block.probe(unit));
        }
      }
      return probes;
    }

    /** Its part of another value's column of W, given Q times that value's force. */
    double[] column(Candidate other, int value, double[] response) {
      Probe probe = other.probes().get(value);
      double[] column =
          probes().stream().mapToDouble(own -> own.own(probe) - own.dot(response)).toArray();
      for (int k = 0; k < eliminated.size(); k++) {
        Matrices.addTo(column, -other.eliminated.get(k)[value], eliminated.get(k));
      }
      return column;
    }

    void eliminate(double[] column, double pivot, double misfit) {
      double[] scaled = Arrays.stream(column).map(entry -> entry / Math.sqrt(pivot)).toArray();
      eliminated.add(scaled);
      Matrices.addTo(weighted, -misfit / pivot, column);
      CommonOps_DDRM.subtractEquals(
          cofactors, Matrices.of(column.length, column.length, (i, j) -> scaled[i] * scaled[j]));
    }
  }

  /** Judges by Pope's test, or else by Baarda's. */
  Snooping(Fit fit, Thresholds thresholds, boolean byPope, Hints hints) {
    this.fit = fit;
    this.thresholds = thresholds;
    this.byPope = byPope;
    this.hints = hints;
  }

  /** Removes the failing observations, and lists them. */
  Table run(Diagnostics diagnostics, Progress progress) {
    while (round(progress)) {
      fit.readjust();
    }
    if (!removed.isEmpty()) {
      String advice =
          removed.size() > Math.max(2, fit.problem().observations().size() / 10)
              ? "; so many suggest that the sigmas are too small: correct them, or set outlierTest = pope"
              : "";
      diagnostics.warning(
          Source.NONE, "snooping removed " + Words.count(removed.size(), "observation") + advice);
    }
    return new Table(
        "removed",
        "Observations removed by snooping, in order",
        Columns.of("observation", "source", "statistic", "bound", "error", "unit"),
        removed);
  }

  private boolean round(Progress progress) {
    vtpv = fit.vtpv();
    freedom = fit.freedom();
    List<Candidate> candidates = new ArrayList<>(fit.collect(this::candidates));
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.blunder().gain()));
    candidates.subList(Math.min(MOST_CANDIDATES, candidates.size()), candidates.size()).clear();
    double floor = 0;
    int count = 0;
    while (count < MOST_IN_A_ROUND) {
      progress.checkCancelled();
      Optional<Candidate> worst = worst(candidates);
      if (worst.isEmpty() || worst.get().blunder().gain() < floor) {
        break;
      }
      double gain = worst.get().blunder().gain();
      floor = Math.max(floor, gain > GROSS ? gain / 100 : 0);
      remove(worst.get(), candidates);
      count++;
    }
    return count > 0;
  }

  private Stream<Candidate> candidates(BlockFit block) {
    Stream.Builder<Candidate> found = Stream.builder();
    block
        .block()
        .forEachUsed(
            (observation, first) -> {
              Blunder blunder = block.blunder(first, observation.size());
              if (blunder.dimension() > 0
                  && blunder.gain() > NEAR * critical(blunder)
                  && !block.block().isSingular()) {
                found.add(new Candidate(observation, block, first));
              }
            });
    return found.build();
  }

  /** The one furthest beyond its bound, of those that the network can do without. */
  private Optional<Candidate> worst(List<Candidate> candidates) {
    Optional<Candidate> worst = Optional.empty();
    double most = 0;
    for (Candidate candidate : candidates) {
      Blunder blunder = candidate.blunder();
      double excess =
          blunder.dimension() == candidate.possible ? blunder.gain() - critical(blunder) : 0;
      if (excess > most) {
        most = excess;
        worst = Optional.of(candidate);
      }
    }
    return worst;
  }

  private double critical(Blunder blunder) {
    double bound = bound(blunder.dimension());
    return bound * bound * blunder.dimension() * varianceFactor();
  }

  private double bound(int dimension) {
    return byPope ? thresholds.pope(dimension, freedom) : thresholds.baarda(dimension);
  }

  private double varianceFactor() {
    return byPope ? vtpv / freedom : 1;
  }

  private void remove(Candidate worst, List<Candidate> candidates) {
    Blunder blunder = worst.blunder();
    BoundObservation observation = worst.observation;
    double[] errors = blunder.errors();
    removed.add(
        List.of(
            observation.toString(),
            observation.source().toString(),
            blunder.statistic() / Math.sqrt(varianceFactor()),
            bound(blunder.dimension()),
            errors.length == 1 ? errors[0] : Math.sqrt(Matrices.dot(errors, errors)),
            observation.type().values().get(0).residual().siSymbol()));
    hints.suspect(observation, errors);
    observation.remove();
    vtpv -= blunder.gain();
    freedom -= blunder.dimension();
    List<double[]> responses =
        worst.probes().stream()
            .map(probe -> probe.addTo(new double[fit.corrections().length]))
            .toList();
    fit.multiply(responses);
    for (int value = 0; value < responses.size(); value++) {
      double pivot = worst.cofactors.get(value, value);
      double misfit = worst.weighted[value];
      if (pivot > Blunder.UNCHECKED * worst.weights[value]) {
        int at = value;
        List<double[]> columns =
            candidates.stream().map(each -> each.column(worst, at, responses.get(at))).toList();
        IntStream.range(0, columns.size())
            .forEach(i -> candidates.get(i).eliminate(columns.get(i), pivot, misfit));
      }
    }
    candidates.remove(worst);
  }
}
