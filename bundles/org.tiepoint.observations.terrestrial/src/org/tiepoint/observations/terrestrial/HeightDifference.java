package org.tiepoint.observations.terrestrial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;

/** A levelled height difference. */
public final class HeightDifference implements ObservationType {
  private static final double KILOMETRE = 1000;

  /** By how much normal gravity at the poles exceeds that at the equator, in GRS80. */
  private static final double GRAVITY_FLATTENING = 0.00530244;

  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Checks.hasHeights(observation);
    Space space = observation.network().space();
    Station from = observation.point("from");
    Station to = observation.point("to");
    return Reading.of(state -> space.height(state.of(to)).minus(space.height(state.of(from))))
        .plus("geoid height", -Givens.in(parameters).rise(observation))
        .plus(
            "orthometric correction",
            observation.options().flag("orthometricCorrection") ? convergence(observation) : 0)
        .equations(observation);
  }

  /** What levelling gains on the heights, since level surfaces draw together towards the poles. */
  private static double convergence(Observation observation) {
    Ellipsoid ellipsoid = observation.network().geocentric(observation.source()).ellipsoid();
    List<Geodetic> ends =
        observation.points().stream().map(point -> ellipsoid.geodetic(point.start())).toList();
    double mean =
        IntStream.range(0, 2)
                .mapToDouble(
                    i ->
                        ends.get(i).height()
                            - observation.points().get(i).geoid().orZero().height())
                .sum()
            / 2;
    return GRAVITY_FLATTENING
        * mean
        * (Math.pow(Math.sin(ends.get(1).latitude()), 2)
            - Math.pow(Math.sin(ends.get(0).latitude()), 2));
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
