package org.tiepoint.core.internal.problem;

import java.util.List;
import org.tiepoint.api.equations.Horizon;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * The current positions of the points. Point i has the variables 3i to 3i + 2: metres along the
 * axes of its {@link BoundStation#basis()}.
 */
final class Coordinates {
  private final List<BoundStation> points;
  private final boolean[] inHorizon;

  /** x, y and z; or latitude, longitude and height, so that a held one stays exactly as it is. */
  private double[] values;

  Coordinates(List<BoundStation> points) {
    this.points = points;
    inHorizon = new boolean[points.size()];
    values = new double[3 * points.size()];
    for (BoundStation point : points) {
      inHorizon[point.index()] = point.basis() == Axis.HORIZON;
      if (inHorizon[point.index()]) {
        store(point.index(), ellipsoid(point.index()).geodetic(point.start()));
      } else {
        System.arraycopy(point.start().toArray(), 0, values, 3 * point.index(), 3);
      }
    }
  }

  Vector position(int point) {
    int first = 3 * point;
    if (!inHorizon[point]) {
      return new Vector(
          Real.variable(first, values[first]),
          Real.variable(first + 1, values[first + 1]),
          Real.variable(first + 2, values[first + 2]));
    }
    Geodetic place = place(point);
    List<Xyz> axes = place.horizon();
    Horizon horizon =
        new Horizon(Vector.of(axes.get(0)), Vector.of(axes.get(1)), Vector.of(axes.get(2)));
    Vector shift =
        new Vector(
            Real.variable(first, 0), Real.variable(first + 1, 0), Real.variable(first + 2, 0));
    return horizon.global(shift).plus(ellipsoid(point).cartesian(place));
  }

  void move(double[] step, double fraction) {
    for (int point = 0; point < inHorizon.length; point++) {
      int first = 3 * point;
      if (inHorizon[point]) {
        moveInHorizon(
            point, fraction * step[first], fraction * step[first + 1], fraction * step[first + 2]);
      } else {
        for (int id = first; id < first + 3; id++) {
          values[id] += fraction * step[id];
        }
      }
    }
  }

  /** Something that puts the points back where they are now. */
  Runnable checkpoint() {
    double[] saved = values.clone();
    return () -> values = saved.clone();
  }

  /** Steps along the tangent, which also works across a pole. */
  private void moveInHorizon(int point, double north, double east, double up) {
    Geodetic place = place(point);
    List<Xyz> axes = place.horizon();
    Xyz moved =
        ellipsoid(point)
            .cartesian(place)
            .plus(axes.get(0).times(north))
            .plus(axes.get(1).times(east));
    Geodetic reached = ellipsoid(point).geodetic(moved);
    store(
        point,
        new Geodetic(
            north == 0 ? place.latitude() : reached.latitude(),
            east == 0 ? place.longitude() : reached.longitude(),
            place.height() + up));
  }

  private Geodetic place(int point) {
    return new Geodetic(values[3 * point], values[3 * point + 1], values[3 * point + 2]);
  }

  private void store(int point, Geodetic place) {
    values[3 * point] = place.latitude();
    values[3 * point + 1] = place.longitude();
    values[3 * point + 2] = place.height();
  }

  private Ellipsoid ellipsoid(int point) {
    return ((Space.Geocentric) points.get(point).network().space()).ellipsoid();
  }
}
