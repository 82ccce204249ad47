package org.tiepoint.observations.terrestrial;

import java.util.function.Function;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;

/** An angle in the vertical plane. */
abstract class InclinationType extends SightedType {
  /** The mean radius of the earth, in metres, to which the coefficient of refraction refers. */
  private static final double RADIUS = 6_371_000;

  /** The reading when the telescope points at the zenith. It refuses a value out of range. */
  abstract double atZenith(Observation observation);

  /** 1 if the reading grows as the telescope turns down, else -1. */
  abstract int sense(Observation observation);

  @Override
  boolean dependsOnHeights() {
    return true;
  }

  @Override
  final Reading geometry(Observation observation) {
    Checks.hasHeights(observation);
    Checks.apartInPlan(observation);
    double atZenith = atZenith(observation);
    int sense = sense(observation);
    return Setup.plumbReading(
        observation,
        (setup, state) -> {
          Vector sight = setup.sight(state, 1);
          return Real.atan2(Real.hypot(sight.x(), sight.y()), sight.z())
              .times(sense)
              .plus(atZenith);
        });
  }

  @Override
  final Reading withEffects(Reading geometry, Observation observation, Parameters parameters) {
    Setup marks = Setup.marks(observation);
    double perMetre = sense(observation) / (2 * RADIUS);
    Function<State, Real> dip = state -> marks.horizontal(state, 1).times(perMetre);
    boolean flat = marks.space() instanceof Space.Local;
    Reading curved =
        flat && observation.options().flag("curvature")
            ? geometry.plus("earth curvature", dip)
            : geometry;
    return Unknowns.in(parameters)
        .givenOrEstimated(observation, "refraction", "")
        .map(
            k ->
                curved.plus("refraction", state -> dip.apply(state).times(k.apply(state)).negate()))
        .orElse(curved);
  }

  @Override
  public final void sketch(Observation observation, Sketch sketch) {
    double[] heights = Setup.raised(observation).heights();
    sketch.zenithAngle(
        observation.point("from"),
        observation.point("to"),
        sense(observation) * (observation.value(0) - atZenith(observation)),
        heights[0],
        heights[1]);
  }
}
