package org.tiepoint.api.declaration;

import org.tiepoint.geodesy.Quantity;

/**
 * One measured number of an observation: {@code <value name quantity residual/>} in plugin.xml.
 *
 * @param residual the quantity of its sigma, covariance and residual. It is that of the value
 *     unless declared otherwise, as for a latitude whose sigma is in metres.
 */
public record ValueSpec(String name, Quantity quantity, Quantity residual) {
  /** A value whose residual is of its own kind. */
  public ValueSpec(String name, Quantity quantity) {
    this(name, quantity, quantity);
  }
}
