package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tiepoint.geodesy.Xyz;

/**
 * Draws points that cannot be reached from the placed ones as a figure of their own, and fits it
 * onto those. This solves traverses without orientation, chains of free stations, Hansen's problem
 * and triangulations whose known points do not see each other.
 */
final class LocalFigures {
  /** A figure stops growing when it holds so many placed points. */
  private static final int ENOUGH_COMMON = 6;

  /** The length, in metres, given to the first line of a figure that has no distance. */
  private static final double BASE = 1000;

  private final Growth target;
  private final boolean nested;
  private final Set<Line> drawn = new HashSet<>();

  private LocalFigures(Growth target, boolean nested) {
    this.target = target;
    this.nested = nested;
  }

  /** Tries a figure from each of these lines. */
  static void fit(Growth target, Collection<Line> lines) {
    new LocalFigures(target, false).fitAll(lines);
  }

  /**
   * Places a part of which just one point is placed and that has no bearing, facing any way: that
   * is a choice of datum, and so is its mirror image where it has distances only.
   *
   * @param anyScale whether the part has no distance either
   */
  static void choose(Growth target, Node anchor, boolean anyScale) {
    LocalFigures figures = new LocalFigures(target, false);
    Growth best = null;
    for (Line line : anchor.lines) {
      if (line.bearsOnPlan()
          && !figures.drawn.contains(line)
          && (anyScale || figures.measured(line))) {
        Growth figure =
            figures.draw(line).stream()
                .min(Comparator.comparingInt(Growth::contradictions))
                .orElseThrow();
        if (best == null || figure.frame.nodes().size() > best.frame.nodes().size()) {
          best = figure;
        }
      }
    }
    if (best != null) {
      Similarity.about(anchor, best.frame, target.frame, new Plan(1, 0)).transfer(target);
    } else if (!anyScale) {
      figures.chooseByShape(anchor);
    }
  }

  private void chooseByShape(Node anchor) {
    for (Line line : anchor.lines) {
      if (line.bearsOnPlan() && !drawn.contains(line)) {
        Frame shape = draw(line).get(0).frame;
        double scale = Similarity.scale(shape, target);
        if (scale > 0) {
          Similarity.about(anchor, shape, target.frame, new Plan(scale, 0)).transfer(target);
          return;
        }
      }
    }
  }

  private void fitAll(Collection<Line> lines) {
    for (boolean measured : List.of(true, false)) {
      drawn.clear();
      for (Line line : lines) {
        boolean open = !target.frame.has(line.start) || !target.frame.has(line.end);
        if (open
            && !drawn.contains(line)
            && measured(line) == measured
            && (measured || !line.sights.isEmpty())) {
          fitOne(draw(line));
        }
      }
    }
  }

  /** Takes the better of a figure and its mirror image, if one is better. */
  private void fitOne(List<Growth> figures) {
    Similarity best = null;
    double least = Double.POSITIVE_INFINITY;
    double lead = Double.POSITIVE_INFINITY;
    for (Growth figure : figures) {
      Optional<Similarity> fit = Similarity.fit(figure.frame, target);
      if (fit.isPresent()) {
        double cost = fit.get().cost() + figure.contradictions() * Agreement.cost(Agreement.GROSS);
        lead = Math.abs(cost - least);
        if (cost < least) {
          best = fit.get();
          least = cost;
        }
      }
    }
    if (best != null
        && lead >= Agreement.DECISIVE
        && (figures.size() == 1 || Double.isFinite(lead))) {
      best.transfer(target);
      Trials.grow(target, () -> false);
    }
  }

  private boolean measured(Line line) {
    return target.frame.kind != Frame.Kind.SHAPE
        && target.reductions.length(line) >= Circle.SMALLEST;
  }

  /** The figure that grows from a line; and its mirror image, if distances alone begin it. */
  private List<Growth> draw(Line line) {
    Growth figure = begin(line);
    Trials.grow(figure, () -> figure.frame.nodes().size() > 2);
    List<Growth> figures = new ArrayList<>(List.of(figure));
    if (figure.frame.nodes().size() == 2 && !figure.ambiguous().isEmpty()) {
      Node third =
          figure.ambiguous().stream()
              .max(Comparator.comparingDouble(node -> gap(figure.fix(node))))
              .orElseThrow();
      List<Xyz> feet = figure.fix(third).feet();
      figures.add(begin(line));
      for (int i = 0; i < 2; i++) {
        figures.get(i).place(third, feet.get(i), false);
      }
    }
    for (Growth each : figures) {
      extend(each);
      for (Node node : each.frame.nodes()) {
        node.lines.stream().filter(other -> each.frame.has(other.other(node))).forEach(drawn::add);
      }
    }
    return figures;
  }

  private static double gap(Fix fix) {
    return fix.feet().get(0).minus(fix.feet().get(1)).norm();
  }

  private Growth begin(Line line) {
    boolean measured = measured(line);
    Growth figure =
        new Growth(
            new Frame(Ground.PAPER, measured ? Frame.Kind.FIGURE : Frame.Kind.SHAPE),
            target.reductions);
    figure.place(line.start, Xyz.ZERO, true);
    figure.place(line.end, new Xyz(measured ? target.reductions.length(line) : BASE, 0, 0), true);
    return figure;
  }

  private void extend(Growth figure) {
    Set<Node> common = new HashSet<>();
    Consumer<Node> count =
        node -> {
          if (target.frame.has(node)) {
            common.add(node);
          }
        };
    figure.frame.nodes().forEach(count);
    figure.listen(count);
    BooleanSupplier enough = () -> common.size() >= ENOUGH_COMMON;
    Trials.grow(figure, enough);
    if (common.size() < 2 && !nested && figure.frame.nodes().size() > 2) {
      List<Line> rim = figure.frame.nodes().stream().flatMap(node -> node.lines.stream()).toList();
      new LocalFigures(figure, true).fitAll(rim);
    }
    if (common.size() < 2) {
      figure.grow(Fix.Grade.DOUBTFUL, enough);
    }
  }
}
