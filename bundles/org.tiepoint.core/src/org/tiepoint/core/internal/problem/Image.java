package org.tiepoint.core.internal.problem;

import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;

/** A point that its target network lacks, and that is transformed into it for the result. */
public record Image(
    BoundStation original, BoundNetwork target, Combination.Transformation transformation) {
  public Vector position(State state) {
    return transformation.apply(original, state.of(original), state);
  }
}
