package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.ExtensionCalls;

/**
 * Equations whose observations are correlated with one another and with no others.
 *
 * <p>Its rows read A dx + B v + w = 0, with B = -I in observation form. They have the covariance M
 * = B C B', and T whitens them. With the whitened residuals e = T (A dx + w) and the gain G = -T B,
 * the residuals are v = C G' e.
 */
public final class Block {
  /** A value with less than this share of its weight left is in no row any more. */
  private static final double GONE = 1e-14;

  private final List<Contribution> contributions;
  private final List<BoundObservation> observations;
  private final int size;
  private Whitening whitening;
  private DMatrixRMaj gain;

  /** Where the conditions are linearised; null if the block is in observation form. */
  private double[] residuals;

  Block(List<Contribution> contributions) {
    this.contributions = List.copyOf(contributions);
    Set<BoundObservation> all = new LinkedHashSet<>();
    int named = 0;
    boolean conditions = false;
    for (Contribution contribution : contributions) {
      contribution.equations().observations().forEach(each -> all.add((BoundObservation) each));
      named += contribution.equations().observations().size();
      conditions |= contribution.isCondition();
    }
    observations = List.copyOf(all);
    size = size(observations);
    residuals = conditions || named > all.size() ? new double[size] : null;
  }

  public List<BoundObservation> observations() {
    return observations;
  }

  public Source source() {
    return contributions.get(0).source();
  }

  /** The number of whitened rows. */
  public int rows() {
    return whitening.regular().numRows;
  }

  /** G, at the last linearisation. */
  public DMatrixRMaj gain() {
    return gain;
  }

  /** C, over the values of its observations. */
  public DMatrixRMaj covariance() {
    DMatrixRMaj covariance = covariance(observations);
    int first = 0;
    for (BoundObservation observation : observations) {
      Optional<DMatrixRMaj> stretch = observation.stretching();
      if (stretch.isPresent()) {
        int count = observation.size();
        CommonOps_DDRM.insert(
            Matrices.times(stretch.get(), Matrices.part(covariance, first, 0, count, size)),
            covariance,
            first,
            0);
        CommonOps_DDRM.insert(
            Matrices.timesTranspose(
                Matrices.part(covariance, 0, first, size, count), stretch.get()),
            covariance,
            0,
            first);
      }
      first += observation.size();
    }
    return covariance;
  }

  /** The joint covariance of any observations, as the input gives it. */
  public static DMatrixRMaj covariance(List<BoundObservation> observations) {
    int size = size(observations);
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    int top = 0;
    for (BoundObservation one : observations) {
      int left = 0;
      for (BoundObservation other : observations) {
        for (int i = 0; i < one.size(); i++) {
          for (int j = 0; j < other.size(); j++) {
            covariance.unsafe_set(top + i, left + j, one.covariance(i, other, j));
          }
        }
        left += other.size();
      }
      top += one.size();
    }
    return covariance;
  }

  /** Shows each observation that is not removed, with the row of its first value. */
  public void forEachUsed(ObjIntConsumer<BoundObservation> action) {
    int first = 0;
    for (BoundObservation observation : observations) {
      if (!observation.isRemoved()) {
        action.accept(observation, first);
      }
      first += observation.size();
    }
  }

  /** v, from the whitened residuals that begin at this row. */
  public double[] residuals(double[] whitened, int first) {
    return Matrices.times(
        covariance(),
        Matrices.transposeTimes(gain, Arrays.copyOfRange(whitened, first, first + rows())));
  }

  /** Whether some combination of its rows has no variance. */
  public boolean isSingular() {
    return whitening.isSingular();
  }

  /** The corrections that its equations apply, by the observation that shows them. */
  public void reductions(State state, BiConsumer<Observation, List<Reduction>> consumer) {
    for (Contribution each : contributions) {
      List<Reduction> applied =
          ExtensionCalls.guarded(
              each.author(), each.source(), () -> each.equations().reductions(state));
      if (!applied.isEmpty() && !each.equations().observations().isEmpty()) {
        consumer.accept(each.equations().observations().get(0), applied);
      }
    }
  }

  /** For messages: "vector A B", or the points of a correlated set. */
  @Override
  public String toString() {
    if (observations.size() == 1) {
      return observations.get(0).toString();
    }
    List<String> points =
        observations.stream().flatMap(each -> each.pointNames().stream()).distinct().toList();
    return observations.isEmpty()
        ? "the conditions of " + author().id()
        : "the " + observations.size() + " observations of " + Words.named("point", points);
  }

  Declaration author() {
    return contributions.get(0).author();
  }

  Whitening whitening() {
    return whitening;
  }

  /** Factors the covariance, and returns whether it is singular. */
  boolean prepare() {
    whitening = whiten(covariance());
    gain = whitening.regular();
    dropRemoved();
    return isSingular();
  }

  /** Shows computed minus observed, for each observation whose equations are in that form. */
  void forEachObserved(State state, BiConsumer<BoundObservation, List<Real>> action) {
    contributions.stream()
        .filter(each -> !each.isCondition())
        .forEach(
            each ->
                action.accept(
                    (BoundObservation) each.equations().observations().get(0),
                    observed(each, state)));
  }

