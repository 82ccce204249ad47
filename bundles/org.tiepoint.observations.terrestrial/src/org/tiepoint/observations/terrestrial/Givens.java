package org.tiepoint.observations.terrestrial;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;

/**
 * Gives the geoid values and heights that observations need, and warns once a network of each that
 * is missing.
 */
final class Givens {
  private final Diagnostics diagnostics;
  private final Set<List<Object>> warned = new HashSet<>();

  private Givens(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static Givens in(Parameters parameters) {
    return parameters.shared(Givens.class, () -> new Givens(parameters.diagnostics()));
  }

  /** N at a point. In a local network, z counts from the geoid. */
  double geoidHeight(Observation observation, Station point) {
    return point.network().space() instanceof Space.Local
        ? 0
        : needed(observation, point, "geoidHeight", point.geoid().height());
  }

  double xi(Observation observation, Station point) {
    return needed(observation, point, "xi", point.geoid().xi());
  }

  double eta(Observation observation, Station point) {
    return needed(observation, point, "eta", point.geoid().eta());
  }

  /** N at the second point minus N at the first. */
  double rise(Observation observation) {
    Station from = observation.point("from");
    Station to = observation.point("to");
    if (from.network().space() instanceof Space.Geocentric
        && from.geoid().hasHeight() != to.geoid().hasHeight()) {
      Station lacking = from.geoid().hasHeight() ? to : from;
      throw Checks.fault(
          observation,
          "has a geoid height at one end only; give " + lacking.name() + " a geoidHeight too");
    }
    return geoidHeight(observation, to) - geoidHeight(observation, from);
  }

  /** A height that is 6 m wrong makes a distance on the ellipsoid 1 ppm wrong. */
  void warnOfAssumedHeights(Observation observation) {
    for (Station point : observation.points()) {
      if (point.hasAssumedHeight()
          && point.network().space() instanceof Space.Geocentric
          && warned.add(List.of(point.network(), "height"))) {
        diagnostics.warning(
            observation.source(),
            observation.type().id()
                + " depends on the height of point "
                + point.name()
                + ", which is neither given nor adjusted; a guess is used there and wherever else it is missing. Give the heights, or use geodesicDistance for distances that are already reduced");
      }
    }
  }

  private double needed(Observation observation, Station point, String option, double value) {
    if (!Double.isNaN(value)) {
      return value;
    }
    if (warned.add(List.of(point.network(), option))) {
      diagnostics.warning(
          observation.source(),
          observation.type().id()
              + " needs the "
              + option
              + " of point "
              + point.name()
              + "; zero is used there and wherever else it is missing. Give the points their "
              + option
              + ", or name a grid with geoid = FILE");
    }
    return 0;
  }
}
