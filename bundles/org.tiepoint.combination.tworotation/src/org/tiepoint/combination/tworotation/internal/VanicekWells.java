package org.tiepoint.combination.tworotation.internal;

import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** R(ω, ψ, ε) ρ = t + (1 + κ) R(Δ u) r, for each of several datums: Thomson (1976), eq. 8-43. */
public final class VanicekWells implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    Part satellite = intoSatelliteAxes(combination, parameters);
    for (Terrestrial source : Terrestrial.of(combination, parameters)) {
      Part datum = source.datumAboutNormal();
      source.transform(source.scale().then(datum).then(satellite));
    }
  }

  /** R(ω, ψ, ε)′, from the average terrestrial axes to those of the target. */
  static Part intoSatelliteAxes(Combination combination, Parameters parameters) {
    Function<State, Vector> angles =
        new Unknowns(combination, combination.target(), parameters)
            .rotations(List.of("omega", "psi", "epsilon"), Xyz.ZERO);
    return (position, state) -> Rotations.turnBack(angles.apply(state), position);
  }
}
