package org.tiepoint.observations.terrestrial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;

/**
 * What an instrument should read, built up from the plain geometry of the marks. Each step is shown
 * as a reduction: the observed value plus all reductions is the plain quantity.
 *
 * @param before the reading without the last step; null for the plain geometry
 */
record Reading(Function<State, Real> function, String step, Reading before) {
  static Reading of(Function<State, Real> plain) {
    return new Reading(plain, "", null);
  }

  /** With one more effect, which the function includes. */
  Reading refined(String effect, Function<State, Real> refined) {
    return new Reading(refined, effect, this);
  }

  /** With one more effect, which is added. */
  Reading plus(String effect, Function<State, Real> term) {
    return refined(effect, state -> at(state).plus(term.apply(state)));
  }

  /** With a constant effect, unless it is zero. */
  Reading plus(String effect, double term) {
    return term == 0 ? this : refined(effect, state -> at(state).plus(term));
  }

  /** With the same change to every step. */
  Reading map(BiFunction<Real, State, Real> change) {
    return new Reading(
        state -> change.apply(at(state), state), step, before == null ? null : before.map(change));
  }

  Real at(State state) {
    return function.apply(state);
  }

  Equations equations(Observation observation) {
    Equations equations = Equations.of(observation, function);
    Quantity quantity = observation.type().values().get(0).quantity();
    return before == null
        ? equations
        : equations.withReductions(state -> reductions(state, quantity));
  }

  private List<Reduction> reductions(State state, Quantity quantity) {
    List<Reduction> reductions = new ArrayList<>();
    for (Reading each = this; each.before != null; each = each.before) {
      double value = each.before.at(state).value() - each.at(state).value();
      reductions.add(
          new Reduction(
              each.step, quantity == Quantity.ANGLE ? Measure.wrap(value) : value, quantity));
    }
    return reductions;
  }
}
