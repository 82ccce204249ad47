package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tiepoint.geodesy.Xyz;

/** Places points by coordinate differences. */
final class Vectors {
  private static final int MOST = 7;

  private Vectors() {}

  /** Where the vector of a line leads from a point with this foot. */
  static Xyz head(Line line, Node from, Xyz foot, Ground ground) {
    return ground.position(foot, from.hasHeight() ? from.height : 0).plus(line.vector(from));
  }

  /** The place nearest to all those at which vectors from placed points arrive. */
  static Optional<Fix> fix(Node node, Frame frame) {
    List<Xyz> feet = new ArrayList<>();
    List<Double> lengths = new ArrayList<>();
    for (Line line : node.lines) {
      Node from = line.other(node);
      if (!line.vectors.isEmpty() && frame.has(from) && feet.size() < MOST) {
        feet.add(frame.ground.foot(head(line, from, frame.foot(from), frame.ground)));
        lengths.add(line.vectors.get(0).norm());
      }
    }
    return feet.stream()
        .min(
            Comparator.comparingDouble(
                foot -> feet.stream().mapToDouble(other -> other.minus(foot).norm()).sum()))
        .map(best -> judge(best, feet, lengths, frame.ground.chart(best)));
  }

  private static Fix judge(Xyz best, List<Xyz> feet, List<Double> lengths, Ground.Chart chart) {
    int agreeing = 0;
    for (int i = 0; i < feet.size(); i++) {
      agreeing +=
          chart.plan(feet.get(i)).length() <= Agreement.NOISE * lengths.get(i) + Circle.SMALLEST
              ? 1
              : 0;
    }
    Fix.Grade alone = feet.size() == 1 ? Fix.Grade.UNCHECKED : Fix.Grade.DOUBTFUL;
    return new Fix(agreeing > 1 ? Fix.Grade.CHECKED : alone, List.of(best), 0, List.of());
  }
}
