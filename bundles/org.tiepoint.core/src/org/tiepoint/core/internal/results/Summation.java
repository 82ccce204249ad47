package org.tiepoint.core.internal.results;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.core.internal.normals.NormalEquations;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Problem;

/** The counts of an adjustment, and its global test. */
final class Summation {
  private Summation() {}

  /** Each exact condition that does not follow from the others is one more degree of freedom. */
  static Statistics of(
      Problem problem, NormalEquations normals, double vtpv, int iterations, double confidence) {
    int values = 0;
    int rows = 0;
    int unknowns =
        (int)
            IntStream.range(0, problem.unknowns().size())
                .filter(problem.unknowns()::isActive)
                .count();
    for (Cluster cluster : problem.clusters()) {
      rows += cluster.design().numRows;
      unknowns += cluster.elimination().map(elimination -> elimination.ids().length).orElse(0);
      for (Block block : cluster.blocks()) {
        values += block.gain().numCols;
      }
    }
    int freedom = rows - unknowns + normals.border().rank();
    return new Statistics(
        values,
        unknowns,
        normals.datum().defect(),
        freedom,
        vtpv,
        iterations,
        freedom > 0 ? Optional.of(globalTest(vtpv, freedom, confidence)) : Optional.empty());
  }

  private static Statistics.GlobalTest globalTest(double vtpv, int freedom, double confidence) {
    ChiSquaredDistribution distribution = new ChiSquaredDistribution(freedom);
    double lower = distribution.inverseCumulativeProbability((1 - confidence) / 2);
    double upper = distribution.inverseCumulativeProbability((1 + confidence) / 2);
    return new Statistics.GlobalTest(
        confidence, lower / freedom, upper / freedom, lower <= vtpv && vtpv <= upper);
  }
}
