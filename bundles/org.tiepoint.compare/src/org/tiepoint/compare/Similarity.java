package org.tiepoint.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.tiepoint.api.InputException;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/**
 * The small similarity transformation from the first solution to the second, in the
 * coordinate-frame convention: Reilly et al. (1973), section 4.2.2. Each coordinate is weighted by
 * its two variances alone, since the full matrices of free networks are singular.
 *
 * @param terms those of {@link #NAMES} that the points' dimension allows
 * @param residuals by point: the second solution minus the transformed first
 */
public record Similarity(
    List<Term> terms, int degreesOfFreedom, double varianceFactor, Map<String, Xyz> residuals) {
  static final List<String> NAMES = List.of("tx", "ty", "tz", "rx", "ry", "rz", "scale");
  static final int SIZE = NAMES.size();

  /** The normal matrix, scaled to a unit diagonal, is singular below this. */
  private static final double SINGULAR = 1e-12;

  /** A parameter, with its value and its a priori sigma in its unit. */
  public record Term(String name, double value, double sigma, Unit unit) {}

  /** The derivatives of one coordinate's change by the parameters, at this arm from the origin. */
  static double[] row(Xyz arm, int axis) {
    Xyz along = Xyz.AXES.get(axis);
    Xyz turn = along.cross(arm);
    return new double[] {
      along.x(), along.y(), along.z(), turn.x(), turn.y(), turn.z(), arm.get(axis)
    };
  }

  /**
   * Fits seven parameters to the points that have all three coordinates. With under three such
   * points it fits four in the plane, or else a shift in height. Empty if they are undetermined.
   *
   * @param twoStage whether scale and rotations are first found from the chords, as Kumar did
   */
  static Optional<Similarity> fit(CommonPoints common, boolean twoStage) {
    Sample space = new Sample(common, 0, 1, 2);
    if (space.size() >= 3) {
      Normals normals = twoStage ? KumarPriors.of(space) : new Normals();
      return fit(space, normals, 0, 1, 2, 3, 4, 5, 6);
    }
    if (twoStage) {
      throw new InputException(
          common.second().source(),
          "the two-stage fit needs three common points with x, y and z; use the plain fit");
    }
    if (common.pairs().get(0).first().geodetic().isPresent()) {
      return Optional.empty();
    }
    Sample plane = new Sample(common, 0, 1);
    return plane.size() >= 2
        ? fit(plane, new Normals(), 0, 1, 5, 6)
        : fit(new Sample(common, 2), new Normals(), 2);
  }

  private static Optional<Similarity> fit(Sample sample, Normals normals, int... estimated) {
    // About the centroid, so that a small network far from the origin keeps its digits.
    Xyz centroid = sample.centroid();
    for (int point = 0; point < sample.size(); point++) {
      for (int axis : sample.axes()) {
        double[] row = row(sample.position(point).minus(centroid), axis);
        normals.add(
            row, row, sample.difference(point).get(axis), 1 / sample.variances(point).get(axis));
      }
    }
    return inverse(normals.matrix().getSubMatrix(estimated, estimated))
        .map(
            inverse -> {
              RealMatrix spread =
                  MatrixUtils.createRealIdentityMatrix(SIZE)
                      .getSubMatrix(IntStream.range(0, SIZE).toArray(), estimated);
              RealMatrix cofactors = spread.multiply(inverse).multiplyTransposed(spread);
              RealVector centred = cofactors.operate(normals.right());
              return evaluate(
                  sample, centroid, centred, terms(centroid, centred, cofactors, estimated));
            });
  }

  private static Optional<RealMatrix> inverse(RealMatrix normals) {
    double[] scales =
        IntStream.range(0, normals.getRowDimension())
            .mapToDouble(i -> 1 / Math.sqrt(normals.getEntry(i, i)))
            .toArray();
    if (!Arrays.stream(scales).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
    SingularValueDecomposition parts =
        new SingularValueDecomposition(scaling.multiply(normals).multiply(scaling));
    return parts.getInverseConditionNumber() > SINGULAR
        ? Optional.of(scaling.multiply(parts.getSolver().getInverse()).multiply(scaling))
        : Optional.empty();
  }

  /** The translations are the change at the origin. */
  private static List<Term> terms(
      Xyz centroid, RealVector centred, RealMatrix cofactors, int... estimated) {
    RealMatrix toOrigin = MatrixUtils.createRealIdentityMatrix(SIZE);
    IntStream.range(0, 3).forEach(axis -> toOrigin.setRow(axis, row(centroid.times(-1), axis)));
    RealVector values = toOrigin.operate(centred);
    RealMatrix covariance = toOrigin.multiply(cofactors).multiplyTransposed(toOrigin);
    List<Term> terms = new ArrayList<>();
    for (int i : estimated) {
      Unit unit = Unit.of(i < 3 ? "m" : i < 6 ? "arcsec" : "ppm");
      terms.add(
          new Term(
              NAMES.get(i),
              unit.fromSi(values.getEntry(i)),
              unit.fromSi(Math.sqrt(covariance.getEntry(i, i))),
              unit));
    }
    return List.copyOf(terms);
  }

  private static Similarity evaluate(
      Sample sample, Xyz centroid, RealVector centred, List<Term> terms) {
    Map<String, Xyz> residuals = new LinkedHashMap<>();
    double squares = 0;
    for (int point = 0; point < sample.size(); point++) {
      double[] residual = {Double.NaN, Double.NaN, Double.NaN};
      for (int axis : sample.axes()) {
        RealVector row =
            MatrixUtils.createRealVector(row(sample.position(point).minus(centroid), axis));
        residual[axis] = sample.difference(point).get(axis) - row.dotProduct(centred);
        squares += residual[axis] * residual[axis] / sample.variances(point).get(axis);
      }
      residuals.put(sample.name(point), Xyz.of(residual));
    }
    int freedom = sample.size() * sample.axes().size() - terms.size();
    return new Similarity(
        terms,
        freedom,
        freedom > 0 ? squares / freedom : Double.NaN,
        Collections.unmodifiableMap(residuals));
  }
}
