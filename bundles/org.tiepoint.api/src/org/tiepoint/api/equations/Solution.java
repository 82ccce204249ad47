package org.tiepoint.api.equations;

import java.util.List;
import org.tiepoint.api.Covariance;

/** The adjusted values of the unknowns, with their precision. */
public interface Solution extends State {
  /** The a priori covariance of any functions of the unknowns. Each function costs one solve. */
  Covariance covariance(List<Real> functions);
}
