package org.tiepoint.combination.tworotation.internal;

import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;

/** ρ = t + R(ε) [r_k + (1 + κ) R(ψ) d]: Thomson (1976), eq. 8-11. */
public final class KrakiwskyThomson implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    for (Terrestrial source : Terrestrial.of(combination, parameters)) {
      source.transformInZones(
          new Zones(source, parameters.diagnostics()), source.datum(), source.orientationError());
    }
  }
}
