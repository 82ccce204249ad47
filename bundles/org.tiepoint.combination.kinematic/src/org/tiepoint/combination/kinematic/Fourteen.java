package org.tiepoint.combination.kinematic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/** Seven parameters and their rates. */
record Fourteen(
    Function<State, Vector> shift,
    Function<State, Vector> angles,
    Function<State, Real> factor,
    Function<State, Vector> drift,
    Function<State, Vector> spin,
    Function<State, Real> growth) {
  static final double YEAR = Unit.of("yr").size();

  /** Declares the parameters, and with the second declarer their rates. */
  static Fourteen of(Unknowns unknowns, Optional<Unknowns> rates) {
    Function<State, Vector> still = state -> Vector.of(Xyz.ZERO);
    return new Fourteen(
        unknowns.shift(Xyz.ZERO),
        unknowns.datumRotations(Xyz.ZERO),
        unknowns.scaleFactor(1),
        rates.map(each -> three(each, "dt", "mm/yr", 1)).orElse(still),
        rates.map(each -> three(each, "dr", "mas/yr", each.sense())).orElse(still),
        rates.map(each -> each.number("dscale", "ppb/yr", 0)).orElse(state -> Real.ZERO));
  }

  /** The transformed position, so many years after the parameters' epoch. */
  Vector apply(Vector position, double years, State state) {
    return Rotations.turn(angles.apply(state), position)
        .times(factor.apply(state))
        .plus(shift.apply(state))
        .plus(rate(position, state).times(years * YEAR));
  }

  /** What the rates add to the velocity at a position. */
  Vector rate(Vector position, State state) {
    return drift
        .apply(state)
        .plus(position.cross(spin.apply(state)))
        .plus(position.times(growth.apply(state)));
  }

  /**
   * Says that a source point's velocity, transformed, is this one. Each row is metres in a year.
   */
  void tieVelocity(Station point, Function<State, Vector> target, Parameters parameters) {
    Function<State, Vector> own = Velocity.of(point.network(), point.name(), parameters);
    parameters.add(
        Equations.exact(
            state ->
                own.apply(state)
                    .plus(rate(Vector.of(point.start()), state))
                    .minus(target.apply(state))
                    .times(YEAR)
                    .components()));
  }

  static double epoch(Survey network) {
    return network.options().require("epoch", network.source()).epoch();
  }

  private static Function<State, Vector> three(
      Unknowns unknowns, String prefix, String unit, double sense) {
    List<Function<State, Real>> parts =
        Stream.of("x", "y", "z").map(axis -> unknowns.number(prefix + axis, unit, 0)).toList();
    return state -> Vector.of(parts.stream().map(part -> part.apply(state)).toList()).times(sense);
  }
}
