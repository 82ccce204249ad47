package org.tiepoint.api.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tiepoint.api.Covariance;
import org.tiepoint.geodesy.Xyz;

/**
 * The error region of a point in space.
 *
 * @param semiAxes three vectors of north, east and up, the longest first
 */
public record ErrorEllipsoid(List<Xyz> semiAxes) {
  /** Jacobi's method converges quadratically; so many sweeps reach rounding. */
  private static final int SWEEPS = 6;

  /** The standard ellipsoid of a covariance of north, east and up, enlarged by a factor. */
  public static ErrorEllipsoid of(Covariance local, double factor) {
    Xyz[] axes = Xyz.AXES.toArray(Xyz[]::new);
    for (int turn = 0; turn < 3 * SWEEPS; turn++) {
      Xyz a = axes[turn % 3];
      Xyz b = axes[(turn + 1) % 3];
      double angle =
          Math.atan(2 * product(a, local, b) / (product(a, local, a) - product(b, local, b))) / 2;
      if (Math.abs(angle) > Math.ulp(1.0)) {
        axes[turn % 3] = a.times(Math.cos(angle)).plus(b.times(Math.sin(angle)));
        axes[(turn + 1) % 3] = b.times(Math.cos(angle)).minus(a.times(Math.sin(angle)));
      }
    }
    Arrays.setAll(
        axes,
        i -> axes[i].times(factor * Math.sqrt(Math.max(0, product(axes[i], local, axes[i])))));
    Arrays.sort(axes, Comparator.comparingDouble(axis -> -axis.dot(axis)));
    return new ErrorEllipsoid(List.of(axes));
  }

  private static double product(Xyz a, Covariance c, Xyz b) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += a.get(i) * (c.get(i, 0) * b.x() + c.get(i, 1) * b.y() + c.get(i, 2) * b.z());
    }
    return sum;
  }
}
