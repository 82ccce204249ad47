package org.tiepoint.api.equations;

import java.util.List;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/** The coordinate system of a network. Positions in it are Cartesian, in metres. */
public sealed interface Space {
  /** North, east and up at a position. On an ellipsoid, up is along its normal. */
  Horizon horizon(Vector position);

  /** North, east and up at a position, as plain numbers. */
  List<Xyz> horizon(Xyz position);

  /** The height above the ellipsoid, or z. */
  Real height(Vector position);

  /**
   * A flat world with parallel verticals, in the user's own axes; z is up.
   *
   * @param north the unit vector that points north
   * @param east the unit vector that points east
   */
  record Local(Xyz north, Xyz east) implements Space {
    @Override
    public Horizon horizon(Vector position) {
      return new Horizon(Vector.of(north), Vector.of(east), Vector.of(Xyz.AXES.get(2)));
    }

    @Override
    public List<Xyz> horizon(Xyz position) {
      return List.of(north, east, Xyz.AXES.get(2));
    }

    @Override
    public Real height(Vector position) {
      return position.z();
    }
  }

  /** Axes at the centre of an ellipsoid. Latitude and longitude are singular on the polar axis. */
  record Geocentric(Ellipsoid ellipsoid) implements Space {
    /** Latitude, longitude and height. */
    public Vector geodetic(Vector position) {
      Geodetic place = ellipsoid.geodetic(position.value());
      List<Xyz> axes = place.horizon();
      double latitude = place.latitude();
      double meridian = ellipsoid.meridianRadius(latitude) + place.height();
      double parallel =
          (ellipsoid.primeVerticalRadius(latitude) + place.height()) * Math.cos(latitude);
      return new Vector(
          position.dot(axes.get(0)).map(latitude, 1 / meridian),
          position.dot(axes.get(1)).map(place.longitude(), 1 / parallel),
          position.dot(axes.get(2)).map(place.height(), 1));
    }

    /** The position of a latitude, longitude and height. */
    public Vector cartesian(Vector geodetic) {
      Real sin = geodetic.x().sin();
      double e2 = ellipsoid.eccentricitySquared();
      Real n = Real.of(ellipsoid.a()).dividedBy(sin.times(sin).times(-e2).plus(1).sqrt());
      Real fromAxis = n.plus(geodetic.z()).times(geodetic.x().cos());
      return new Vector(
          fromAxis.times(geodetic.y().cos()),
          fromAxis.times(geodetic.y().sin()),
          n.times(1 - e2).plus(geodetic.z()).times(sin));
    }

    @Override
    public Horizon horizon(Vector position) {
      Vector geodetic = geodetic(position);
      return Horizon.at(geodetic.x(), geodetic.y());
    }

    @Override
    public List<Xyz> horizon(Xyz position) {
      return ellipsoid.geodetic(position).horizon();
    }

    @Override
    public Real height(Vector position) {
      return geodetic(position).z();
    }
  }
}
