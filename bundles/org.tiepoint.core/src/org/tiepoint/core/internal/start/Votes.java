package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.List;
import org.tiepoint.geodesy.Measure;

/** Estimates of one angle, of which the largest agreeing group counts. Immutable. */
final class Votes {
  static final Votes NONE = new Votes(List.of(), Double.NaN);

  private static final int ENOUGH = 9;

  private final List<Vote> cast;
  private final double outcome;

  private record Vote(double angle, double weight) {}

  private Votes(List<Vote> cast, double outcome) {
    this.cast = cast;
    this.outcome = outcome;
  }

  /** With one more, unless there are enough or it is NaN. */
  Votes with(double angle, double weight) {
    if (cast.size() == ENOUGH || Double.isNaN(angle) || weight == 0) {
      return this;
    }
    List<Vote> more = new ArrayList<>(cast);
    more.add(new Vote(angle, weight));
    double best = 0;
    double winner = angle;
    for (Vote candidate : more) {
      double support = 0;
      double weights = 0;
      double sum = 0;
      for (Vote vote : more) {
        double misfit = Measure.wrap(vote.angle - candidate.angle);
        if (Agreement.holds(misfit)) {
          support += 1 + Agreement.weight(misfit);
          double share = vote.weight * Agreement.weight(misfit);
          weights += share;
          sum += share * misfit;
        }
      }
      if (support > best) {
        best = support;
        winner = candidate.angle + sum / weights;
      }
    }
    return new Votes(more, winner);
  }

  boolean isEmpty() {
    return cast.isEmpty();
  }

  /** NaN if there is no vote. */
  double angle() {
    return outcome;
  }

  /** The number of votes against the outcome. */
  int dissent() {
    return (int)
        cast.stream().filter(vote -> !Agreement.holds(Measure.wrap(vote.angle - outcome))).count();
  }
}
