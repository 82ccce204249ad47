package org.tiepoint.core.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Xyz;

/** Where points have been placed, and how the rounds of directions are oriented. */
final class Frame {
  /** An orientation carried by reciprocal directions does not suffer from the errors of places. */
  private static final double CARRIED = 1e4;

  final Ground ground;
  final Kind kind;

  private final Frame parent;
  private final Map<Node, Xyz> feet = new LinkedHashMap<>();
  private final Map<Round, Votes> orientations = new HashMap<>();

  /** What is real about a frame, and so which observations can be drawn in it. */
  enum Kind {
    /** The network's own coordinates. */
    NETWORK,
    /** True to scale, with any origin and north. */
    FIGURE,
    /** True in its angles only. */
    SHAPE
  }

  Frame(Ground ground, Kind kind) {
    this(ground, kind, null);
  }

  private Frame(Ground ground, Kind kind, Frame parent) {
    this.ground = ground;
    this.kind = kind;
    this.parent = parent;
  }

  /** A frame that starts as this one and whose changes stay its own. */
  Frame fork() {
    return new Frame(ground, kind, this);
  }

  boolean has(Node node) {
    return foot(node) != null;
  }

  /** Null if the point is not placed. */
  Xyz foot(Node node) {
    Xyz foot = feet.get(node);
    return foot == null && parent != null ? parent.foot(node) : foot;
  }

  /** The points placed since the frame was made, in that order. */
  Set<Node> nodes() {
    return feet.keySet();
  }

  /** The step along a line whose ends are placed. */
  Plan step(Node from, Node to) {
    return ground.step(foot(from), foot(to));
  }

  /** The azimuth of a line by the oriented rounds at one of its ends, or NaN. */
  double azimuth(Line line, Node from) {
    Votes votes = Votes.NONE;
    for (Round.Sight sight : line.sights) {
      if (sight.round().station == from) {
        votes = votes.with(orientation(sight.round()).angle() + sight.reading(), 1);
      }
    }
    return votes.angle();
  }

  /** Orients the rounds that hold a line with an observed azimuth. */
  void orient(Line line) {
    Deque<Round> oriented = new ArrayDeque<>();
    for (Round.Sight sight : line.sights) {
      vote(sight, line.azimuth(sight.round().station), 1, oriented);
    }
    share(oriented, node -> {});
  }

  /**
   * Places a point and orients the rounds that it can.
   *
   * @param checked whether the place has more support than it needs; if not, it would only confirm
   *     the orientations from which it came
   * @param affected is told the points that may now be placeable
   */
  void place(Node node, Xyz foot, boolean checked, Consumer<Node> affected) {
    feet.put(node, foot);
    Deque<Round> oriented = new ArrayDeque<>();
    List<Line> closed = new ArrayList<>();
    for (Line line : node.lines) {
      if (has(line.other(node))) {
        closed.add(line);
        close(line, node, true, oriented);
      } else {
        affected.accept(line.other(node));
      }
    }
    closed.forEach(line -> close(line, line.other(node), checked, oriented));
    share(oriented, affected);
  }

  /** Lets a line between placed points vote on the rounds at one end. */
  private void close(Line line, Node station, boolean always, Deque<Round> oriented) {
    for (Round.Sight sight : line.sights) {
      if (sight.round().station == station && (always || orientation(sight.round()).isEmpty())) {
        Node target = line.other(station);
        Plan step = step(station, target);
        double drawn = step.bearing();
        double twist = Measure.wrap(azimuth(line, target) - step(target, station).bearing());
        double weight = step.dot(step);
        if (Agreement.holds(twist)) {
          vote(sight, drawn + twist, CARRIED * weight, oriented);
        } else {
          vote(sight, drawn, weight, oriented);
        }
      }
    }
  }

  /** Passes new orientations on to the rounds at the same station that share a target. */
  private void share(Deque<Round> oriented, Consumer<Node> affected) {
    while (!oriented.isEmpty()) {
      Round round = oriented.remove();
      double orientation = orientation(round).angle();
      for (Round.Sight sight : round.sights) {
        affected.accept(sight.target());
        for (Round.Sight other : sight.line().sights) {
          if (other.round().station == round.station && orientation(other.round()).isEmpty()) {
            vote(other, orientation + sight.reading(), 1, oriented);
          }
        }
      }
    }
  }

  private void vote(Round.Sight sight, double azimuth, double weight, Deque<Round> oriented) {
    Votes before = orientation(sight.round());
    Votes after = before.with(azimuth - sight.reading(), weight);
    orientations.put(sight.round(), after);
    if (before.isEmpty() && !after.isEmpty()) {
      oriented.add(sight.round());
    }
  }

  private Votes orientation(Round round) {
    Votes votes = orientations.get(round);
    if (votes != null) {
      return votes;
    }
    return parent == null ? Votes.NONE : parent.orientation(round);
  }
}
