package org.tiepoint.observations.gravity;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;

/** A range, a range rate or a direction from a station to a satellite on an arc. */
public final class Tracking implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Arc arc = Arc.of(observation, parameters);
    Station station = observation.point("station");
    Function<State, Vector> position = arc.at(observation, 0);
    Function<State, Vector> line = state -> position.apply(state).minus(state.of(station));
    String type = observation.type().id();
    if ("arcDirection".equals(type)) {
      return Equations.ofResiduals(
          observation,
          line.andThen(
              ray ->
                  List.of(
                      Real.atan2(ray.y().negate(), ray.x()).minus(observation.value(0)).wrap(),
                      Real.atan2(ray.z(), Real.hypot(ray.x(), ray.y()))
                          .minus(observation.value(1)))));
    }
    boolean range = "arcRange".equals(type);
    Optional<Parameter> bias =
        observation
            .options()
            .find("pass")
            .map(
                pass ->
                    parameters.privateParameter(
                        String.join(".", arc.name, type, station.name(), pass.text()),
                        range ? "m" : "mm/s",
                        0));
    Function<State, Vector> velocity = arc.at(observation, 3);
    return Equations.of(
        observation,
        state -> {
          Vector ray = line.apply(state);
          return (range ? ray.norm() : ray.dot(velocity.apply(state)).dividedBy(ray.norm()))
              .plus(bias.map(state::of).orElse(Real.ZERO));
        });
  }
}
