package org.tiepoint.api.equations;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;

/** A network as extensions see it. */
public interface Survey {
  String name();

  Source source();

  Space space();

  /** Its options, those of its datum and those of the run. */
  Options options();

  /** Its points, in the order of their declaration. */
  List<Station> stations();

  Optional<Station> station(String name);

  /** Its observations that are switched on, in the order of the input. */
  List<Observation> observations();

  /** Its space, for a statement at this place that makes no sense in a local network. */
  default Space.Geocentric geocentric(Source place) {
    if (space() instanceof Space.Geocentric geocentric) {
      return geocentric;
    }
    throw new InputException(place, "this needs an ellipsoid, but network " + name() + " is local");
  }
}
