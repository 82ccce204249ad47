package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiepoint.geodesy.Xyz;

/** Runs the methods from the surest to the roughest, and again while any of them gets further. */
final class Search {
  private final Collection<Node> nodes;
  private final Collection<Line> lines;
  private final Growth growth;
  private final Heights heights;

  Search(Ground ground, Collection<Node> nodes, Collection<Line> lines) {
    this.nodes = nodes;
    this.lines = lines;
    growth = new Growth(new Frame(ground, Frame.Kind.NETWORK), new Reductions(ground));
    heights = new Heights(growth);
  }

  /**
   * Places the points.
   *
   * @param known the feet that are given or observed
   * @param rough feet to be used only where nothing else reaches
   * @param local whether a part that has no coordinates may be put anywhere
   */
  Growth run(Map<Node, Xyz> known, Map<Node, Xyz> rough, boolean local) {
    lines.stream().filter(line -> !line.azimuths.isEmpty()).forEach(growth.frame::orient);
    known.forEach((node, foot) -> growth.place(node, foot, true));
    growth.listen(heights::spread);
    nodes.stream().filter(Node::hasHeight).toList().forEach(heights::spread);
    if (local) {
      chooseHeights();
    }
    List<Set<Node>> loose = new ArrayList<>();
    for (Set<Node> part : Node.parts(nodes, Line::bearsOnPlan)) {
      boolean free = part.stream().noneMatch(growth.frame::has);
      if (free) {
        chooseOrigin(part, rough, local);
      }
      if ((free || known.size() == 1) && part.stream().filter(rough::containsKey).count() < 2) {
        loose.add(part);
      }
    }
    exhaust(loose, true);
    growth.reductions.allowRough();
    nodes.forEach(growth::wake);
    exhaust(loose, false);
    for (Map.Entry<Node, Xyz> place : rough.entrySet()) {
      if (!growth.frame.has(place.getKey())) {
        growth.place(place.getKey(), place.getValue(), false);
        exhaust(List.of(), false);
      }
    }
    if (!local) {
      heights.borrow(nodes);
    }
    return growth;
  }

  /** Puts the first point of each part without any height at zero. */
  private void chooseHeights() {
    for (Set<Node> part : Node.parts(nodes, Line::bearsOnHeight)) {
      if (part.stream().noneMatch(Node::hasHeight)) {
        part.stream()
            .filter(node -> node.lines.stream().anyMatch(Line::hasRise))
            .findFirst()
            .ifPresent(node -> heights.set(node, 0));
      }
    }
  }

  private void chooseOrigin(Set<Node> part, Map<Node, Xyz> rough, boolean local) {
    if (local) {
      growth.place(
          Collections.max(part, Comparator.comparingInt(node -> node.lines.size())),
          Xyz.ZERO,
          false);
    } else {
      part.stream()
          .filter(rough::containsKey)
          .findFirst()
          .ifPresent(node -> growth.place(node, rough.get(node), false));
    }
  }

  /**
   * Repeats the methods until none gets further.
   *
   * @param loose the parts whose bearing no known points can give
   * @param exact whether the places are good enough to take heights from slope distances
   */
  private void exhaust(List<Set<Node>> loose, boolean exact) {
    List<Runnable> methods = new ArrayList<>();
    methods.add(() -> Trials.grow(growth, () -> false));
    if (exact) {
      methods.add(() -> Trilateration.complete(nodes, growth, heights));
    }
    methods.add(() -> LocalFigures.fit(growth, lines));
    methods.add(() -> growth.grow(Fix.Grade.DOUBTFUL));
    methods.add(() -> loose.forEach(this::chooseBearing));
    int next = 0;
    while (next < methods.size()) {
      long before = progress();
      methods.get(next).run();
      next = next > 0 && progress() > before ? 0 : next + 1;
    }
  }

  /** Turns a part about its one placed point in any way, if no observation says how. */
  private void chooseBearing(Set<Node> part) {
    List<Node> placed = part.stream().filter(growth.frame::has).toList();
    List<Line> within = part.stream().flatMap(node -> node.lines.stream()).toList();
    if (placed.size() == 1 && within.stream().noneMatch(Line::hasBearing)) {
      LocalFigures.choose(growth, placed.get(0), within.stream().noneMatch(Line::hasScale));
    }
  }

  private long progress() {
    return growth.frame.nodes().size() + nodes.stream().filter(Node::hasHeight).count();
  }
}
