package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationGroup;
import org.tiepoint.api.equations.State;
import org.tiepoint.core.internal.binding.BoundObservation;

/** Joins equations into blocks, by their covariances, and blocks into clusters. */
final class Clustering {
  private Clustering() {}

  static List<Block> blocks(List<Contribution> contributions, int observations) {
    Partition joined = new Partition(contributions.size());
    int[] holder = new int[observations];
    Arrays.fill(holder, -1);
    Map<ObservationGroup, List<BoundObservation>> groups = new IdentityHashMap<>();
    for (int i = 0; i < contributions.size(); i++) {
      for (Observation each : contributions.get(i).equations().observations()) {
        BoundObservation observation = (BoundObservation) each;
        if (holder[observation.index()] >= 0) {
          joined.join(i, holder[observation.index()]);
        } else if (observation.sharesCovariance()) {
          List<BoundObservation> earlier =
              groups.computeIfAbsent(observation.covarianceGroup(), group -> new ArrayList<>());
          for (BoundObservation other : earlier) {
            if (correlated(observation, other)) {
              joined.join(i, holder[other.index()]);
            }
          }
          earlier.add(observation);
        }
        holder[observation.index()] = i;
      }
    }
    return joined.sets(contributions).stream().map(Block::new).toList();
  }

  /** Which private parameters a block has shows only in its rows, so they are evaluated here. */
  static List<Cluster> clusters(List<Block> blocks, Unknowns unknowns, Faults faults) {
    if (unknowns.privateCount() == 0) {
      return blocks.stream().map(block -> new Cluster(List.of(block))).toList();
    }
    int[][] privates = new int[blocks.size()][];
    faults.inParallel(
        blocks.size(),
        i -> privates[i] = privatesOf(blocks.get(i), unknowns),
        i -> List.of(blocks.get(i)));
    Partition joined = new Partition(blocks.size());
    Map<Integer, Integer> holder = new HashMap<>();
    for (int i = 0; i < privates.length; i++) {
      for (int id : privates[i]) {
        holder.putIfAbsent(id, i);
        joined.join(i, holder.get(id));
      }
    }
    return joined.sets(IntStream.range(0, blocks.size()).boxed().toList()).stream()
        .map(
            members ->
                new Cluster(
                    members.stream().map(blocks::get).toList(),
                    members.stream()
                        .flatMapToInt(i -> Arrays.stream(privates[i]))
                        .distinct()
                        .sorted()
                        .toArray()))
        .toList();
  }

  private static int[] privatesOf(Block block, State state) {
    return block.linearise(state).stream()
        .flatMapToInt(row -> IntStream.range(0, row.size()).map(row::variableAt))
        .filter(id -> id >= Unknown.FIRST_PRIVATE)
        .distinct()
        .toArray();
  }

  private static boolean correlated(BoundObservation one, BoundObservation other) {
    for (int i = 0; i < one.size(); i++) {
      for (int j = 0; j < other.size(); j++) {
        if (one.covariance(i, other, j) != 0) {
          return true;
        }
      }
    }
    return false;
  }
}
