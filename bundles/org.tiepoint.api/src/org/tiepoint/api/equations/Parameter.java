package org.tiepoint.api.equations;

import org.tiepoint.geodesy.Unit;

/** An unknown other than a coordinate. Its current value is {@link State#of(Parameter)}. */
public interface Parameter {
  String name();

  /** The unit in which the user sees it. Its value in a {@link State} is in SI units or radians. */
  Unit unit();
}
