package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tiepoint.geodesy.Xyz;

/** All that was observed between two points, in either direction. */
final class Line {
  final Node start;
  final Node end;
  final List<Round.Sight> sights = new ArrayList<>(0);
  final List<Azimuth> azimuths = new ArrayList<>(0);
  final List<Double> lengths = new ArrayList<>(0);
  final List<Raised> slopes = new ArrayList<>(0);
  final List<Raised> zeniths = new ArrayList<>(0);

  /** From the start to the end. */
  final List<Double> rises = new ArrayList<>(0);

  /** From the start to the end. */
  final List<Xyz> vectors = new ArrayList<>(0);

  record Azimuth(Node from, double angle) {}

  /**
   * A value observed from an instrument to a target.
   *
   * @param lift the height of the target above its point, less that of the instrument
   */
  record Raised(Node from, double value, double lift) {
    double liftFrom(Node node) {
      return node == from ? lift : -lift;
    }
  }

  Line(Node start, Node end) {
    this.start = start;
    this.end = end;
  }

  Node other(Node node) {
    return node == start ? end : start;
  }

  /** The factor that makes a difference along the line one from this point. */
  int sign(Node from) {
    return from == start ? 1 : -1;
  }

  boolean bearsOnPlan() {
    return !sights.isEmpty() || hasScale() || hasBearing() || !zeniths.isEmpty();
  }

  boolean bearsOnHeight() {
    return hasRise() || !slopes.isEmpty();
  }

  boolean hasRise() {
    return !rises.isEmpty() || !zeniths.isEmpty() || !vectors.isEmpty();
  }

  boolean hasScale() {
    return !lengths.isEmpty() || !slopes.isEmpty() || !vectors.isEmpty();
  }

  boolean hasBearing() {
    return !azimuths.isEmpty() || !vectors.isEmpty();
  }

  /** The observed azimuth from a point, or NaN. A reversed one lacks the meridians' convergence. */
  double azimuth(Node from) {
    Votes votes = Votes.NONE;
    for (Azimuth azimuth : azimuths) {
      votes =
          azimuth.from == from
              ? votes.with(azimuth.angle, 1e6)
              : votes.with(azimuth.angle + Math.PI, 1);
    }
    return votes.angle();
  }

  /** The median vector from a point; there must be one. */
  Xyz vector(Node from) {
    return (vectors.size() == 1 ? vectors.get(0) : Agreement.middle(vectors)).times(sign(from));
  }

  /** The middle one of some observations; there must be one. */
  static Raised middle(List<Raised> observed) {
    return observed.size() == 1
        ? observed.get(0)
        : observed.stream()
            .sorted(Comparator.comparingDouble(Raised::value))
            .toList()
            .get((observed.size() - 1) / 2);
  }
}
