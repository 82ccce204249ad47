package org.tiepoint.api.equations;

import org.tiepoint.api.InputException;

/**
 * A way of joining networks: an extension of {@code org.tiepoint.api.combinationModels}. One
 * instance serves all runs, so it keeps no state. It throws an {@link InputException} for bad
 * input.
 */
@FunctionalInterface
public interface CombinationModel {
  /**
   * Ties the networks together, with {@link Combination#transform} or with equations of its own
   * between their points.
   */
  void combine(Combination combination, Parameters parameters);
}
