package org.tiepoint.tests.validation;

import java.util.Map;
import org.tiepoint.geodesy.Xyz;

/**
 * A peer's result.
 *
 * @param vtpv with weights of 1/sigma²
 * @param points by name
 */
public record Expected(int degreesOfFreedom, double vtpv, Map<String, Place> points) {
  /** Coordinates and their a priori sigmas, in metres; NaN where the peer gives none. */
  public record Place(Xyz position, Xyz sigmas) {}
}
