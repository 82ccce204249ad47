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

/** ρ = t + (1 + κ) R(ε) r: Thomson (1976), eq. 7-1. */
public final class Bursa extends SevenParameters {
  @Override
  InitialPoint centre(Combination combination, Survey source, Unknowns unknowns) {
    return new InitialPoint("the origin of the axes", Xyz.ZERO, Xyz.AXES);
  }

  @Override
  Function<State, Vector> rotations(Unknowns unknowns, List<Xyz> horizon, Xyz start) {
    return unknowns.datumRotations(start);
  }
}
