package org.tiepoint.combination.similarity;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/**
 * Start values for {@code to = shift + factor R(angles) from}, with R as in {@link Rotations#turn}.
 *
 * @param misfit the root mean square of the distances that it leaves
 */
public record Similarity(Xyz shift, Xyz angles, double factor, double misfit) {
  /** Gauss-Newton needs no help with a misfit below this share of the points' spread. */
  private static final double SMALL = 1e-3;

  /**
   * Fits two lists of the same points, without weights. Rotations and scale are left at zero unless
   * they are plainly large, since few or faulty points can suggest any.
   */
  public static Similarity fit(List<Xyz> from, List<Xyz> to) {
    Similarity shifted = through(from, to, Xyz.ZERO, 1);
    double spread = spread(from);
    if (shifted.misfit <= SMALL * spread || spread == 0 || spread(to) == 0) {
      return shifted;
    }
    Similarity turned = through(from, to, bestAngles(from, to), spread(to) / spread);
    return turned.misfit < shifted.misfit / 2 ? turned : shifted;
  }

  /** The common points, without any whose start is the geocentre for want of coordinates. */
  public static List<Combination.CommonPoint> placed(Combination combination, Survey source) {
    Predicate<Station> placed =
        point -> point.network().space() instanceof Space.Local || point.start().norm() > 0;
    List<Combination.CommonPoint> all = combination.commonPoints(source);
    List<Combination.CommonPoint> some =
        all.stream()
            .filter(pair -> placed.test(pair.source()) && placed.test(pair.target()))
            .toList();
    return some.isEmpty() ? all : some;
  }

  /** The mean of some positions. */
  public static Xyz centroid(List<Xyz> points) {
    return points.stream().reduce(Xyz.ZERO, Xyz::plus).times(1.0 / points.size());
  }

  /** The root mean square of their distances from the centroid. */
  public static double spread(List<Xyz> points) {
    Xyz centre = centroid(points);
    return Math.sqrt(
        points.stream()
            .map(point -> point.minus(centre))
            .mapToDouble(d -> d.dot(d))
            .average()
            .orElse(0));
  }

  public Xyz apply(Xyz point) {
    return Rotations.turn(Vector.of(angles), Vector.of(point)).value().times(factor).plus(shift);
  }

  private static Similarity through(List<Xyz> from, List<Xyz> to, Xyz angles, double factor) {
    Similarity unshifted = new Similarity(Xyz.ZERO, angles, factor, 0);
    List<Xyz> shifts =
        IntStream.range(0, from.size())
            .mapToObj(i -> to.get(i).minus(unshifted.apply(from.get(i))))
            .toList();
    return new Similarity(centroid(shifts), angles, factor, spread(shifts));
  }

  /** The orthogonal Procrustes solution, kept from being a reflection. */
  private static Xyz bestAngles(List<Xyz> from, List<Xyz> to) {
    Xyz fromCentre = centroid(from);
    Xyz toCentre = centroid(to);
    DMatrixRMaj products = new DMatrixRMaj(3, 3);
    for (int k = 0; k < from.size(); k++) {
      Xyz a = to.get(k).minus(toCentre);
      Xyz b = from.get(k).minus(fromCentre);
      for (int i = 0; i < 9; i++) {
        products.plus(i, a.get(i / 3) * b.get(i % 3));
      }
    }
    // Of all the rotations that fit points on one line, this picks the smallest.
    double nudge = 1e-10 * CommonOps_DDRM.elementMaxAbs(products);
    CommonOps_DDRM.addEquals(products, nudge, CommonOps_DDRM.identity(3));
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, false);
    if (!svd.decompose(products)) {
      return Xyz.ZERO;
    }
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, svd.getW(null), v, false);
    CommonOps_DDRM.scaleCol(Math.signum(CommonOps_DDRM.det(u) * CommonOps_DDRM.det(v)), u, 2);
    DMatrixRMaj r = CommonOps_DDRM.multTransB(u, v, null);
    return Rotations.angles(
        IntStream.range(0, 3)
            .mapToObj(i -> new Xyz(r.get(i, 0), r.get(i, 1), r.get(i, 2)))
            .toList());
  }
}
