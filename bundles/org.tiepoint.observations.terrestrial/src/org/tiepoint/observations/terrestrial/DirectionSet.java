package org.tiepoint.observations.terrestrial;

import java.util.Optional;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationGroup;
import org.tiepoint.api.equations.Station;

/** The directions that share one orientation of the circle. */
record DirectionSet(Station station, Optional<ObservationGroup> group, Optional<String> label) {
  static DirectionSet of(Observation direction) {
    return new DirectionSet(
        direction.point("from"),
        direction.group(),
        direction.options().find("set").map(Value::text));
  }

  /** The name of its unknown. */
  String orientationName() {
    return "orientation."
        + station.network().name()
        + "."
        + station.name()
        + group.map(each -> "." + each.name()).orElse("")
        + label.map(each -> "." + each).orElse("");
  }
}
