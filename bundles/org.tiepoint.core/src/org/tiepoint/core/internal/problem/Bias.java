package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.equations.Real;

/**
 * What a gap of three components in one link, target minus transformed source, would do to the
 * whitened residuals: the columns C that it would add to the design A.
 */
public final class Bias {
  /** The share of an exact row's terms that is rounding. */
  private static final double ROUNDING = 1e-7;

  private final Link link;
  private final Map<Cluster, DMatrixRMaj> effects = new LinkedHashMap<>();

  private Bias(Link link) {
    this.link = link;
  }

  /** One for each link. The problem is linearised anew, so that its misclosures are residuals. */
  public static List<Bias> of(Problem problem) {
    List<Bias> biases = problem.links().stream().map(Bias::new).toList();
    List<Real> exact = new ArrayList<>();
    problem.linearise();
    Link.withBiases(
        problem.links(),
        () ->
            problem
                .clusters()
                .forEach(cluster -> probe(cluster, problem.unknowns(), biases, exact)));
    if (!exact.isEmpty()) {
      meet(exact, problem, biases);
    }
    return biases;
  }

  public Link link() {
    return link;
  }

  /** Whether all the unknowns that it bears on lie in one clique. */
  public boolean isLocal() {
    return effects.size() <= 1;
  }

  /** C'e. */
  public double[] gradient() {
    double[] sum = new double[3];
    effects.forEach(
        (cluster, effect) ->
            Matrices.addTo(sum, 1, Matrices.transposeTimes(effect, cluster.misclosure())));
    return sum;
  }

  /** C'C, with the columns of another bias on the right. */
  public DMatrixRMaj product(Bias other) {
    DMatrixRMaj sum = new DMatrixRMaj(3, 3);
    effects.forEach(
        (cluster, effect) -> {
          if (other.effects.containsKey(cluster)) {
            CommonOps_DDRM.addEquals(
                sum, Matrices.transposeTimes(effect, other.effects.get(cluster)));
          }
        });
    return sum;
  }

  /** The rows of C'A, as the derivatives of three functions. */
  public List<Real> coupling() {
    Real[] rows = {Real.ZERO, Real.ZERO, Real.ZERO};
    effects.forEach(
        (cluster, effect) -> {
          DMatrixRMaj part = Matrices.transposeTimes(effect, cluster.design());
          Real[] variables =
              Arrays.stream(cluster.columns())
                  .mapToObj(id -> Real.variable(id, 0))
                  .toArray(Real[]::new);
          Arrays.setAll(
              rows,
              i ->
                  rows[i].plus(
                      Real.chain(0, Matrices.part(part, i, 0, 1, part.numCols).data, variables)));
        });
    return List.of(rows);
  }

  private static void probe(
      Cluster cluster, Unknowns unknowns, List<Bias> biases, List<Real> exact) {
    Set<Bias> met = new LinkedHashSet<>();
    int top = 0;
    for (Block block : cluster.blocks()) {
      List<Real> rows = block.linearise(unknowns);
      DMatrixRMaj whitening = block.whitening().regular();
      for (int j = 0; j < rows.size(); j++) {
        Real row = rows.get(j);
        for (int term = 0;
            term < row.size() && row.variableAt(term) < Link.FIRST_BIAS + 3 * biases.size();
            term++) {
          int number = row.variableAt(term) - Link.FIRST_BIAS;
          Bias bias = biases.get(number / 3);
          met.add(bias);
          DMatrixRMaj effect = bias.effect(cluster);
          for (int i = 0; i < whitening.numRows; i++) {
            effect.add(top + i, number % 3, whitening.get(i, j) * row.derivativeAt(term));
          }
        }
      }
      DMatrixRMaj weights = block.whitening().exact();
      for (int i = 0; i < weights.numRows; i++) {
        double[] own = Matrices.part(weights, i, 0, 1, weights.numCols).data;
        exact.add(Real.chain(0, own, rows.toArray(Real[]::new)));
      }
      top += block.rows();
    }
    cluster
        .elimination()
        .map(Elimination::basis)
        .ifPresent(
            basis ->
                met.forEach(
                    bias -> {
                      DMatrixRMaj effect = bias.effect(cluster);
                      CommonOps_DDRM.subtractEquals(
                          effect, Matrices.transposeTimes(basis, Matrices.times(basis, effect)));
                    }));
  }

  /**
   * A gap that breaks exact rows, E dx + D gap = 0, takes along a correction that mends them. If
   * none can, the link cannot be tested.
   */
  private static void meet(List<Real> exact, Problem problem, List<Bias> biases) {
    int[] columns = problem.unknowns().columnsOf(exact.stream().map(Bias::withoutBiases).toList());
    DMatrixRMaj rows =
        Matrices.of(exact.size(), columns.length, (i, j) -> exact.get(i).derivative(columns[j]));
    DMatrixRMaj gram = Matrices.timesTranspose(rows, rows);
    double[] lengths =
        IntStream.range(0, exact.size())
            .mapToDouble(i -> gram.get(i, i) > 0 ? Math.sqrt(gram.get(i, i)) : 1)
            .toArray();
    CommonOps_DDRM.divideRows(lengths, rows);
    DMatrixRMaj root =
        Matrices.eigen(Matrices.timesTranspose(rows, rows)).inverseRoot(ROUNDING * ROUNDING);
    for (int k = 0; k < biases.size(); k++) {
      int first = Link.FIRST_BIAS + 3 * k;
      DMatrixRMaj wanted =
          Matrices.of(
              exact.size(), 3, (i, axis) -> -exact.get(i).derivative(first + axis) / lengths[i]);
      double size = CommonOps_DDRM.elementMaxAbs(wanted);
      if (size > 0) {
        DMatrixRMaj correction =
            Matrices.transposeTimes(
                rows, Matrices.times(root, Matrices.transposeTimes(root, wanted)));
        CommonOps_DDRM.subtractEquals(wanted, Matrices.times(rows, correction));
        if (CommonOps_DDRM.elementMaxAbs(wanted) > Math.sqrt(ROUNDING) * size) {
          biases.get(k).effects.clear();
        } else {
          biases.get(k).takeAlong(problem, columns, correction);
        }
      }
    }
  }

  private static Real withoutBiases(Real row) {
    int[] ids = IntStream.range(0, row.size()).map(row::variableAt).filter(id -> id >= 0).toArray();
    return Real.chain(
        0,
        Arrays.stream(ids).mapToDouble(row::derivative).toArray(),
        Arrays.stream(ids).mapToObj(id -> Real.variable(id, 0)).toArray(Real[]::new));
  }

  private void takeAlong(Problem problem, int[] columns, DMatrixRMaj correction) {
    for (Cluster cluster : problem.clusters()) {
      int[] at =
          Arrays.stream(cluster.columns()).map(id -> Arrays.binarySearch(columns, id)).toArray();
      if (Arrays.stream(at).anyMatch(position -> position >= 0)) {
        DMatrixRMaj own =
            Matrices.of(at.length, 3, (i, axis) -> at[i] < 0 ? 0 : correction.get(at[i], axis));
        CommonOps_DDRM.addEquals(effect(cluster), Matrices.times(cluster.design(), own));
      }
    }
  }

  private DMatrixRMaj effect(Cluster cluster) {
    return effects.computeIfAbsent(cluster, absent -> new DMatrixRMaj(cluster.design().numRows, 3));
  }
}
