package org.tiepoint.core.internal.quality;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.core.internal.binding.ExtensionCalls;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Prediction;
import org.tiepoint.core.internal.problem.Problem;

/** Adds seeded noise, with all the correlations, to observations that fit their coordinates. */
public final class Simulation {
  private Simulation() {}

  /** Changes the values of the input's observations. */
  public static void disturb(Problem problem, ExtensionCalls calls, long seed) {
    Random random = new Random(seed);
    Prediction prediction = problem.prediction(calls);
    Set<Observation> measured = Collections.newSetFromMap(new IdentityHashMap<>());
    problem.networks().forEach(network -> measured.addAll(network.observations()));
    for (Cluster cluster : problem.clusters()) {
      for (Block block : cluster.blocks()) {
        double[] noise =
            block.residuals(
                DoubleStream.generate(random::nextGaussian).limit(block.rows()).toArray(), 0);
        block.forEachUsed(
            (observation, first) -> {
              if (measured.contains(observation)) {
                prediction.disturb(
                    observation, Arrays.copyOfRange(noise, first, first + observation.size()));
              }
            });
      }
    }
  }
}
