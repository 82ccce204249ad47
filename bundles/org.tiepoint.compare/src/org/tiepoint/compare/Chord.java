package org.tiepoint.compare;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiepoint.geodesy.Xyz;

/**
 * The straight line between two common points, over the axes that both have in both solutions.
 *
 * @param length in the first solution
 * @param difference second minus first
 * @param sigma of the difference, if the solutions are independent
 */
public record Chord(String from, String to, double length, double difference, double sigma) {
  /** Between two of the pairs, by their indices; empty if the line has no length. */
  static Optional<Chord> of(CommonPoints common, int from, int to) {
    CommonPoints.Pair one = common.pairs().get(from);
    CommonPoints.Pair other = common.pairs().get(to);
    Xyz line = other.first().position().minus(one.first().position());
    Xyz change = other.difference().minus(one.difference());
    int[] axes = IntStream.range(0, 3).filter(axis -> one.has(axis) && other.has(axis)).toArray();
    double length = norm(line, axes);
    if (length == 0) {
      return Optional.empty();
    }
    double variance = 0;
    for (int i : axes) {
      for (int j : axes) {
        double sum =
            both(common, 3 * from + i, 3 * from + j)
                + both(common, 3 * to + i, 3 * to + j)
                - 2 * both(common, 3 * from + i, 3 * to + j);
        variance += line.get(i) * sum * line.get(j);
      }
    }
    return Optional.of(
        new Chord(
            one.name(),
            other.name(),
            length,
            norm(line.plus(change), axes) - length,
            Math.sqrt(Math.max(0, variance)) / length));
  }

  private static double both(CommonPoints common, int row, int column) {
    return common.firstCovariance(row, column) + common.secondCovariance(row, column);
  }

  private static double norm(Xyz vector, int... axes) {
    return Math.sqrt(
        Arrays.stream(axes).mapToDouble(axis -> vector.get(axis) * vector.get(axis)).sum());
  }
}
