package org.tiepoint.observations.terrestrial;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Options;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/** An observation made with an instrument and targets that are set up over points. */
abstract class SightedType implements ObservationType {
  /** The reading as far as it follows from the positions alone. It refuses what has no meaning. */
  abstract Reading geometry(Observation observation);

  /** Adds what the instrument and the air do to the reading. */
  Reading withEffects(Reading geometry, Observation observation, Parameters parameters) {
    return geometry;
  }

  /** Whether the heights of the points change the reading by more than a trace. */
  boolean dependsOnHeights() {
    return false;
  }

  @Override
  public final Equations equations(Observation observation, Parameters parameters) {
    if (dependsOnHeights()) {
      Givens.in(parameters).warnOfAssumedHeights(observation);
    }
    Reading geometry =
        dependsOnHeights()
            ? lifted(geometry(observation), observation, parameters)
            : geometry(observation);
    return withEffects(geometry, observation, parameters).equations(observation);
  }

  /** The errors of setting up, carried through the geometry. They count as independent. */
  @Override
  public final Optional<Covariance> addedCovariance(Observation observation) {
    Options options = observation.options();
    double centring = options.sigma("centring", 0);
    double targetCentring = options.sigma("targetCentring", centring);
    double heightSigma = options.sigma("heightSigma", 0);
    if (centring == 0 && targetCentring == 0 && heightSigma == 0) {
      return Optional.empty();
    }
    Reading geometry = geometry(observation);
    double variance = 0;
    for (Station point : observation.points()) {
      double horizontal = point.equals(observation.points().get(0)) ? centring : targetCentring;
      Real reading =
          geometry.at(new Displaced(point, new Xyz(horizontal, horizontal, heightSigma)));
      for (int i = 0; i < reading.size(); i++) {
        variance += reading.derivativeAt(i) * reading.derivativeAt(i);
      }
    }
    return Optional.of(Covariance.ofTriangle(variance));
  }

  /**
   * With the error of the instrument height that a set-up's sights share: an unknown with a prior.
   */
  private static Reading lifted(Reading geometry, Observation observation, Parameters parameters) {
    double sigma = observation.options().sigma("setupHeightSigma", 0);
    if (sigma == 0) {
      return geometry;
    }
    Station station = observation.points().get(0);
    Parameter error =
        Unknowns.in(parameters)
            .observedAsZero(
                List.of("setupHeight", station, observation.group()),
                () ->
                    "setupHeight."
                        + station.network().name()
                        + "."
                        + station.name()
                        + observation.group().map(group -> "." + group.name()).orElse(""),
                observation,
                sigma);
    return geometry.refined(
        "height of the set-up", state -> geometry.at(new Lifted(state, station, error)));
  }

  /** A state in which one point is higher by an unknown. */
  private record Lifted(State state, Station point, Parameter rise) implements State {
    @Override
    public Vector of(Station station) {
      Vector position = state.of(station);
      return station.equals(point)
          ? position.plus(station.network().space().horizon(position).up().times(state.of(rise)))
          : position;
    }

    @Override
    public Real of(Parameter parameter) {
      return state.of(parameter);
    }
  }

  /** The start positions, of which one varies to the north, east and up in units of its sigmas. */
  private record Displaced(Station point, Xyz sigmas) implements State {
    @Override
    public Vector of(Station station) {
      Vector start = Start.POSITIONS.of(station);
      if (!station.equals(point)) {
        return start;
      }
      Vector unit = Vector.variables(Xyz.ZERO);
      Vector shift =
          new Vector(
              unit.x().times(sigmas.x()), unit.y().times(sigmas.y()), unit.z().times(sigmas.z()));
      return start.plus(station.network().space().horizon(start).global(shift));
    }

    @Override
    public Real of(Parameter parameter) {
      return Start.POSITIONS.of(parameter);
    }
  }
}
