package org.tiepoint.combination.similarity.internal;

import java.util.function.Function;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** ρ = t + R(ε) [r_k + (1 + κ) R(ψ) d], with the datum's t and ε known: Thomson (1976), eq. 4-1. */
public final class NetworkErrors implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    combination.target().geocentric(combination.source());
    for (Survey source : combination.sources()) {
      source.geocentric(combination.source());
      Unknowns unknowns = new Unknowns(combination, source, parameters);
      InitialPoint origin = InitialPoint.of(combination, source).statedIn(unknowns);
      Function<State, Vector> shift = unknowns.known().shift(Xyz.ZERO);
      Function<State, Vector> datum = unknowns.known().datumRotations(Xyz.ZERO);
      Function<State, Vector> psi = unknowns.networkRotations(Xyz.ZERO);
      Function<State, Real> factor = unknowns.scaleFactor(1);
      unknowns.deriveHorizonRotations(origin.horizon(), psi);
      Xyz centre = origin.position();
      combination.transform(
          source,
          (point, position, state) -> {
            Vector line =
                Rotations.turn(psi.apply(state), position.minus(centre)).times(factor.apply(state));
            return Rotations.turn(datum.apply(state), line.plus(centre)).plus(shift.apply(state));
          });
    }
  }
}
