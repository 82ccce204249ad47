package org.tiepoint.core.internal.start;

import java.util.List;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * The surface on which points are placed. A point's foot is its place on that surface, whatever its
 * height. Each construction is drawn on a chart of its own neighbourhood, so that plane geometry
 * serves on the ellipsoid too.
 */
interface Ground {
  /** The ground of figures that are drawn before their place is known. */
  Ground PAPER = new Flat(new Space.Local(Xyz.AXES.get(0), Xyz.AXES.get(1)));

  static Ground of(Space space) {
    return space instanceof Space.Geocentric geocentric
        ? new Curved(geocentric.ellipsoid())
        : new Flat((Space.Local) space);
  }

  Xyz foot(Xyz position);

  double height(Xyz position);

  Xyz position(Xyz foot, double height);

  /** How far the ground falls below the horizon over this distance. */
  double drop(double distance);

  Chart chart(Xyz origin);

  /** The step from one foot to another, in the horizon of the first. */
  default Plan step(Xyz from, Xyz to) {
    return chart(from).plan(to);
  }

  /** A map that is true at its origin. */
  interface Chart {
    Plan plan(Xyz foot);

    Xyz foot(Plan plan);

    /** The bearing on the chart of the meridian through a foot. */
    double north(Xyz foot);
  }

  /** A plane; a foot is a position with z = 0. */
  record Flat(Space.Local axes) implements Ground {
    @Override
    public Xyz foot(Xyz position) {
      return position(position, 0);
    }

    @Override
    public double height(Xyz position) {
      return position.z();
    }

    @Override
    public Xyz position(Xyz foot, double height) {
      return new Xyz(foot.x(), foot.y(), height);
    }

    @Override
    public double drop(double distance) {
      return 0;
    }

    @Override
    public Chart chart(Xyz origin) {
      return new Chart() {
        @Override
        public Plan plan(Xyz foot) {
          Xyz step = foot.minus(origin);
          return new Plan(step.dot(axes.north()), step.dot(axes.east()));
        }

        @Override
        public Xyz foot(Plan plan) {
          return origin.plus(axes.north().times(plan.north())).plus(axes.east().times(plan.east()));
        }

        @Override
        public double north(Xyz foot) {
          return 0;
        }
      };
    }
  }

  /** An ellipsoid; a foot is the unit normal. Its charts are azimuthal and nearly equidistant. */
  record Curved(Ellipsoid ellipsoid) implements Ground {
    private static final double NORTHWARD_STEP = 1e-6;

    @Override
    public Xyz foot(Xyz position) {
      return ellipsoid.geodetic(position).horizon().get(2);
    }

    @Override
    public double height(Xyz position) {
      return ellipsoid.geodetic(position).height();
    }

    @Override
    public Xyz position(Xyz foot, double height) {
      return ellipsoid.cartesian(place(foot, height));
    }

    @Override
    public double drop(double distance) {
      return distance * distance / (2 * ellipsoid.a());
    }

    @Override
    public Chart chart(Xyz origin) {
      Geodetic centre = place(origin, 0);
      List<Xyz> axes = centre.horizon();
      double meridian = ellipsoid.meridianRadius(centre.latitude());
      double primeVertical = ellipsoid.primeVerticalRadius(centre.latitude());
      return new Chart() {
        @Override
        public Plan plan(Xyz foot) {
          Plan tilt = new Plan(foot.dot(axes.get(0)), foot.dot(axes.get(1)));
          double sine = tilt.length();
          double stretch = sine == 0 ? 1 : Math.atan2(sine, foot.dot(origin)) / sine;
          return new Plan(tilt.north() * meridian, tilt.east() * primeVertical).times(stretch);
        }

        @Override
        public Xyz foot(Plan plan) {
          Plan arc = new Plan(plan.north() / meridian, plan.east() / primeVertical);
          double angle = arc.length();
          Plan tilt = angle == 0 ? arc : arc.times(Math.sin(angle) / angle);
          return axes.get(2)
              .times(Math.cos(angle))
              .plus(axes.get(0).times(tilt.north()))
              .plus(axes.get(1).times(tilt.east()));
        }

        @Override
        public double north(Xyz foot) {
          Xyz ahead = foot.plus(place(foot, 0).horizon().get(0).times(NORTHWARD_STEP));
          return plan(ahead).minus(plan(foot)).bearing();
        }
      };
    }

    private static Geodetic place(Xyz foot, double height) {
      double fromAxis = Math.sqrt(foot.x() * foot.x() + foot.y() * foot.y());
      return new Geodetic(Math.atan2(foot.z(), fromAxis), Math.atan2(foot.y(), foot.x()), height);
    }
  }
}
