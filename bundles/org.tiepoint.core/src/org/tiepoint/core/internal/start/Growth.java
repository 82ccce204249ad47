package org.tiepoint.core.internal.start;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tiepoint.geodesy.Xyz;

/**
 * Places one point after another in a frame; a traverse is such a chain of polar points. Checked
 * places come first, so that a blunder spreads only where nothing can expose it.
 */
final class Growth {
  final Frame frame;
  final Reductions reductions;

  private final Set<Node> woken = new LinkedHashSet<>();
  private final Map<Fix.Grade, Set<Node>> waiting = new EnumMap<>(Fix.Grade.class);
  private final Map<Node, Integer> contradicted = new HashMap<>();
  private Consumer<Node> listener = node -> {};

  Growth(Frame frame, Reductions reductions) {
    this.frame = frame;
    this.reductions = reductions;
    for (Fix.Grade grade : Fix.Grade.values()) {
      waiting.put(grade, new LinkedHashSet<>());
    }
  }

  /** Tells a listener of each point that is placed from now on. */
  void listen(Consumer<Node> placed) {
    listener = placed;
  }

  Fix fix(Node node) {
    return Fix.of(node, frame, reductions);
  }

  /** Has a point looked at again. */
  void wake(Node node) {
    if (!frame.has(node)) {
      woken.add(node);
    }
  }

  void place(Node node, Xyz foot, boolean checked) {
    woken.remove(node);
    waiting.values().forEach(nodes -> nodes.remove(node));
    frame.place(node, foot, checked, this::wake);
    listener.accept(node);
  }

  /** Places all that can be placed with this grade or a better one. */
  void grow(Fix.Grade worst) {
    grow(worst, () -> false);
  }

  void grow(Fix.Grade worst, BooleanSupplier enough) {
    while (!enough.getAsBoolean()) {
      Set<Node> source = woken;
      Fix.Grade accepted = Fix.Grade.CHECKED;
      while (source.isEmpty() && accepted != worst) {
        accepted = Fix.Grade.values()[accepted.ordinal() + 1];
        source = waiting.get(accepted);
      }
      if (source.isEmpty()) {
        return;
      }
      consider(source.iterator().next(), accepted);
    }
  }

  /** The points that fit two places. */
  List<Node> ambiguous() {
    return List.copyOf(waiting.get(Fix.Grade.AMBIGUOUS));
  }

  /** How many observations have been found to disagree. */
  int contradictions() {
    return contradicted.values().stream().mapToInt(Integer::intValue).sum();
  }

  private void consider(Node node, Fix.Grade accepted) {
    woken.remove(node);
    waiting.values().forEach(nodes -> nodes.remove(node));
    Fix fix = fix(node);
    if (fix.contradictions() > 0) {
      contradicted.put(node, fix.contradictions());
    } else {
      contradicted.remove(node);
    }
    if (fix.grade().compareTo(accepted) <= 0) {
      place(node, fix.feet().get(0), fix.grade() == Fix.Grade.CHECKED);
    } else {
      waiting.get(fix.grade()).add(node);
    }
  }
}
