package org.tiepoint.observations.terrestrial;

import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Station;

/** The straight distance from an instrument to a target. */
public final class SlopeDistance extends DistanceType {
  @Override
  boolean dependsOnHeights() {
    return true;
  }

  @Override
  Reading geometry(Observation observation) {
    Checks.apart(observation);
    Station from = observation.point("from");
    Station to = observation.point("to");
    // Between the marks themselves no horizon is needed, and the poles are no special case.
    return Setup.raised(observation).isOnTheMarks()
        ? Reading.of(state -> state.of(to).minus(state.of(from)).norm())
        : Setup.plumbReading(observation, (setup, state) -> setup.sight(state, 1).norm());
  }

  @Override
  public void sketch(Observation observation, Sketch sketch) {
    double[] heights = Setup.raised(observation).heights();
    sketch.slopeDistance(
        observation.point("from"),
        observation.point("to"),
        observation.value(0),
        heights[0],
        heights[1]);
  }
}
