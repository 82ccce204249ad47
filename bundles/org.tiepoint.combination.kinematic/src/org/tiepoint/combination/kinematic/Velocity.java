package org.tiepoint.combination.kinematic;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;

/**
 * The observed velocity of a point. Its unknowns are the parameters vx.NETWORK.POINT, vy and vz.
 */
public final class Velocity implements ObservationType {
  /** The points that have velocities. */
  private record Known(Set<Station> points) {}

  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Station point = observation.point("point");
    known(parameters).add(point);
    Function<State, Vector> velocity = of(point.network(), point.name(), parameters);
    return Equations.ofVector(observation, velocity);
  }

  static boolean isObserved(Station point, Parameters parameters) {
    return known(parameters).contains(point);
  }

  static Function<State, Vector> of(Survey network, String point, Parameters parameters) {
    List<Parameter> three =
        Stream.of("vx.", "vy.", "vz.")
            .map(axis -> parameters.parameter(axis + network.name() + "." + point, "mm/yr", 0))
            .toList();
    return state -> state.of(three);
  }

  private static Set<Station> known(Parameters parameters) {
    return parameters.shared(Known.class, () -> new Known(new HashSet<>())).points();
  }
}
