package org.tiepoint.api.result;

import java.util.function.Function;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.geodesy.Unit;

/**
 * A parameter, with its value and sigma in its unit.
 *
 * @param source the statement that asked for it
 * @param function its value in SI units, for use with {@link Result#solution()}
 */
public record ParameterResult(
    String name,
    double value,
    double sigma,
    Unit unit,
    Role role,
    Source source,
    Function<State, Real> function) {
  /** Where the value comes from. */
  public enum Role {
    ESTIMATED,
    HELD,
    DERIVED
  }
}
