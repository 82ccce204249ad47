package org.tiepoint.core.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Station;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.results.Thresholds;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/**
 * Tests loops and repeated observations before any adjustment. No type is known by name: a set of
 * observations has a misclosure wherever a combination of their equations is free of all unknowns.
 */
public final class Misclosures {
  /** An unknown whose derivatives are smaller than this, beside its point's others, is ignored. */
  private static final double SLIGHT = 1e-3;

  /** In metres: what is allowed for the error of the start value of such an unknown. */
  private static final double ROUGH = 10;

  /** The chance that a sound network gets any warning. */
  private static final double FALSE_ALARM = 0.05;

  private static final int MOST_ROWS = 900;
  private static final int MOST_WARNINGS = 20;

  private final Problem problem;
  private final Map<BoundObservation, List<Real>> rows = new LinkedHashMap<>();

  /**
   * The test of one circuit.
   *
   * @param size the sum of the corrections that would close it
   */
  private record Closure(Loops.Circuit circuit, int conditions, double chiSquare, double size) {}

  public Misclosures(Problem problem) {
    this.problem = problem;
    problem.forEachObserved(rows::put);
  }

  /** Warns of the worst of those that fail. */
  public void check(double significance, Diagnostics diagnostics) {
    List<Closure> closures =
        rows.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.type().id(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(ofType -> Loops.of(ofType).stream())
            .toList()
            .parallelStream()
            .flatMap(circuit -> close(circuit).stream())
            .toList();
    double tail = Math.min(significance, FALSE_ALARM / closures.size());
    Map<Integer, Double> bounds = new HashMap<>();
    Map<Boolean, List<Closure>> failed =
        closures.stream()
            .sorted(Comparator.comparingDouble(each -> -each.chiSquare()))
            .collect(
                Collectors.partitioningBy(
                    each ->
                        each.chiSquare()
                            > bounds.computeIfAbsent(
                                each.conditions(), q -> Thresholds.chiSquare(q, tail))));
    Set<BoundObservation> cleared = new HashSet<>();
    failed.get(false).forEach(each -> cleared.addAll(each.circuit().members()));
    failed.get(true).stream()
        .limit(MOST_WARNINGS)
        .forEach(each -> warn(each, cleared, diagnostics));
    if (failed.get(true).size() > MOST_WARNINGS) {
      diagnostics.warning(
          Source.NONE,
          failed.get(true).size()
              + " of "
              + closures.size()
              + " loops and repeats fail; if that is many, the sigmas may be too small");
    }
  }

  private static void warn(
      Closure closure, Set<BoundObservation> cleared, Diagnostics diagnostics) {
    List<BoundObservation> members = closure.circuit().members();
    List<BoundObservation> suspects =
        members.stream().filter(each -> !cleared.contains(each)).toList();
    suspects = suspects.isEmpty() ? members : suspects;
    BoundObservation first = suspects.get(0);
    List<Station> loop = closure.circuit().loop();
    String subject =
        loop.isEmpty()
            ? "the %s observations of %s disagree"
                .formatted(first.type().id(), Words.list(first.pointNames()))
            : "the %s loop through %s misses"
                .formatted(
                    first.type().id(), Words.list(loop.stream().map(Station::name).toList()));
    Quantity quantity = first.type().values().get(0).residual();
    Unit unit = Unit.of(quantity == Quantity.ANGLE ? "arcsec" : quantity.siSymbol());
    diagnostics.warning(
        first.source(),
        String.format(
            Locale.ROOT,
            "%s by %.4g %s, or %.1f sigmas; check %s",
            subject,
            unit.fromSi(closure.size()),
            unit.symbol(),
            Math.sqrt(closure.chiSquare()),
            Words.list(suspects.stream().map(each -> each + " at " + each.source()).toList())));
  }

  private Optional<Closure> close(Loops.Circuit circuit) {
    List<Real> all = circuit.members().stream().flatMap(each -> rows.get(each).stream()).toList();
    if (all.size() > MOST_ROWS) {
      return Optional.empty();
    }
    SortedMap<Integer, double[]> columns = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      for (int k = 0; k < all.get(i).size(); k++) {
        columns.computeIfAbsent(all.get(i).variableAt(k), id -> new double[all.size()])[i] =
            all.get(i).derivativeAt(k);
      }
    }
    DMatrixRMaj conditions = conditions(columns, all.size());
    if (conditions.numRows == 0) {
      return Optional.empty();
    }
    DMatrixRMaj spread = Matrices.timesTranspose(Block.covariance(circuit.members()), conditions);
    DMatrixRMaj covariance = Matrices.times(conditions, spread);
    columns.forEach(
        (id, column) -> {
          double[] leak = Matrices.times(conditions, column);
          double weight = problem.unknowns().isCoordinate(id) ? ROUGH * ROUGH : 0;
          CommonOps_DDRM.addEquals(
              covariance,
              Matrices.of(leak.length, leak.length, (i, j) -> weight * leak[i] * leak[j]));
        });
    double[] misclosure =
        Matrices.times(conditions, all.stream().mapToDouble(Real::value).toArray());
    double[] correlates = Matrices.times(Matrices.inverse(covariance), misclosure);
    double[] corrections = Matrices.times(spread, correlates);
    int size = circuit.members().get(0).size();
    double sum =
        IntStream.range(0, circuit.members().size())
            .mapToObj(i -> Arrays.copyOfRange(corrections, i * size, (i + 1) * size))
            .mapToDouble(own -> Math.sqrt(Matrices.dot(own, own)))
            .sum();
    return Optional.of(
        new Closure(circuit, conditions.numRows, Matrices.dot(misclosure, correlates), sum));
  }

  /** Rows that are orthogonal to all the columns. */
  private DMatrixRMaj conditions(SortedMap<Integer, double[]> columns, int size) {
    IntUnaryOperator owner = id -> problem.unknowns().isCoordinate(id) ? id - id % 3 : id;
    Map<Integer, Double> scales = new HashMap<>();
    columns.forEach(
        (id, column) ->
            scales.merge(owner.applyAsInt(id), Math.sqrt(Matrices.dot(column, column)), Math::max));
    List<double[]> vectors = new ArrayList<>();
    columns.forEach(
        (id, column) ->
            vectors.add(
                Arrays.stream(column)
                    .map(entry -> entry / scales.get(owner.applyAsInt(id)))
                    .toArray()));
    List<double[]> basis = Matrices.orthonormal(vectors, Matrices::dot, SLIGHT);
    int rank = basis.size();
    SplittableRandom random = new SplittableRandom(size);
    IntStream.range(rank, size).forEach(i -> basis.add(random.doubles(size, -1, 1).toArray()));
    List<double[]> whole = Matrices.orthonormal(basis, Matrices::dot, 0);
    return Matrices.of(whole.size() - rank, size, (i, j) -> whole.get(rank + i)[j]);
  }
}
