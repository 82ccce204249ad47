package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.List;

/** The circle readings at a station that share an orientation. An angle is a round of two. */
final class Round {
  final Node station;
  final List<Sight> sights = new ArrayList<>(2);

  /** One reading. */
  record Sight(Round round, Line line, double reading) {
    Node target() {
      return line.other(round.station);
    }
  }

  Round(Node station) {
    this.station = station;
  }
}
