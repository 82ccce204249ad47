package org.tiepoint.tests.validation;

import java.util.HashMap;
import java.util.Map;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;

/**
 * The largest differences between a result and a peer's.
 *
 * @param vtpv as a fraction
 * @param coordinates in metres
 * @param sigmas as a fraction
 */
public record Comparison(
    int points,
    int degreesOfFreedom,
    int expectedFreedom,
    double vtpv,
    double coordinates,
    double sigmas) {
  /** A smaller v'Pv, or a smaller sigma in metres, is rounding, and has no relative difference. */
  private static final double NOTHING = 1e-6;

  /** The largest differences that count as agreement. */
  public record Tolerance(double vtpv, double coordinates, double sigmas) {
    /** 0.2 %, 0.1 mm and 0.5 %. */
    public static final Tolerance USUAL = new Tolerance(0.002, 1e-4, 0.005);
  }

  static Comparison of(Result result, Expected expected) {
    Map<String, PointResult> found = new HashMap<>();
    result.points().forEach(point -> found.put(point.id(), point));
    double coordinates = 0;
    double sigmas = 0;
    for (Map.Entry<String, Expected.Place> entry : expected.points().entrySet()) {
      PointResult point = found.get(entry.getKey());
      Expected.Place place = entry.getValue();
      for (int axis = 0; axis < 3; axis++) {
        if (!Double.isNaN(place.position().get(axis))) {
          coordinates =
              Math.max(
                  coordinates,
                  point == null
                      ? Double.NaN
                      : Math.abs(point.position().get(axis) - place.position().get(axis)));
        }
        if (point != null && !Double.isNaN(place.sigmas().get(axis))) {
          sigmas =
              Math.max(sigmas, relative(point.covariance().sigma(axis), place.sigmas().get(axis)));
        }
      }
    }
    Statistics statistics = result.statistics();
    return new Comparison(
        expected.points().size(),
        statistics.degreesOfFreedom(),
        expected.degreesOfFreedom(),
        relative(statistics.vtpv(), expected.vtpv()),
        coordinates,
        sigmas);
  }

  boolean within(Tolerance tolerance) {
    return points > 0
        && degreesOfFreedom == expectedFreedom
        && vtpv <= tolerance.vtpv
        && coordinates <= tolerance.coordinates
        && sigmas <= tolerance.sigmas;
  }

  private static double relative(double found, double expected) {
    return Math.max(found, expected) < NOTHING ? 0 : Math.abs(found - expected) / expected;
  }
}
