package org.tiepoint.combination.known;

import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Survey;

/** Satellite coordinates as weighted parameters: Thomson (1976), 4.2. */
public final class WeightedParameters implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    for (Survey source : combination.sources()) {
      source.geocentric(combination.source());
      KnownDatum datum = new KnownDatum(combination, source, parameters);
      combination.transform(source, (point, position, state) -> datum.intoTarget(position, state));
    }
  }
}
