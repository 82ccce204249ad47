package org.tiepoint.core.internal.start;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.tiepoint.geodesy.Xyz;

/**
 * Decides between the two places of an ambiguous point by building on each in turn, until one leads
 * to a contradiction. Where neither does, the point stays unplaced.
 */
final class Trials {
  /**
   * How many further ambiguous points a trial may pass: enough to close a ring of seven triangles.
   */
  private static final int DEEPEST = 4;

  private static final int BRANCHES = 4;
  private static final int MOST_POINTS = 12;

  private Trials() {}

  /** Grows a frame as far as sound places and trials take it. */
  static void grow(Growth growth, BooleanSupplier enough) {
    growth.grow(Fix.Grade.UNCHECKED, enough);
    int depth = 0;
    while (depth <= DEEPEST && !enough.getAsBoolean()) {
      boolean progress = false;
      for (Node node : growth.ambiguous()) {
        if (!growth.frame.has(node) && !enough.getAsBoolean() && decide(growth, node, depth)) {
          growth.grow(Fix.Grade.UNCHECKED, enough);
          progress = true;
        }
      }
      depth = progress ? 0 : depth + 1;
    }
  }

  private static boolean decide(Growth growth, Node node, int depth) {
    List<Xyz> feet = growth.fix(node).feet();
    if (feet.size() != 2) {
      return false;
    }
    int first = contradictions(growth, node, feet.get(0), depth);
    int second = contradictions(growth, node, feet.get(1), depth);
    if (first != second) {
      growth.place(node, feet.get(first < second ? 0 : 1), false);
    }
    return first != second;
  }

  /** How many contradictions follow from a place, however the next ambiguous points are decided. */
  private static int contradictions(Growth base, Node node, Xyz foot, int depth) {
    Growth trial = new Growth(base.frame.fork(), base.reductions);
    trial.place(node, foot, false);
    trial.grow(Fix.Grade.UNCHECKED, () -> trial.frame.nodes().size() > MOST_POINTS);
    int found = trial.contradictions();
    List<Node> open = trial.ambiguous();
    for (int i = 0; depth > 0 && found == 0 && i < Math.min(BRANCHES, open.size()); i++) {
      Node next = open.get(i);
      List<Xyz> feet = trial.fix(next).feet();
      if (feet.size() == 2
          && feet.stream().allMatch(each -> contradictions(trial, next, each, depth - 1) > 0)) {
        found = 1;
      }
    }
    return found;
  }
}
