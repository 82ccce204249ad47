package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;

/** A reading of a horizontal circle: the azimuth of the line, less the orientation of the set. */
public final class Direction extends SightedType {
  @Override
  Reading geometry(Observation observation) {
    return Bearings.reading(observation, true);
  }

  @Override
  Reading withEffects(Reading geometry, Observation observation, Parameters parameters) {
    Parameter orientation =
        parameters.shared(Orientations.class, () -> new Orientations(parameters)).of(observation);
    return geometry.map((azimuth, state) -> azimuth.minus(state.of(orientation)));
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.direction(
        DirectionSet.of(observation),
        observation.point("from"),
        observation.point("to"),
        Bearings.clockwise(observation));
  }
}
