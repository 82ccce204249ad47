package org.tiepoint.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Xyz;

/**
 * The points that two solutions share. Every comparison works on these.
 *
 * @param pairs in the order of the first solution
 */
public record CommonPoints(Epoch first, Epoch second, List<Pair> pairs) {
  /**
   * A point of both solutions.
   *
   * @param name its id, after its network if the solutions have several
   * @param inFirst its index among the points of the first solution
   */
  public record Pair(String name, Epoch.Site first, Epoch.Site second, int inFirst, int inSecond) {
    /** Second minus first; NaN in a coordinate that either lacks. */
    public Xyz difference() {
      return second.position().minus(first.position());
    }

    public boolean has(int axis) {
      return !Double.isNaN(difference().get(axis));
    }

    /** Of the difference, if the solutions are independent. */
    public Covariance covariance() {
      return Covariance.of(
          3, (i, j) -> first.covariance().get(i, j) + second.covariance().get(i, j));
    }
  }

  /** Matches points by id; and by network too, where an id alone would be ambiguous. */
  public static CommonPoints of(Epoch first, Epoch second, Diagnostics diagnostics) {
    boolean qualified = repeatsAnId(first) || repeatsAnId(second);
    Map<String, Integer> ones = index(first, qualified);
    Map<String, Integer> others = index(second, qualified);
    List<Pair> pairs = new ArrayList<>();
    ones.forEach(
        (name, one) -> {
          Integer other = others.get(name);
          if (other != null) {
            pairs.add(
                new Pair(name, first.points().get(one), second.points().get(other), one, other));
          }
        });
    if (pairs.stream()
        .anyMatch(
            pair -> pair.first().geodetic().isPresent() != pair.second().geodetic().isPresent())) {
      throw new InputException(
          second.source(),
          "one of this and "
              + first.source()
              + " is local and the other geocentric, so their coordinates cannot be compared");
    }
    pairs.removeIf(pair -> IntStream.range(0, 3).noneMatch(pair::has));
    if (pairs.isEmpty()) {
      throw new InputException(
          second.source(),
          "it has no coordinate in common with %s; points are matched by %s"
              .formatted(
                  first.source(),
                  qualified ? "network and id, as an id occurs in several networks" : "id"));
    }
    pairs.forEach(
        pair -> {
          ones.remove(pair.name());
          others.remove(pair.name());
        });
    warnOfRest(first, ones.keySet(), diagnostics);
    warnOfRest(second, others.keySet(), diagnostics);
    return new CommonPoints(first, second, List.copyOf(pairs));
  }

  /** Whether both solutions have the covariances between their points. */
  public boolean hasJointCovariances() {
    return first.joint().isPresent() && second.joint().isPresent();
  }

  /** The coordinates that both have, each counted as 3 * pair + axis. */
  public int[] coordinates() {
    return IntStream.range(0, 3 * pairs.size()).filter(i -> pairs.get(i / 3).has(i % 3)).toArray();
  }

  /** In the first solution, the covariance of two of the {@link #coordinates}. */
  public double firstCovariance(int row, int column) {
    return first.covariance(
        3 * pairs.get(row / 3).inFirst() + row % 3,
        3 * pairs.get(column / 3).inFirst() + column % 3);
  }

  /** The same in the second solution. */
  public double secondCovariance(int row, int column) {
    return second.covariance(
        3 * pairs.get(row / 3).inSecond() + row % 3,
        3 * pairs.get(column / 3).inSecond() + column % 3);
  }

  private static boolean repeatsAnId(Epoch epoch) {
    return epoch.points().stream().map(Epoch.Site::id).distinct().count() < epoch.points().size();
  }

  private static Map<String, Integer> index(Epoch epoch, boolean qualified) {
    Map<String, Integer> index = new LinkedHashMap<>();
    for (Epoch.Site point : epoch.points()) {
      String name = qualified ? point.network() + ":" + point.id() : point.id();
      if (index.put(name, index.size()) != null) {
        throw new InputException(epoch.source(), "it lists point " + name + " twice; keep one");
      }
    }
    return index;
  }

  private static void warnOfRest(Epoch epoch, Set<String> names, Diagnostics diagnostics) {
    if (!names.isEmpty()) {
      diagnostics.warning(
          epoch.source(),
          "the other solution has no match for "
              + Words.named("point", names)
              + ", which the comparison leaves out");
    }
  }
}
