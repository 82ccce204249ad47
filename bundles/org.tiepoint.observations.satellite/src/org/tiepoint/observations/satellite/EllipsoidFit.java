package org.tiepoint.observations.satellite;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * The geocentre and the size of the best ellipsoid, from heights above sea level and a geoid:
 * Reilly et al. (1973), section 4.2.2.3. All stations have the same weight.
 *
 * @param centre what must be added to the coordinates to make them geocentric
 * @param centreSigma from the scatter; zero if the centre was given
 * @param semiMajorAxis that of the best ellipsoid
 * @param axisSigma from the scatter
 * @param scatter the sample standard deviation of the differences, not the error of the axis
 * @param differences for each station, the geoid height from the coordinates minus the given one
 */
public record EllipsoidFit(
    Xyz centre,
    Xyz centreSigma,
    double semiMajorAxis,
    double axisSigma,
    double scatter,
    List<Double> differences) {
  private static final int UNKNOWNS = 4;
  private static final double LEAST_SPREAD = 1e-12;

  /** A station with its height above sea level and the given height of the geoid there. */
  public record Height(Xyz position, double aboveSeaLevel, double geoidHeight) {}

  /** Fits the centre and the axis; empty for under five stations, or if they lie on a circle. */
  public static Optional<EllipsoidFit> of(Ellipsoid reference, List<Height> heights) {
    int count = heights.size();
    if (count <= UNKNOWNS) {
      return Optional.empty();
    }
    DMatrixRMaj design = new DMatrixRMaj(count, UNKNOWNS);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int row = 0; row < count; row++) {
      Xyz up = reference.geodetic(heights.get(row).position()).horizon().get(2);
      System.arraycopy(
          new double[] {up.x(), up.y(), up.z(), 1}, 0, design.data, row * UNKNOWNS, UNKNOWNS);
      right.set(row, -difference(reference, heights.get(row), Xyz.ZERO));
    }
    DMatrixRMaj cofactors = CommonOps_DDRM.multTransA(design, design, null);
    DMatrixRMaj solution = new DMatrixRMaj(UNKNOWNS, 1);
    if (NormOps_DDRM.conditionP2(cofactors) * LEAST_SPREAD > 1
        || !CommonOps_DDRM.invert(cofactors)
        || !CommonOps_DDRM.solve(design, right, solution)) {
      return Optional.empty();
    }
    EllipsoidFit fit = about(reference, heights, Xyz.of(solution.data));
    double sigma = fit.scatter * Math.sqrt((count - 1.0) / (count - UNKNOWNS));
    double[] sigmas =
        IntStream.range(0, UNKNOWNS)
            .mapToDouble(i -> sigma * Math.sqrt(cofactors.get(i, i)))
            .toArray();
    return Optional.of(
        new EllipsoidFit(
            fit.centre,
            Xyz.of(sigmas),
            fit.semiMajorAxis,
            sigmas[3],
            fit.scatter,
            fit.differences));
  }

  /** Fits the axis alone, about a known centre: Lerch's (1974) mean equatorial radius. */
  public static EllipsoidFit about(Ellipsoid reference, List<Height> heights, Xyz centre) {
    List<Double> differences =
        heights.stream().map(height -> difference(reference, height, centre)).toList();
    double mean = differences.stream().mapToDouble(each -> each).average().orElseThrow();
    double squares = differences.stream().mapToDouble(each -> Math.pow(each - mean, 2)).sum();
    double scatter = Math.sqrt(squares / (heights.size() - 1));
    return new EllipsoidFit(
        centre,
        Xyz.ZERO,
        reference.a() + mean,
        scatter / Math.sqrt(heights.size()),
        scatter,
        differences);
  }

  private static double difference(Ellipsoid reference, Height height, Xyz centre) {
    Geodetic place = reference.geodetic(height.position());
    return place.height()
        + place.horizon().get(2).dot(centre)
        - height.aboveSeaLevel()
        - height.geoidHeight();
  }
}