  /** The rows at a state, each with its misclosure w as its value. */
  List<Real> linearise(State state) {
    if (residuals == null) {
      List<Real> rows = new ArrayList<>(size);
      contributions.forEach(each -> rows.addAll(observed(each, state)));
      return rows;
    }
    List<Real> rows = conditions(state);
    DMatrixRMaj b =
        Matrices.of(rows.size(), size, (row, value) -> rows.get(row).derivative(-1 - value));
    if (MatrixFeatures_DDRM.hasUncountable(b)) {
      throw notANumber();
    }
    whitening = whiten(Matrices.timesTranspose(Matrices.times(b, covariance()), b));
    gain = Matrices.times(whitening.regular(), b);
    CommonOps_DDRM.changeSign(gain);
    dropRemoved();
    double[] explained = Matrices.times(b, residuals);
    return IntStream.range(0, rows.size())
        .mapToObj(row -> rows.get(row).minus(explained[row]))
        .toList();
  }

  /**
   * Moves the conditions' linearisation point to these whitened residuals, and returns the largest
   * change in sigmas.
   */
  double follow(double[] whitened, int first) {
    if (residuals == null) {
      return 0;
    }
    DMatrixRMaj covariance = covariance();
    double[] next = residuals(whitened, first);
    double largest = 0;
    for (int i = 0; i < size; i++) {
      if (covariance.get(i, i) > 0) {
        largest =
            Math.max(largest, Math.abs(next[i] - residuals[i]) / Math.sqrt(covariance.get(i, i)));
      }
    }
    residuals = next;
    return largest;
  }

  /** Linearises the conditions at the observed values again. */
  void restart() {
    if (residuals != null) {
      residuals = new double[size];
    }
  }

  InputException notANumber() {
    return new InputException(
        source(),
        "%s cannot be computed: '%s' of bundle %s gives no finite number; check whether points coincide"
            .formatted(this, author().id(), author().bundle()));
  }

  /**
   * Removing a value is allowing it any error. A reflection gathers what that error does into one
   * whitened row, which then goes.
   */
  private void dropRemoved() {
    DMatrixRMaj whole = gain;
    int value = 0;
    for (BoundObservation observation : observations) {
      for (int i = 0; i < observation.size() && observation.isRemoved(); i++) {
        double[] effect = Matrices.columns(gain, value + i).data;
        double[] before = Matrices.columns(whole, value + i).data;
        if (Matrices.dot(effect, effect) > GONE * Matrices.dot(before, before)) {
          gain = Matrices.across(effect, gain);
          whitening =
              new Whitening(Matrices.across(effect, whitening.regular()), whitening.exact());
        }
      }
      value += observation.size();
    }
  }

  private static int size(List<BoundObservation> observations) {
    int size = 0;
    for (BoundObservation observation : observations) {
      size += observation.size();
    }
    return size;
  }

  /** All rows as conditions. The residual of value i is the variable -1 - i. */
  private List<Real> conditions(State state) {
    Map<Observation, List<Real>> variables = new IdentityHashMap<>();
    int at = 0;
    for (BoundObservation observation : observations) {
      variables.put(
          observation,
          IntStream.range(at, at + observation.size())
              .mapToObj(i -> Real.variable(-1 - i, residuals[i]))
              .toList());
      at += observation.size();
    }
    List<Real> rows = new ArrayList<>();
    for (Contribution contribution : contributions) {
      List<Observation> own = contribution.equations().observations();
      if (contribution.isCondition()) {
        List<Real> adjusted = new ArrayList<>();
        for (Observation observation : own) {
          List<Real> v = variables.get(observation);
          IntStream.range(0, v.size())
              .forEach(i -> adjusted.add(v.get(i).plus(observation.value(i))));
        }
        rows.addAll(contribution.evaluate(state, adjusted));
      } else {
        Iterator<Real> v = variables.get(own.get(0)).iterator();
        observed(contribution, state).forEach(row -> rows.add(row.minus(v.next())));
      }
    }
    return rows;
  }

  private static List<Real> observed(Contribution contribution, State state) {
    List<Real> rows = contribution.evaluate(state, List.of());
    Declaration type = contribution.equations().observations().get(0).type();
    if (rows.size() != type.values().size()) {
      throw new InputException(
          contribution.source(),
          "'%s' of bundle %s gives %s for %s; tell its authors"
              .formatted(
                  type.id(),
                  type.bundle(),
                  Words.count(rows.size(), "equation"),
                  Words.count(type.values().size(), "value")));
    }
    return rows;
  }

  private Whitening whiten(DMatrixRMaj covariance) {
    return Whitening.of(covariance)
        .orElseThrow(
            () ->
                new InputException(
                    source(),
                    "the covariance of "
                        + this
                        + " is indefinite: a variance is negative, or the correlations"
                        + " are impossible; check the order and the units of its entries"));
  }
}
