package org.tiepoint.observations.gravity;

import java.util.List;
import java.util.stream.IntStream;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;

/** The state at the start of an arc, as it is known beforehand. */
public final class ArcState implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    List<Parameter> start = Arc.of(observation, parameters).state;
    return Equations.ofResiduals(
        observation,
        state ->
            IntStream.range(0, start.size())
                .mapToObj(i -> state.of(start.get(i)).minus(observation.value(i)))
                .toList());
  }
}
