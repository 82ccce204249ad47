package org.tiepoint.core.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.binding.Motion;
import org.tiepoint.core.internal.normals.StiffenedNormals;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Xyz;

/**
 * Sorts motions of one connected part into those that move it as a whole and those that deform it.
 *
 * <p>A motion of the whole is a combination of eight generators, in the horizon of a centre: three
 * translations, three rotations, and a horizontal and a vertical change of scale.
 */
final class RigidMotions {
  private static final int GENERATORS = 8;

  /** The first generator of each {@link Motion}. */
  private static final int[] FIRST = {0, 3, 6, GENERATORS};

  /**
   * The squared share of a motion that the generators may leave; the ellipsoid's curvature needs
   * it.
   */
  private static final double RIGID = 1e-4;

  /**
   * Below this squared size, relative to a motion that is all in this part, there is only rounding.
   */
  private static final double STILL = 1e-10;

  /** A smaller coefficient does not make a motion one of that generator's kind. */
  private static final double TRACE = 0.05;

  private final Unknowns unknowns;
  private final boolean local;
  private final Xyz centre;
  private final List<Xyz> horizon;
  private final double radius;
  private final List<double[]> rigid;
  private final List<double[]> deforming;
  private final DMatrixRMaj coefficients;

  /**
   * Analyses motions that are orthonormal in the stiffness.
   *
   * @param central the points whose centroid is the centre
   */
  RigidMotions(
      Unknowns unknowns,
      StiffenedNormals normals,
      List<BoundStation> part,
      List<BoundStation> central,
      List<double[]> motions) {
    this.unknowns = unknowns;
    local = part.get(0).network().isLocal();
    centre =
        central.stream()
            .map(point -> unknowns.of(point).value())
            .reduce(Xyz.ZERO, Xyz::plus)
            .times(1.0 / central.size());
    horizon = part.get(0).network().space().horizon(centre);
    double spread =
        Math.sqrt(
            part.stream()
                .map(this::offset)
                .mapToDouble(offset -> offset.dot(offset))
                .average()
                .orElse(0));
    radius = spread > 0 ? spread : 1;
    int count = motions.size();
    DMatrixRMaj gram = gram(part, motions);
    DMatrixRMaj ofGenerators = Matrices.part(gram, 0, 0, GENERATORS, GENERATORS);
    DMatrixRMaj moving =
        Matrices.eigen(Matrices.part(gram, GENERATORS, GENERATORS, count, count))
            .inverseRoot(STILL / part.size() / typicalStiffness(normals, part));
    DMatrixRMaj mixed =
        Matrices.times(Matrices.part(gram, 0, GENERATORS, GENERATORS, count), moving);
    DMatrixRMaj fitted =
        Matrices.transposeTimes(Matrices.eigen(ofGenerators).inverseRoot(1e-12), mixed);
    Matrices.Eigen explained = Matrices.eigen(Matrices.transposeTimes(fitted, fitted));
    DMatrixRMaj whole = explained.where(share -> share > 1 - RIGID);
    rigid = Matrices.combine(motions, Matrices.times(moving, whole));
    deforming =
        Matrices.combine(
            motions, Matrices.times(moving, explained.where(share -> share <= 1 - RIGID)));
    // The ridge keeps generators that hardly move the points out of the description.
    IntStream.range(0, GENERATORS).forEach(g -> ofGenerators.add(g, g, 1e-6));
    coefficients = Matrices.times(Matrices.inverse(ofGenerators), Matrices.times(mixed, whole));
  }

  /** Each moves the points by one metre in the mean. */
  List<double[]> rigid() {
    return rigid;
  }

  List<double[]> deforming() {
    return deforming;
  }

  /** How many of the rigid motions are of a kind. A rotation about any axis is a rotation. */
  int count(Motion kind) {
    return rankFrom(FIRST[kind.ordinal()]) - rankFrom(FIRST[kind.ordinal() + 1]);
  }

  /** "3 translations and the scale". */
  String describe() {
    List<String> words = new ArrayList<>();
    for (Motion kind : Motion.values()) {
      if (count(kind) > 0) {
        words.add(kind == Motion.SCALE ? "the scale" : Words.count(count(kind), kind.label()));
      }
    }
    return Words.list(words);
  }

