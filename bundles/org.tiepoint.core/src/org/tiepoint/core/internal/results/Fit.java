package org.tiepoint.core.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.core.internal.datum.Datum;
import org.tiepoint.core.internal.normals.Iteration;
import org.tiepoint.core.internal.normals.NormalEquations;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Step;

/** The latest solution of a problem, whose weights may be changed for another. */
public final class Fit {
  private final Problem problem;
  private final NormalEquations normals;
  private final Iteration iteration;
  private final Diagnostics diagnostics;
  private Step last;
  private Precision inverted;
  private int steps;

  /** Iterates to the first solution. */
  public Fit(
      Problem problem, NormalEquations normals, Iteration iteration, Diagnostics diagnostics) {
    this.problem = problem;
    this.normals = normals;
    this.iteration = iteration;
    this.diagnostics = diagnostics;
    iterate();
  }

  public Problem problem() {
    return problem;
  }

  /** Solves again, after observations have been removed or given other weights. */
  public void readjust() {
    reweigh();
    iterate();
  }

  /** Takes on other weights for the statistics, and leaves the unknowns where they are. */
  public void reassess() {
    reweigh();
    last = problem.step(new double[problem.unknowns().size()]);
  }

  /** The corrections of the last step. */
  public double[] corrections() {
    return last.shared();
  }

  public double vtpv() {
    return last.vtpv() + problem.extras().eliminated().vtpv();
  }

  /** Each exact condition that does not follow from the others is one more degree of freedom. */
  public int freedom() {
    return problem.clusters().stream().mapToInt(cluster -> cluster.design().numRows).sum()
        + problem.extras().eliminated().observations()
        - unknownCount()
        + normals.border().rank();
  }

  /** Replaces each vector f by Q f. */
  public void multiply(List<double[]> vectors) {
    normals.border().multiply(vectors);
  }

  /** Shows how each block fits, in no order and on all cores. */
  public void forEach(Consumer<BlockFit> action) {
    Precision precision = precision();
    problem.clusters().parallelStream()
        .forEach(cluster -> fits(cluster, precision).forEach(action));
  }

  /** What each block gives, in their order. */
  public <T> List<T> collect(Function<BlockFit, Stream<T>> finder) {
    Precision precision = precision();
    return problem.clusters().parallelStream()
        .flatMap(cluster -> fits(cluster, precision).stream().flatMap(finder))
        .toList();
  }

  /** The number of unknowns, the private ones included. */
  int unknownCount() {
    return problem.unknownCount();
  }

  /** The number of steps of all the solutions so far. */
  int iterations() {
    return steps;
  }

  Datum datum() {
    return normals.datum();
  }

  /** The normal matrix is inverted when this is first asked for. */
  public Precision precision() {
    if (inverted == null) {
      inverted = new Precision(problem, normals.border());
    }
    return inverted;
  }

  private void reweigh() {
    inverted = null;
    normals.update(problem.reweigh());
  }

  private void iterate() {
    last = iteration.run(diagnostics);
    steps += iteration.count();
  }

  private List<BlockFit> fits(Cluster cluster, Precision precision) {
    double[] whitened = cluster.residuals(last.shared());
    DMatrixRMaj cofactors = precision.cofactors(cluster.columns());
    List<BlockFit> fits = new ArrayList<>(cluster.blocks().size());
    int top = 0;
    for (Block block : cluster.blocks()) {
      fits.add(new BlockFit(cluster, block, top, whitened, cofactors));
      top += block.rows();
    }
    return fits;
  }
}
