package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds a point from its loci, whatever their mix. Each pair proposes the places where it meets,
 * and all the loci judge them; so a blunder is outvoted and a mirror image is told from the truth.
 */
final class Intersection {
  /** Each locus is paired with so many of those after it. */
  private static final int PARTNERS = 7;

  private static final int MOST_PROPOSING = 24;
  private static final int REFINEMENTS = 4;

  /** Sines of the angle at which loci cut. */
  private static final double GOOD_CUT = 0.2;

  private static final double NO_CUT = 2e-4;

  private final List<Locus> loci;
  private final Ground.Chart chart;

  private record Candidate(Plan place, double cost) {}

  Intersection(List<Locus> loci, Ground.Chart chart) {
    this.loci = loci;
    this.chart = chart;
  }

  Fix fix() {
    List<Candidate> candidates = candidates();
    if (candidates.isEmpty()) {
      return new Fix(Fix.Grade.NONE, List.of(), loci.size() > 1 && !parallel() ? 1 : 0, loci);
    }
    candidates.sort(Comparator.comparingDouble(Candidate::cost));
    Candidate best = refined(candidates.get(0));
    List<Locus> agreeing = agreeing(best.place);
    double cut = cut(agreeing, best.place);
    // The better the loci cut, the further off their second meeting must be.
    double apart =
        Math.max(Agreement.NOISE, cut / 4)
            * loci.stream().mapToDouble(locus -> locus.reach(best.place)).min().orElseThrow();
    Optional<Candidate> rival =
        candidates.stream()
            .skip(1)
            .filter(other -> other.place.distance(best.place) > apart)
            .filter(other -> other.cost < best.cost + 3 * Agreement.DECISIVE)
            .map(this::refined)
            .filter(other -> other.place.distance(best.place) > apart)
            .min(Comparator.comparingDouble(Candidate::cost));
    int contradictions = loci.size() - agreeing.size();
    double lead = rival.map(other -> other.cost - best.cost).orElse(Double.POSITIVE_INFINITY);
    // Circles that touch still say where the point is; rays or arcs that coincide do not.
    if (cut < NO_CUT && agreeing.stream().noneMatch(Circle.class::isInstance)) {
      return new Fix(Fix.Grade.NONE, List.of(), 0, loci);
    }
    if (lead < Agreement.DECISIVE && contradictions == 0) {
      return new Fix(
          Fix.Grade.AMBIGUOUS,
          List.of(chart.foot(best.place), chart.foot(rival.orElseThrow().place)),
          0,
          loci);
    }
    Fix.Grade grade = Fix.Grade.DOUBTFUL;
    boolean clear = lead >= 2 * Agreement.DECISIVE;
    if (cut >= GOOD_CUT && (clear || contradictions > 0) && agreeing.size() > 2 * contradictions) {
      grade = clear && agreeing.size() > 2 ? Fix.Grade.CHECKED : Fix.Grade.UNCHECKED;
    }
    return new Fix(grade, List.of(chart.foot(best.place)), contradictions, loci);
  }

  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    for (int gap = 1; gap <= PARTNERS; gap++) {
      for (int i = 0; i + gap < loci.size() && i < MOST_PROPOSING; i++) {
        List<Locus> pair = List.of(loci.get(i), loci.get(i + gap));
        boolean settled = false;
        for (Plan place : pair.get(0).curve().meet(pair.get(1).curve())) {
          if (pair.stream().allMatch(locus -> Agreement.holds(locus.misfit(place)))) {
            Candidate candidate = candidate(place);
            candidates.add(candidate);
            settled |= candidate.cost < Agreement.DECISIVE && cut(pair, place) >= GOOD_CUT;
          }
        }
        // Any other place that fits all the loci would be a meeting of this pair too.
        if (settled) {
          return candidates;
        }
      }
    }
    return candidates;
  }

  /** Whether the loci are rays along one line, which fail to meet without contradicting. */
  private boolean parallel() {
    return loci.get(0) instanceof Ray first
        && loci.stream()
            .allMatch(
                locus ->
                    locus instanceof Ray ray
                        && Agreement.holds(first.heading().cross(ray.heading())));
  }

  private List<Locus> agreeing(Plan place) {
    return loci.stream().filter(locus -> Agreement.holds(locus.misfit(place))).toList();
  }

  private Candidate candidate(Plan place) {
    double cost = 0;
    for (Locus locus : loci) {
      cost += Agreement.cost(locus.misfit(place));
    }
    return new Candidate(place, cost);
  }

  /** The place of least cost nearby, by reweighted least squares. */
  private Candidate refined(Candidate start) {
    Candidate current = start;
    for (int step = 0; step < REFINEMENTS && loci.size() > 2; step++) {
      Plan first = Plan.ZERO;
      Plan second = Plan.ZERO;
      Plan pull = Plan.ZERO;
      for (Locus locus : loci) {
        double misfit = locus.misfit(current.place);
        Plan gradient = locus.gradient(current.place);
        Plan weighted = gradient.times(Agreement.weight(misfit));
        first = first.plus(weighted.times(gradient.north()));
        second = second.plus(weighted.times(gradient.east()));
        pull = pull.minus(weighted.times(misfit));
      }
      Plan shift = new Plan(pull.cross(second), first.cross(pull)).times(1 / first.cross(second));
      Candidate next = candidate(current.place.plus(shift));
      if (!(next.cost < current.cost - 1e-9)) {
        break;
      }
      current = next;
    }
    return current;
  }

  /** The sine of the widest angle at which the first locus is cut. */
  private static double cut(List<Locus> cutting, Plan place) {
    double widest = 0;
    for (Locus locus : cutting) {
      Plan one = cutting.get(0).gradient(place);
      Plan other = locus.gradient(place);
      widest = Math.max(widest, Math.abs(one.cross(other)) / (one.length() * other.length()));
    }
    return widest;
  }
}
