package org.tiepoint.formats.dynadjust;

import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.MapProjection;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Point;

/** Finds a point on GRS80, which is DynAdjust's ellipsoid. */
final class Places {
  private Places() {}

  /** Its height stays orthometric if it is given so. */
  static Optional<Geodetic> of(Point point, Options network) {
    double[] given = point.getCoordinates();
    if (given == null || Double.isNaN(given[0])) {
      return Optional.empty();
    }
    return switch (point.getForm()) {
      case CARTESIAN -> Optional.of(Ellipsoid.GRS80.geodetic(Xyz.of(given)));
      case GEODETIC -> Optional.of(new Geodetic(given[0], given[1], given[2]));
      case PROJECTED ->
          network
              .with(point.getSettings())
              .find("projection")
              .flatMap(name -> projection(name).unproject(given[0], given[1], given[2]));
    };
  }

  /** The metres in a unit of latitude, longitude and height. */
  static Xyz metres(double... place) {
    return new Xyz(
        Ellipsoid.GRS80.meridianRadius(place[0]) + place[2],
        (Ellipsoid.GRS80.primeVerticalRadius(place[0]) + place[2]) * Math.cos(place[0]),
        1);
  }

  private static MapProjection projection(Value name) {
    try {
      return new MapProjection(name.text(), Ellipsoid.GRS80);
    } catch (IllegalArgumentException e) {
      throw new InputException(name.source(), "projection: " + e.getMessage(), e);
    }
  }
}
