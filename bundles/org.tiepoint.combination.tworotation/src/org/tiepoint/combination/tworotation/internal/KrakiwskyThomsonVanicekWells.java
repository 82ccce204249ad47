package org.tiepoint.combination.tworotation.internal;

import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;

/**
 * R(ω, ψ, ε) ρ = t + R(Δ u) [r_k + (1 + κ) R(ψ) d], for each of several datums: the union that
 * Thomson (1976) recommends in chapter 9.
 */
public final class KrakiwskyThomsonVanicekWells implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    Part satellite = VanicekWells.intoSatelliteAxes(combination, parameters);
    for (Terrestrial source : Terrestrial.of(combination, parameters)) {
      source.transformInZones(
          new Zones(source, parameters.diagnostics()),
          source.datumAboutNormal().then(satellite),
          source.orientationError());
    }
  }
}
