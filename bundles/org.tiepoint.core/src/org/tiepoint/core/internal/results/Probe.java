package org.tiepoint.core.internal.results;

import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Matrices;

/**
 * Whitened errors u in the rows of one cluster. For two of them, u'Qe u is their {@link #own}
 * product less the one's {@link #dot} with Q times the other's force; that costs one solve.
 *
 * @param absorbed the part that the private parameters take up
 * @param force A'u, on the cluster's columns
 */
public record Probe(Cluster cluster, double[] errors, double[] absorbed, double[] force) {
  static Probe of(Cluster cluster, double[] errors) {
    double[] absorbed =
        cluster
            .elimination()
            .map(each -> Matrices.times(each.basis(), errors))
            .orElse(new double[0]);
    return new Probe(cluster, errors, absorbed, Matrices.transposeTimes(cluster.design(), errors));
  }

  /** The sum of two in one cluster. */
  public Probe plus(Probe other) {
    double[] sum = errors.clone();
    Matrices.addTo(sum, 1, other.errors);
    return of(cluster, sum);
  }

  /** Their product as it would be if the shared unknowns were known. */
  public double own(Probe other) {
    return cluster == other.cluster
        ? Matrices.dot(errors, other.errors) - Matrices.dot(absorbed, other.absorbed)
        : 0;
  }

  /** Its force times a vector over all columns. */
  public double dot(double[] vector) {
    return Matrices.dot(force, cluster.gather(vector));
  }

  /** Adds its force to a vector over all columns, and returns that. */
  public double[] addTo(double[] vector) {
    for (int i = 0; i < force.length; i++) {
      vector[cluster.columns()[i]] += force[i];
    }
    return vector;
  }
}
