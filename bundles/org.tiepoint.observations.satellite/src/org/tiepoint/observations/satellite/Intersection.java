package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.tiepoint.geodesy.Xyz;

/** Finds the first position of a satellite from the start coordinates of its stations. */
public final class Intersection {
  /** Reilly et al. (1973), appendix B: two rays fail this below about 35 minutes of arc. */
  private static final double LEAST_DETERMINANT = 1e-4;

  private static final double LEAST_RANGE_DETERMINANT = 1e-9;
  private static final int MOST_STEPS = 50;
  private static final double SETTLED = 1e-3;

  private Intersection() {}

  /** A range from a station. */
  public record Sphere(Xyz station, double radius) {
    double miss(Xyz point) {
      return point.minus(station).norm() - radius;
    }
  }

  /** The point that is closest to all the rays; empty if they are nearly parallel. */
  public static Optional<Xyz> ofRays(List<Ray> rays) {
    Planes planes = new Planes();
    for (Ray ray : rays) {
      for (Xyz axis : Xyz.AXES) {
        // The three products add up to the projector I - u u'.
        Xyz normal = ray.unit().cross(axis);
        planes.add(normal, normal.dot(ray.station()));
      }
    }
    return planes.closest(LEAST_DETERMINANT * Math.max(1, rays.size()));
  }

  /** Of the points where a ray enters or leaves a sphere, the one that fits all spheres best. */
  public static Optional<Xyz> ofRayAndRanges(Ray ray, List<Sphere> ranges) {
    List<Xyz> candidates = new ArrayList<>();
    for (Sphere range : ranges) {
      double foot = range.station().minus(ray.station()).dot(ray.unit());
      double offset = ray.miss(range.station());
      double half = Math.sqrt(Math.max(0, range.radius() * range.radius() - offset * offset));
      for (double along : new double[] {foot + half, foot - half}) {
        if (along > 0) {
          candidates.add(ray.station().plus(ray.unit().times(along)));
        }
      }
    }
    return candidates.stream()
        .min(
            Comparator.comparingDouble(
                point -> ranges.stream().mapToDouble(range -> Math.abs(range.miss(point))).sum()));
  }

  /** The point that fits the ranges, sought from above so as to avoid its mirror image below. */
  public static Optional<Xyz> ofRanges(List<Sphere> ranges) {
    Xyz centre =
        ranges.stream().map(Sphere::station).reduce(Xyz.ZERO, Xyz::plus).times(1.0 / ranges.size());
    double longest = ranges.stream().mapToDouble(Sphere::radius).max().orElseThrow();
    Xyz point = centre.times(1 + longest / centre.norm());
    for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
      Planes planes = new Planes();
      for (Sphere range : ranges) {
        Xyz line = point.minus(range.station());
        planes.add(line.times(1 / line.norm()), -range.miss(point));
      }
      Optional<Xyz> step = planes.closest(LEAST_RANGE_DETERMINANT);
      if (step.isEmpty()) {
        break;
      }
      point = point.plus(step.get());
      if (step.get().norm() < SETTLED) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** The root mean square of the rays' distances from a point. */
  public static double rmsMiss(List<Ray> rays, Xyz point) {
    return Math.sqrt(
        rays.stream()
            .mapToDouble(ray -> Math.pow(ray.miss(point), 2))
            .average()
            .orElse(Double.NaN));
  }

  /** The normal equations of planes {@code normal . x = offset}. */
  private static final class Planes {
    private final DMatrix3x3 matrix = new DMatrix3x3();
    private Xyz right = Xyz.ZERO;

    void add(Xyz normal, double offset) {
      DMatrix3 row = new DMatrix3(normal.x(), normal.y(), normal.z());
      CommonOps_DDF3.multAddOuter(1, matrix, 1, row, row, matrix);
      right = right.plus(normal.times(offset));
    }

    Optional<Xyz> closest(double leastDeterminant) {
      DMatrix3x3 inverse = new DMatrix3x3();
      if (!(CommonOps_DDF3.det(matrix) >= leastDeterminant)
          || !CommonOps_DDF3.invert(matrix, inverse)) {
        return Optional.empty();
      }
      DMatrix3 point = new DMatrix3();
      CommonOps_DDF3.mult(inverse, new DMatrix3(right.x(), right.y(), right.z()), point);
      return Optional.of(new Xyz(point.a1, point.a2, point.a3));
    }
  }
}
