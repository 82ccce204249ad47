package org.tiepoint.api.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.geodesy.Xyz;

/** One measurement, as its type sees it. */
public interface Observation {
  /** The declaration of its type. */
  Declaration type();

  Source source();

  Survey network();

  /** Its points, in the order of the type's roles. */
  List<Station> points();

  /** One of its measured numbers, in SI units or radians. */
  double value(int index);

  /** Its own options, then those of its instrument, group and network, then the type's defaults. */
  Options options();

  /** The set or session that it belongs to. */
  Optional<ObservationGroup> group();

  /** The point in this role. */
  default Station point(String role) {
    int index = type().roles().indexOf(role);
    if (index < 0) {
      throw new IllegalArgumentException(type().id() + " declares no role " + role);
    }
    return points().get(index);
  }

  /** Its first three numbers. */
  default Xyz vector() {
    return new Xyz(value(0), value(1), value(2));
  }

  /**
   * What takes a position from the reference frame that it is given in into that of its network, if
   * they differ. Where a type does not ask, the user is told that the frames are mixed.
   */
  default Optional<UnaryOperator<Xyz>> frameChange() {
    return Optional.empty();
  }
}
