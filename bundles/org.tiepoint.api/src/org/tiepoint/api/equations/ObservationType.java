package org.tiepoint.api.equations;

import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;

/**
 * A kind of measurement: an extension of {@code org.tiepoint.api.observationTypes}. One instance
 * serves all runs, so it keeps no state. It throws an {@link InputException} for bad input.
 */
public interface ObservationType {
  /** The equations of one observation. Start coordinates are known by now. */
  Equations equations(Observation observation, Parameters parameters);

  /** Says roughly what the observation means, so that start coordinates can be computed from it. */
  default void sketch(Observation observation, Sketch sketch) {
    // A type that says nothing needs its points to be placed by other observations.
  }

  /**
   * What the type's own error model, such as centring, adds to the covariance that the input gives.
   * Start coordinates are known by now.
   */
  default Optional<Covariance> addedCovariance(Observation observation) {
    return Optional.empty();
  }
}
