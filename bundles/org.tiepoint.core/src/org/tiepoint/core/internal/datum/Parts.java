package org.tiepoint.core.internal.datum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Station;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.problem.Block;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Partition;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknowns;

/** The sets of points that equations connect. */
final class Parts {
  private final Unknowns unknowns;
  private final Partition partition;

  Parts(Problem problem) {
    unknowns = problem.unknowns();
    partition = new Partition(unknowns.points().size());
    for (Cluster cluster : problem.clusters()) {
      int first = -1;
      for (int id : cluster.columns()) {
        first = unknowns.isCoordinate(id) ? join(first, id / 3) : first;
      }
      for (Block block : cluster.blocks()) {
        for (Observation observation : block.observations()) {
          for (Station point : observation.points()) {
            first = join(first, ((BoundStation) point).index());
          }
        }
      }
    }
  }

  /** Those of the points that are observed, by part; the part with most of them comes first. */
  List<List<BoundStation>> of(List<BoundStation> points) {
    Map<Integer, List<BoundStation>> parts = new LinkedHashMap<>();
    points.stream()
        .filter(unknowns::isObserved)
        .forEach(
            point ->
                parts
                    .computeIfAbsent(partition.find(point.index()), root -> new ArrayList<>())
                    .add(point));
    return parts.values().stream().sorted(Comparator.comparing(part -> -part.size())).toList();
  }

  /** The points of its network that are connected with this one. */
  List<BoundStation> around(BoundStation point) {
    int root = partition.find(point.index());
    return point.network().points().stream()
        .filter(other -> partition.find(other.index()) == root)
        .toList();
  }

  private int join(int first, int point) {
    if (first < 0) {
      return point;
    }
    partition.join(first, point);
    return first;
  }
}
