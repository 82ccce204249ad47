package org.tiepoint.observations.terrestrial;

import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Quantity;

/** A levelled height difference. Any orthometric correction is already in its value. */
public final class HeightDifference implements ObservationType {
  private static final double KILOMETRE = 1000;

  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Checks.hasHeights(observation);
    Space space = observation.network().space();
    Station from = observation.point("from");
    Station to = observation.point("to");
    return Reading.of(state -> space.height(state.of(to)).minus(space.height(state.of(from))))
        .plus("geoid height", -Givens.in(parameters).rise(observation))
        .equations(observation);
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.heightDifference(
        observation.point("from"), observation.point("to"), observation.value(0));
  }

  @Override
  public Optional<Covariance> addedCovariance(Observation observation) {
    double sigma = observation.options().sigma("sigmaPerRootKm", 0);
    if (sigma == 0) {
      return Optional.empty();
    }
    double length =
        observation
            .options()
            .find("length")
            .map(given -> given.as(Quantity.LENGTH))
            .orElseGet(() -> distance(observation));
    if (length <= 0) {
      throw Checks.fault(
          observation,
          "needs the length of its route for sigmaPerRootKm; add length = ... km, above zero");
    }
    return Optional.of(Covariance.ofSigmas(sigma * Math.sqrt(length / KILOMETRE)));
  }

  /** Zero if a point has no horizontal position, which shows as a start at the origin. */
  private static double distance(Observation observation) {
    boolean placed =
        observation.points().stream()
            .allMatch(point -> point.start().x() != 0 || point.start().y() != 0);
    return placed ? Setup.marks(observation).horizontal(Start.POSITIONS, 1).value() : 0;
  }
}
