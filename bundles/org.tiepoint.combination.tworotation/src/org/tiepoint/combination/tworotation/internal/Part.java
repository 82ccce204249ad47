package org.tiepoint.combination.tworotation.internal;

import java.util.function.Function;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Rotations;

/** One step of a transformation, with its parameters. */
@FunctionalInterface
interface Part {
  Vector apply(Vector position, State state);

  /** R(angles). */
  static Part turning(Function<State, Vector> angles) {
    return (position, state) -> Rotations.turn(angles.apply(state), position);
  }

  /** This step, and then another. */
  default Part then(Part next) {
    return (position, state) -> next.apply(apply(position, state), state);
  }
}
