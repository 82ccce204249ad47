package org.tiepoint.observations.gnss;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.equations.GeodesicLine;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.Table;

/** The three quantities on the ellipsoid that stand for a vector. The second is an angle. */
enum Conversion {
  /** Kadaj's model II. */
  GEODETIC_DIFFERENCES(
      "geodeticDifferences",
      "differences of geodetic coordinates",
      new Table.Column("dLat", "arcsec"),
      new Table.Column("dLon", "arcsec")) {
    @Override
    Vector apply(Space.Geocentric space, Vector from, Vector to) {
      Vector difference = space.geodetic(to).minus(space.geodetic(from));
      return new Vector(difference.x(), difference.y().wrap(), difference.z());
    }
  },

  /** Kadaj's model III. */
  GEODESIC(
      "geodesic",
      "geodesics",
      new Table.Column("length", "m"),
      new Table.Column("azimuth", "deg")) {
    @Override
    Vector apply(Space.Geocentric space, Vector from, Vector to) {
      GeodesicLine line = GeodesicLine.between(space, from, to);
      Real azimuth = line.azimuth().plus(line.azimuth().value() < 0 ? 2 * Math.PI : 0);
      return new Vector(line.length(), azimuth, space.height(to).minus(space.height(from)));
    }
  };

  final String id;
  final String plural;
  final List<Table.Column> columns;

  Conversion(String id, String plural, Table.Column first, Table.Column second) {
    this.id = id;
    this.plural = plural;
    columns = List.of(first, second, new Table.Column("dh", "m"));
  }

  /** The one that the vector's options choose; none for the Cartesian model. */
  static Optional<Conversion> of(Observation vector) {
    String model = vector.options().get("functionalModel").text();
    for (Conversion each : values()) {
      if (each.id.equals(model)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  abstract Vector apply(Space.Geocentric space, Vector from, Vector to);
}
