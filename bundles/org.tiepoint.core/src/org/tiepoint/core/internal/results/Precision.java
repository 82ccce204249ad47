package org.tiepoint.core.internal.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.combination.StationTests;
import org.tiepoint.core.internal.normals.Border;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Elimination;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknown;
import org.tiepoint.core.internal.problem.Unknowns;

/** The adjusted unknowns, and the covariances of functions of them. */
public final class Precision implements StationTests.Cofactors {
  /** The most vectors of full length that are solved for at once. */
  private static final int BATCH = 48;

  private final Unknowns unknowns;
  private final Border border;
  private final Function<int[], DMatrixRMaj> cofactors;
  private final Map<Integer, Cluster> byPrivate = new HashMap<>();

  Precision(Problem problem, Border border) {
    unknowns = problem.unknowns();
    this.border = border;
    cofactors = border.cofactors();
    for (Cluster cluster : problem.clusters()) {
      cluster
          .elimination()
          .ifPresent(
              elimination ->
                  Arrays.stream(elimination.ids()).forEach(id -> byPrivate.put(id, cluster)));
    }
  }

  @Override
  public Vector of(Station station) {
    return unknowns.of(station);
  }

  @Override
  public Real of(Parameter parameter) {
    return unknowns.of(parameter);
  }

  @Override
  public synchronized Covariance covariance(List<Real> functions) {
    List<Real> shared = functions.stream().map(this::withoutPrivates).toList();
    DMatrixRMaj products = new DMatrixRMaj(shared.size(), shared.size());
    for (int first = 0; first < shared.size(); first += BATCH) {
      List<double[]> vectors = responses(shared.stream().skip(first).limit(BATCH).toList());
      for (int k = 0; k < vectors.size(); k++) {
        for (int i = 0; i < shared.size(); i++) {
          products.set(i, first + k, Unknowns.change(shared.get(i), vectors.get(k)));
        }
      }
    }
    return withPrivates(functions, products);
  }

  @Override
  public List<double[]> responses(List<Real> functions) {
    List<double[]> vectors = functions.stream().map(this::gradient).toList();
    border.multiply(vectors);
    return vectors;
  }

  @Override
  public Covariance nearby(List<Real> functions) {
    List<Real> shared =
        byPrivate.isEmpty() ? functions : functions.stream().map(this::withoutPrivates).toList();
    int[] columns = unknowns.columnsOf(shared);
    DMatrixRMaj gradients =
        Matrices.of(shared.size(), columns.length, (i, j) -> shared.get(i).derivative(columns[j]));
    return withPrivates(
        functions,
        Matrices.timesTranspose(Matrices.times(gradients, cofactors(columns)), gradients));
  }

  /** Q, on columns that lie in one clique. */
  DMatrixRMaj cofactors(int... columns) {
    return cofactors.apply(columns);
  }

  /** Whether any equation has this parameter. */
  boolean isEstimated(Unknown parameter) {
    return !parameter.isHeld() && (!parameter.isPrivate() || byPrivate.containsKey(parameter.id()));
  }

  private double[] gradient(Real function) {
    double[] gradient = new double[unknowns.size()];
    for (int id : unknowns.columnsOf(List.of(function))) {
      gradient[id] = function.derivative(id);
    }
    return gradient;
  }

  /** A private parameter is a function of the shared ones, plus an error of its own. */
  private Real withoutPrivates(Real function) {
    Real result = function;
    for (Map.Entry<Cluster, double[]> share : ownErrors(function).entrySet()) {
      Cluster cluster = share.getKey();
      double[] derivatives =
          Matrices.transposeTimes(cluster.elimination().orElseThrow().coupling(), share.getValue());
      result =
          result.minus(
              Real.chain(
                  0,
                  derivatives,
                  Arrays.stream(cluster.columns())
                      .mapToObj(id -> Real.variable(id, 0))
                      .toArray(Real[]::new)));
    }
    return result;
  }

  private Covariance withPrivates(List<Real> functions, DMatrixRMaj shared) {
    List<Map<Cluster, double[]>> own = functions.stream().map(this::ownErrors).toList();
    return Covariance.of(
        functions.size(),
        (i, j) -> {
          double sum = shared.get(i, j);
          for (Map.Entry<Cluster, double[]> share : own.get(i).entrySet()) {
            double[] other = own.get(j).get(share.getKey());
            sum += other == null ? 0 : Matrices.dot(share.getValue(), other);
          }
          return sum;
        });
  }

  /** By cluster, the function's derivatives by the whitened errors of the private parameters. */
  private Map<Cluster, double[]> ownErrors(Real function) {
    if (byPrivate.isEmpty()) {
      return Map.of();
    }
    Map<Cluster, double[]> errors = new LinkedHashMap<>();
    for (int i = 0; i < function.size(); i++) {
      Cluster cluster = byPrivate.get(function.variableAt(i));
      if (cluster != null && !errors.containsKey(cluster)) {
        Elimination elimination = cluster.elimination().orElseThrow();
        errors.put(
            cluster,
            Matrices.transposeTimes(
                elimination.inverse(),
                Arrays.stream(elimination.ids()).mapToDouble(function::derivative).toArray()));
      }
    }
    return errors;
  }
}