  /** The pure motions of a kind that are free; or all of that kind, if none is. */
  List<Function<BoundStation, Xyz>> fields(Motion kind) {
    int first = FIRST[kind.ordinal()];
    int size = FIRST[kind.ordinal() + 1] - first;
    int count = count(kind);
    DMatrixRMaj mix =
        kind == Motion.SCALE ? Matrices.of(size, 1, (i, j) -> 1) : CommonOps_DDRM.identity(size);
    if (count > 0) {
      DMatrixRMaj own = Matrices.part(coefficients, first, 0, size, coefficients.numCols);
      mix =
          Matrices.part(
              Matrices.eigen(Matrices.timesTranspose(own, own)).vectors(),
              0,
              size - count,
              size,
              count);
    }
    List<Function<BoundStation, Xyz>> fields = new ArrayList<>();
    for (int column = 0; column < mix.numCols; column++) {
      double[] weights = Matrices.columns(mix, column).data;
      fields.add(
          point ->
              IntStream.range(0, size)
                  .mapToObj(g -> generator(first + g, offset(point)).times(weights[g]))
                  .reduce(Xyz.ZERO, Xyz::plus));
    }
    return fields;
  }

  /** The directions in which a point takes part in the adjustment, whether it is fixed or not. */
  List<Xyz> directions(BoundStation point) {
    List<Xyz> directions = new ArrayList<>(3);
    List<Axis> basis = point.basis();
    for (int axis = 0; axis < 3; axis++) {
      boolean reached = unknowns.isDerived(point) || unknowns.isReached(3 * point.index() + axis);
      if (reached && !point.leavesOut(axis)) {
        directions.add(basis.get(axis).direction(point.network().space(), point.start()));
      }
    }
    return directions;
  }

  private int rankFrom(int first) {
    if (first == 0) {
      return Math.min(GENERATORS, rigid.size());
    }
    DMatrixRMaj rest =
        Matrices.part(coefficients, first, 0, GENERATORS - first, coefficients.numCols);
    return Matrices.eigen(Matrices.timesTranspose(rest, rest))
        .where(value -> value > TRACE * TRACE)
        .numCols;
  }

  /** The mean products of the generators and the motions, over the points. */
  private DMatrixRMaj gram(List<BoundStation> part, List<double[]> motions) {
    int size = GENERATORS + motions.size();
    DMatrixRMaj gram = new DMatrixRMaj(size, size);
    Xyz[] fields = new Xyz[size];
    for (BoundStation point : part) {
      Vector position = unknowns.of(point);
      Xyz offset = offset(point).times(1 / radius);
      Arrays.setAll(
          fields,
          i ->
              i < GENERATORS
                  ? unitGenerator(i, offset)
                  : Unknowns.displacement(position, motions.get(i - GENERATORS)));
      List<Xyz> directions = directions(point);
      if (!directions.isEmpty()) {
        DMatrixRMaj rows =
            Matrices.of(directions.size(), size, (axis, i) -> fields[i].dot(directions.get(axis)));
        CommonOps_DDRM.multAddTransA(1.0 / part.size(), rows, rows, gram);
      }
    }
    return gram;
  }

  private Xyz generator(int number, Xyz offset) {
    return unitGenerator(number, offset.times(1 / radius));
  }

  private Xyz unitGenerator(int number, Xyz offset) {
    if (number < FIRST[2]) {
      return number < FIRST[1] ? horizon.get(number) : horizon.get(number - FIRST[1]).cross(offset);
    }
    Xyz vertical = horizon.get(2).times(horizon.get(2).dot(offset));
    return number == FIRST[2] ? offset.minus(vertical) : vertical;
  }

  /** From the centre. In a local network, a coordinate that takes no part does not count. */
  private Xyz offset(BoundStation point) {
    Xyz offset = unknowns.of(point).value().minus(centre);
    return local
        ? directions(point).stream()
            .map(axis -> axis.times(axis.dot(offset)))
            .reduce(Xyz.ZERO, Xyz::plus)
        : offset;
  }

  private double typicalStiffness(StiffenedNormals normals, List<BoundStation> part) {
    return Math.exp(
        part.stream()
            .flatMapToInt(
                point -> Arrays.stream(unknowns.columnsOf(unknowns.of(point).components())))
            .filter(unknowns::isCoordinate)
            .mapToDouble(id -> Math.log(normals.stiffness()[id]))
            .average()
            .orElse(0));
  }
}
