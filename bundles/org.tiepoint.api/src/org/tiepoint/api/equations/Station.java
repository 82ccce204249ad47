package org.tiepoint.api.equations;

import java.util.Optional;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.MapProjection;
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

  /** The geoid at its start position: what its options say, and otherwise the network's grid. */
  default GeoidValues geoid() {
    return geoidOf(options());
  }

  /** Whether its height is neither given nor adjusted, and so stays at a guess. */
  default boolean hasAssumedHeight() {
    return false;
  }

  /** The map on which it has an easting and a northing. */
  default Optional<MapProjection> projection() {
    return Optional.empty();
  }

  /** What the options of a point say of the geoid. */
  static GeoidValues geoidOf(Options options) {
    return new GeoidValues(
        options.number("geoidHeight", Quantity.LENGTH, Double.NaN),
        options.number("xi", Quantity.ANGLE, Double.NaN),
        options.number("eta", Quantity.ANGLE, Double.NaN));
  }
}
