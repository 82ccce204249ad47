package org.tiepoint.tests.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.start.Placed;
import org.tiepoint.core.internal.start.Placement;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/** A simulated survey: true points, and observations of them given to the start coordinates. */
final class Field {
  private final Space space;
  private final Placement placement;
  private final Map<String, Mark> marks = new LinkedHashMap<>();
  private final Random random = new Random(7);
  private double noise;
  private double blunder;
  private Placed placed;

  private record Mark(String name, Xyz start) implements Station {
    @Override
    public Source source() {
      return Source.NONE;
    }

    @Override
    public Survey network() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Options options() {
      throw new UnsupportedOperationException();
    }
  }

  Field(Space space) {
    this.space = space;
    placement = new Placement(space);
  }

  /** Local spaces of both hands, and the ellipsoid. */
  static List<Field> everywhere() {
    return List.of(
        local(),
        new Field(new Space.Local(new Xyz(0, -1, 0), new Xyz(-1, 0, 0))),
        new Field(new Space.Geocentric(Ellipsoid.GRS80)));
  }

  static Field local() {
    return new Field(new Space.Local(new Xyz(1, 0, 0), new Xyz(0, 1, 0)));
  }

  /** Sets the sigma of angles, and that of lengths as a fraction. */
  Field noise(double sigma) {
    noise = sigma;
    return this;
  }

  /** Adds this, in the measure of the noise, to the next observed value. */
  Field blunder(double size) {
    blunder = size;
    return this;
  }

  Field point(String name, double north, double east, double height) {
    Xyz position;
    if (space instanceof Space.Local axes) {
      position =
          axes.north()
              .times(north + 5e6)
              .plus(axes.east().times(east - 7e5))
              .plus(new Xyz(0, 0, height));
    } else {
      GeodesicData end =
          Geodesic.WGS84.Direct(
              -62, 179.99, Math.toDegrees(Math.atan2(east, north)), Math.hypot(north, east));
      position =
          Ellipsoid.GRS80.cartesian(
              new Geodetic(Math.toRadians(end.lat2), Math.toRadians(end.lon2), height));
    }
    marks.put(name, new Mark(name, position));
    return this;
  }

  Field point(String name, double north, double east) {
    return point(name, north, east, 0);
  }

  Field given(String... names) {
    for (String name : names) {
      placement.given(marks.get(name), truth(name), height(name));
    }
    return this;
  }

  Field round(String at, String... targets) {
    Object set = new Object();
    double zero = 7 * random.nextDouble();
    for (String target : targets) {
      placement.direction(
          set, marks.get(at), marks.get(target), bearing(at, target) - zero + error());
    }
    return this;
  }

  Field azimuth(String from, String to) {
    placement.azimuth(marks.get(from), marks.get(to), bearing(from, to) + error());
    return this;
  }

  Field distances(String from, String... targets) {
    for (String to : targets) {
      Xyz sight = sight(from, to, 0, 0);
      double toGround = space instanceof Space.Local ? 1 : 1 - height(to) / Ellipsoid.GRS80.a();
      placement.horizontalDistance(
          marks.get(from),
          marks.get(to),
          toGround * Math.hypot(sight.x(), sight.y()) * (1 + error()));
    }
    return this;
  }

  Field slopes(String from, String... targets) {
    for (String to : targets) {
      placement.slopeDistance(
          marks.get(from),
          marks.get(to),
          sight(from, to, 1.5, 2.2).norm() * (1 + error()),
          1.5,
          2.2);
    }
    return this;
  }

  /** In the second face, and with other heights than the distances have. */
  Field zenith(String from, String to) {
    Xyz sight = sight(from, to, 1.6, 0.3);
    placement.zenithAngle(
        marks.get(from),
        marks.get(to),
        2 * Math.PI - Math.acos(sight.z() / sight.norm()) + error(),
        1.6,
        0.3);
    return this;
  }

  Field level(String from, String to) {
    placement.heightDifference(marks.get(from), marks.get(to), height(to) - height(from) + error());
    return this;
  }

  Field vector(String from, String to) {
    placement.vector(
        marks.get(from), marks.get(to), truth(to).minus(truth(from)).times(1 + error()));
    return this;
  }

  /** A traverse with an angle at each inner point and all its distances. */
  Field traverse(String... names) {
    for (int i = 1; i < names.length; i++) {
      distances(names[i - 1], names[i]);
      if (i + 1 < names.length) {
        round(names[i], names[i - 1], names[i + 1]);
      }
    }
    return this;
  }

  Xyz truth(String name) {
    return marks.get(name).start();
  }

  Xyz found(String name) {
    placed = placed == null ? placement.solve() : placed;
    return placed.position(marks.get(name));
  }

  /** The largest horizontal error; NaN if a point is not placed. */
  double planError() {
    double worst = 0;
    for (String name : marks.keySet()) {
      Xyz found = found(name);
      Xyz error =
          (space instanceof Space.Local ? new Xyz(found.x(), found.y(), 0) : found)
              .minus(truth(name));
      List<Xyz> axes = space.horizon(truth(name));
      worst = Math.max(worst, Math.hypot(error.dot(axes.get(0)), error.dot(axes.get(1))));
    }
    return worst;
  }

  void assertPlan(double tolerance) {
    assertEquals(0, planError(), tolerance, space.toString());
  }

  void assertSpace(double tolerance) {
    marks
        .keySet()
        .forEach(
            name ->
                assertEquals(
                    0, found(name).minus(truth(name)).norm(), tolerance, name + " in " + space));
  }

  void assertUnplaced(String name, String reason) {
    assertTrue(Double.isNaN(found(name).norm()), name + " is placed");
    String given = placed.reason(marks.get(name));
    assertTrue(given.contains(reason), given);
  }

  private double error() {
    double error = noise * random.nextGaussian() + blunder;
    blunder = 0;
    return error;
  }

  private double height(String name) {
    return space.height(Vector.of(truth(name))).value();
  }

  private double bearing(String from, String to) {
    Xyz sight = sight(from, to, 0, 0);
    return Math.atan2(sight.y(), sight.x());
  }

  private Xyz sight(String from, String to, double instrument, double target) {
    List<Xyz> axes = space.horizon(truth(from));
    Xyz step =
        truth(to)
            .plus(space.horizon(truth(to)).get(2).times(target))
            .minus(truth(from).plus(axes.get(2).times(instrument)));
    return new Xyz(step.dot(axes.get(0)), step.dot(axes.get(1)), step.dot(axes.get(2)));
  }
}
