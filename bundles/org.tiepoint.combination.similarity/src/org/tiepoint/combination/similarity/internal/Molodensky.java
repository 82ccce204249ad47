package org.tiepoint.combination.similarity.internal;

import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** ρ = t + r_k + (1 + κ) R(ψ) (r − r_k): Thomson (1976), eq. 7-13. */
public class Molodensky extends SevenParameters {
  @Override
  final InitialPoint centre(Combination combination, Survey source, Unknowns unknowns) {
    return InitialPoint.orCentroid(combination, source).statedIn(unknowns);
  }

  @Override
  Function<State, Vector> rotations(Unknowns unknowns, List<Xyz> horizon, Xyz start) {
    return unknowns.networkRotations(start);
  }
}
