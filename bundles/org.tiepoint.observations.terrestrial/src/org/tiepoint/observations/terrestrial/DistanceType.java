package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Sketch;

/** A distance, which may have a scale error and a zero error. */
abstract class DistanceType extends SightedType {
  /** Adds what lies between the geometry and a faultless instrument. */
  Reading faultless(Reading geometry, Observation observation, Parameters parameters) {
    return geometry;
  }

  @Override
  final Reading withEffects(Reading geometry, Observation observation, Parameters parameters) {
    if (observation.value(0) <= 0) {
      throw Checks.fault(observation, "must be more than zero; check its value");
    }
    Reading exact = faultless(geometry, observation, parameters);
    Unknowns unknowns = Unknowns.in(parameters);
    Reading scaled =
        unknowns
            .givenOrEstimated(observation, "scaleError", "ppm")
            .map(
                scale ->
                    exact.refined(
                        "scale error", state -> exact.at(state).times(scale.apply(state).plus(1))))
            .orElse(exact);
    return unknowns
        .givenOrEstimated(observation, "zeroError", "mm")
        .map(zero -> scaled.plus("zero error", zero))
        .orElse(scaled);
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    sketch.horizontalDistance(
        observation.point("from"), observation.point("to"), observation.value(0));
  }
}
