package org.tiepoint.combination.similarity.internal;

import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** Molodensky's model with rotations in the initial point's horizon: Thomson (1976), eq. 7-20. */
public final class Veis extends Molodensky {
  @Override
  Function<State, Vector> rotations(Unknowns unknowns, List<Xyz> horizon, Xyz start) {
    return unknowns.horizonRotations(horizon, start);
  }
}
