package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiepoint.geodesy.Xyz;

/**
 * What the placed points say about the place of another.
 *
 * @param feet one if it can be placed, two if it is ambiguous
 * @param contradictions how many observations disagree with the best place
 */
record Fix(Grade grade, List<Xyz> feet, int contradictions, List<Locus> loci) {
  /** From the best to the worst. */
  enum Grade {
    /** More observations agree than are needed. */
    CHECKED,
    /** Just determined, by a good cut. */
    UNCHECKED,
    /** By a poor cut, or against as many observations as agree. */
    DOUBTFUL,
    /** Two places fit all the observations. */
    AMBIGUOUS,
    NONE
  }

  static Fix of(Node node, Frame frame, Reductions reductions) {
    Optional<Fix> byVectors =
        frame.kind == Frame.Kind.NETWORK ? Vectors.fix(node, frame) : Optional.empty();
    if (byVectors.isPresent()) {
      return byVectors.get();
    }
    List<Line> lines =
        node.lines.stream()
            .filter(line -> frame.has(line.other(node)) && line.bearsOnPlan())
            .toList();
    if (lines.isEmpty()) {
      return new Fix(Grade.NONE, List.of(), 0, List.of());
    }
    for (Line line : lines) {
      if (reductions.length(line) < Circle.SMALLEST) {
        return new Fix(Grade.UNCHECKED, List.of(frame.foot(line.other(node))), 0, List.of());
      }
    }
    Ground.Chart chart = frame.ground.chart(frame.foot(lines.get(0).other(node)));
    return new Intersection(loci(node, frame, reductions, chart), chart).fix();
  }

  /** The two loci of a polar point are neighbours in the list. */
  static List<Locus> loci(Node node, Frame frame, Reductions reductions, Ground.Chart chart) {
    List<Locus> loci = new ArrayList<>();
    for (Line line : node.lines) {
      Node from = line.other(node);
      if (frame.has(from)) {
        Ray.along(line, from, frame, chart).ifPresent(loci::add);
        double length = frame.kind == Frame.Kind.SHAPE ? Double.NaN : reductions.length(line);
        if (length >= Circle.SMALLEST) {
          loci.add(new Circle(from, chart.plan(frame.foot(from)), length));
        }
      }
    }
    loci.addAll(Resection.arcs(node, frame, chart));
    return loci;
  }
}
