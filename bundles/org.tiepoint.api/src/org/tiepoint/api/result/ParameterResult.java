package org.tiepoint.api.result;

import org.tiepoint.geodesy.Unit;

/** A parameter, with its value and sigma in its unit. */
public record ParameterResult(String name, double value, double sigma, Unit unit, Role role) {
  /** Where the value comes from. */
  public enum Role {
    ESTIMATED,
    HELD,
    DERIVED
  }
}
