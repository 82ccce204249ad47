package org.tiepoint.core.internal.start;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tiepoint.geodesy.Xyz;

/** Moves, turns and scales a local figure onto the points that it shares with another frame. */
final class Similarity {
  private static final int MOST_PROPOSING = 8;

  /** Common points that span less of a measured figure than this do not change its scale. */
  private static final double WIDE = 0.2;

  private final Frame figure;
  private final Ground.Chart chart;
  private final Tie pivot;
  private final Plan factor;
  private final double misfit;

  /** A place in the figure and on the chart. */
  private record Tie(Plan drawn, Plan known) {}

  private Similarity(Frame figure, Ground.Chart chart, Tie pivot, Plan factor, double misfit) {
    this.figure = figure;
    this.chart = chart;
    this.pivot = pivot;
    this.factor = factor;
    this.misfit = misfit;
  }

  /** Keeps a common point in its place and multiplies the rest by a complex factor. */
  static Similarity about(Node node, Frame figure, Frame target, Plan factor) {
    return new Similarity(
        figure,
        target.ground.chart(target.foot(node)),
        new Tie(drawn(figure, node), Plan.ZERO),
        factor,
        0);
  }

  /** By two common points or more; or by one, with the azimuths and distances in the figure. */
  static Optional<Similarity> fit(Frame figure, Growth target) {
    Frame frame = target.frame;
    List<Node> common = figure.nodes().stream().filter(frame::has).toList();
    if (common.isEmpty()) {
      return Optional.empty();
    }
    Ground.Chart chart = frame.ground.chart(frame.foot(common.get(0)));
    List<Tie> ties =
        common.stream()
            .map(node -> new Tie(drawn(figure, node), chart.plan(frame.foot(node))))
            .toList();
    return byPoints(figure, chart, ties).or(() -> byAzimuths(figure, target, common.get(0)));
  }

  /** What the observed distances make of a unit of the figure; NaN if there are none. */
  static double scale(Frame figure, Growth target) {
    return Agreement.median(
        lines(figure).stream()
            .map(
                line -> target.reductions.length(line) / figure.step(line.start, line.end).length())
            .filter(Double::isFinite)
            .toList());
  }

  /** How badly it fits, in the measure of {@link Agreement#cost}. */
  double cost() {
    return misfit;
  }

  /** Places the figure's points that the target lacks. */
  void transfer(Growth target) {
    for (Node node : figure.nodes()) {
      if (!target.frame.has(node)) {
        target.place(node, chart.foot(apply(drawn(figure, node), pivot, factor)), false);
      }
    }
  }

  /** Each pair of common points proposes; those that agree with the best are fitted together. */
  private static Optional<Similarity> byPoints(Frame figure, Ground.Chart chart, List<Tie> ties) {
    double span = ties.stream().mapToDouble(tie -> tie.known.length()).max().orElseThrow();
    boolean measured = figure.kind == Frame.Kind.FIGURE;
    List<Tie> agreeing = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < Math.min(MOST_PROPOSING, ties.size()); i++) {
      Tie one = ties.get(i);
      for (Tie other : ties.subList(0, i)) {
        Plan factor = one.known.minus(other.known).dividedBy(one.drawn.minus(other.drawn));
        ToDoubleFunction<Tie> off = tie -> apply(tie.drawn, one, factor).distance(tie.known) / span;
        double cost =
            ties.stream().mapToDouble(off).map(Agreement::cost).sum()
                + (measured ? Agreement.cost(factor.length() - 1) : 0);
        if (cost < least && factor.length() > 0) {
          least = cost;
          agreeing = ties.stream().filter(tie -> Agreement.holds(off.applyAsDouble(tie))).toList();
        }
      }
    }
    if (agreeing.isEmpty()) {
      return Optional.empty();
    }
    Tie centre = new Tie(mean(agreeing, Tie::drawn), mean(agreeing, Tie::known));
    Plan product = Plan.ZERO;
    double spread = 0;
    for (Tie tie : agreeing) {
      Plan drawn = tie.drawn.minus(centre.drawn);
      Plan known = tie.known.minus(centre.known);
      product = product.plus(new Plan(drawn.dot(known), drawn.cross(known)));
      spread += drawn.dot(drawn);
    }
    double extent =
        figure.nodes().stream()
            .mapToDouble(node -> drawn(figure, node).distance(centre.drawn))
            .max()
            .orElseThrow();
    boolean rigid = measured && span < WIDE * extent;
    return Optional.of(
        new Similarity(
            figure, chart, centre, product.times(1 / (rigid ? product.length() : spread)), least));
  }

  private static Optional<Similarity> byAzimuths(Frame figure, Growth target, Node common) {
    Frame frame = target.frame;
    Xyz foot = frame.foot(common);
    Votes turn = Votes.NONE;
    double scale = figure.kind == Frame.Kind.FIGURE ? 1 : Double.NaN;
    if (figure.kind == Frame.Kind.SHAPE && frame.kind != Frame.Kind.SHAPE) {
      scale = scale(figure, target);
    }
    for (Line line : lines(figure)) {
      Plan step = figure.step(line.start, line.end);
      double azimuth = frame.azimuth(line, line.start);
      if (Double.isNaN(azimuth)) {
        azimuth = frame.azimuth(line, line.end) + Math.PI;
      }
      if (frame.kind == Frame.Kind.NETWORK && !line.vectors.isEmpty()) {
        Plan vector =
            frame.ground.step(
                foot, frame.ground.foot(Vectors.head(line, line.start, foot, frame.ground)));
        azimuth = vector.bearing();
        scale = Double.isNaN(scale) ? vector.length() / step.length() : scale;
      } else if (frame.kind == Frame.Kind.NETWORK && !line.azimuths.isEmpty()) {
        azimuth = line.azimuth(line.start);
      }
      turn = turn.with(azimuth - step.bearing(), step.dot(step));
    }
    if (turn.isEmpty() || !Double.isFinite(scale)) {
      return Optional.empty();
    }
    double cost = turn.dissent() * Agreement.cost(Agreement.GROSS);
    return Optional.of(
        new Similarity(
            figure,
            frame.ground.chart(foot),
            new Tie(drawn(figure, common), Plan.ZERO),
            Plan.polar(turn.angle(), scale),
            cost));
  }

  private static List<Line> lines(Frame figure) {
    return figure.nodes().stream()
        .flatMap(
            node -> node.lines.stream().filter(line -> line.start == node && figure.has(line.end)))
        .toList();
  }

  private static Plan mean(List<Tie> ties, Function<Tie, Plan> side) {
    return ties.stream().map(side).reduce(Plan.ZERO, Plan::plus).times(1.0 / ties.size());
  }

  private static Plan apply(Plan drawn, Tie pivot, Plan factor) {
    return drawn.minus(pivot.drawn).times(factor).plus(pivot.known);
  }

  private static Plan drawn(Frame figure, Node node) {
    return Ground.PAPER.step(Xyz.ZERO, figure.foot(node));
  }
}
