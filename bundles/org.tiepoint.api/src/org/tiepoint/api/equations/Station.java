package org.tiepoint.api.equations;

import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/** A point of one network. Its current position is {@link State#of(Station)}. */
public interface Station {
  String name();

  Source source();

  Survey network();

  /** Its own options, then those of its network. */
  Options options();

  /** Its given or computed start position; zero in a coordinate that it does not have. */
  Xyz start();

  /** The geoid height and the deflection of the vertical here. */
  default GeoidValues geoid() {
    return new GeoidValues(
        options().number("geoidHeight", Quantity.LENGTH, Double.NaN),
        options().number("xi", Quantity.ANGLE, Double.NaN),
        options().number("eta", Quantity.ANGLE, Double.NaN));
  }
}
