package org.tiepoint.core.internal.normals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.ExactRow;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknowns;

/**
 * The factored normal matrix N, with springs on a few unknowns so that it is regular whatever the
 * datum. The exact rows are in it too, with a weight like that of their neighbours; that changes no
 * solution that meets them. {@link Border} takes the springs out again, exactly.
 */
public final class StiffenedNormals {
  /** A pivot below this share of its unknown's stiffness gets a spring. */
  private static final double WEAK_PIVOT = 1e-11;

  /** A motion whose energy is below this share of the stiffness gets one too. */
  private static final double WEAK_MOTION = 1e-13;

  private static final int MOST_ROUNDS = 12;

  /** The weight of an exact row that has no neighbours: a millimetre's. */
  private static final double LONE_WEIGHT = 1e6;

  private final Problem problem;
  private final Solver solver;
  private final Progress progress;
  private final int size;
  private NormalMatrix matrix;
  private double[] stiffness;
  private List<Weighted> exact = List.of();
  private int[] springs = {};

  private record Weighted(ExactRow row, double factor) {
    DMatrixRMaj design() {
      return Matrices.of(1, row.columns().length, (i, j) -> factor * row.coefficients()[j]);
    }
  }

  /** Receives the rows that make up N. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes a few rows.
     *
     * @param share the sum of their squares before any elimination, each over its column's
     *     stiffness
     */
    void visit(int[] columns, DMatrixRMaj design, double share);
  }

  public StiffenedNormals(Problem problem, Solver solver, Progress progress) {
    this.problem = problem;
    this.solver = solver;
    this.progress = progress;
    size = problem.unknowns().size();
  }

  public int size() {
    return size;
  }

  /** The diagonal of N, made the same for the three coordinates of a point. */
  public double[] stiffness() {
    return stiffness;
  }

  /** The unknowns that have a spring. */
  public int[] springs() {
    return springs;
  }

  /** Lets the solver find the structure, with room for every covariance of the result. */
  public void analyse() {
    List<int[]> cliques = new ArrayList<>();
    problem.clusters().stream()
        .map(Cluster::columns)
        .filter(columns -> columns.length > 0)
        .forEach(cliques::add);
    Unknowns unknowns = problem.unknowns();
    Stream.concat(
            unknowns.points().stream().filter(unknowns::isObserved).map(unknowns::of),
            problem.images().stream().map(image -> image.position(unknowns)))
        .map(position -> unknowns.columnsOf(position.components()))
        .filter(columns -> columns.length > 1)
        .forEach(cliques::add);
    matrix = null; // Lets the old factor go before the new one is made.
    matrix = solver.analyse(size, cliques, progress);
  }

  /**
   * Forms and factors the matrix.
   *
   * @param anchors unknowns that get a spring in any case
   */
  public void factor(int... anchors) {
    weigh();
    int[] chosen = anchors;
    for (int round = 0; round <= MOST_ROUNDS; round++) {
      assemble(chosen);
      int[] weak = matrix.factor(stiffness, WEAK_PIVOT);
      springs = IntStream.concat(Arrays.stream(chosen), Arrays.stream(weak)).toArray();
      OptionalInt loose = loosest(round);
      if (loose.isEmpty()) {
        return;
      }
      chosen = IntStream.concat(Arrays.stream(chosen), loose.stream()).toArray();
    }
  }

  /** Replaces each vector b by the stiffened matrix's inverse times b. */
  public void solve(List<double[]> vectors) {
    if (!vectors.isEmpty()) {
      matrix.solve(vectors.toArray(double[][]::new));
    }
  }

  /** The responses to a force of the root of its stiffness at each of the first springs. */
  public List<double[]> responses(int count) {
    List<double[]> responses = new ArrayList<>();
    for (int spring : Arrays.copyOf(springs, count)) {
      double[] force = new double[size];
      force[spring] = Math.sqrt(stiffness[spring]);
      responses.add(force);
    }
    solve(responses);
    return responses;
  }

  /** -A'w, for the current misclosures. */
  public double[] rightHandSide() {
    double[] sum = new double[size];
    for (Cluster cluster : problem.clusters()) {
      double[] own = Matrices.transposeTimes(cluster.design(), cluster.misclosure());
      for (int i = 0; i < own.length; i++) {
        sum[cluster.columns()[i]] -= own[i];
      }
    }
    for (Weighted each : exact) {
      Matrices.addTo(
          sum, -each.factor() * each.factor() * each.row().misclosure(), each.row().dense(size));
    }
    return sum;
  }

  public NormalMatrix.Cofactors invert() {
    return matrix.invert();
  }

  /** Shows all the rows of N, without the springs. */
  public void forEach(Visitor visitor) {
    for (Cluster cluster : problem.clusters()) {
      double share = 0;
      for (int i = 0; i < cluster.columns().length; i++) {
        share += cluster.weight(i) / stiffness[cluster.columns()[i]];
      }
      if (share > 0) {
        visitor.visit(cluster.columns(), cluster.design(), share);
      }
    }
    exact.forEach(each -> visitor.visit(each.row().columns(), each.design(), 1));
  }

  /**
   * Z'NZ. Taken from the rows, it stays accurate where it is nearly zero.
   *
   * @param alike whether all clusters count the same, whatever their weights
   */
  public DMatrixRMaj energy(List<double[]> motions, boolean alike) {
    DMatrixRMaj sum = new DMatrixRMaj(motions.size(), motions.size());
    if (!motions.isEmpty()) {
      forEach(
          (columns, design, share) -> {
            DMatrixRMaj effects = effects(columns, design, motions);
            if (effects.numRows > 0) {
              CommonOps_DDRM.multAddTransA(alike ? 1 / share : 1, effects, effects, sum);
            }
          });
    }
    return sum;
  }

  /** What each motion, one to a column, does to some rows. */
  public static DMatrixRMaj effects(int[] columns, DMatrixRMaj design, List<double[]> motions) {
    return Matrices.times(
        design, Matrices.of(columns.length, motions.size(), (i, k) -> motions.get(k)[columns[i]]));
  }

  /** The scalar product in which every unknown counts by its stiffness. */
  public double product(double[] one, double[] other) {
    double sum = 0;
    for (int id = 0; id < size; id++) {
      sum += one[id] * stiffness[id] * other[id];
    }
    return sum;
  }

  private void weigh() {
    stiffness = new double[size];
    for (Cluster cluster : problem.clusters()) {
      for (int i = 0; i < cluster.columns().length; i++) {
        stiffness[cluster.columns()[i]] += cluster.weight(i);
      }
    }
    levelPoints();
    exact = problem.exactRows().stream().filter(row -> !row.isVoid()).map(this::weighted).toList();
    for (Weighted each : exact) {
      double[] row = each.design().data;
      for (int i = 0; i < row.length; i++) {
        stiffness[each.row().columns()[i]] += row[i] * row[i];
      }
    }
    levelPoints();
    Arrays.setAll(stiffness, id -> stiffness[id] == 0 ? 1 : stiffness[id]);
  }

  private void levelPoints() {
    for (int first = 0; problem.unknowns().isCoordinate(first); first += 3) {
      Arrays.fill(
          stiffness,
          first,
          first + 3,
          Math.max(stiffness[first], Math.max(stiffness[first + 1], stiffness[first + 2])));
    }
  }

  private Weighted weighted(ExactRow row) {
    double share = row.share(stiffness);
    return new Weighted(row, Math.sqrt(share > 0 ? 1 / share : LONE_WEIGHT));
  }

  private void assemble(int... chosen) {
    matrix.clear();
    for (Cluster cluster : problem.clusters()) {
      if (cluster.design().getNumElements() > 0) {
        matrix.add(cluster.columns(), cluster.design().data);
      }
    }
    exact.forEach(each -> matrix.add(each.row().columns(), each.design().data));
    IntStream.concat(
            IntStream.range(0, size).filter(id -> !problem.unknowns().isActive(id)),
            Arrays.stream(chosen))
        .forEach(id -> matrix.add(new int[] {id}, new double[] {Math.sqrt(stiffness[id])}));
  }

  /**
   * Rounding can hide a zero pivot in a large network. One step of inverse iteration from a random
   * force cannot miss it: this finds the unknown that moves most in a motion with no energy.
   */
  private OptionalInt loosest(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] force = new double[size];
    Arrays.setAll(
        force,
        id ->
            problem.unknowns().isActive(id)
                ? random.nextDouble(-1, 1) * Math.sqrt(stiffness[id])
                : 0);
    double[] motion = force.clone();
    matrix.solve(motion);
    if (Matrices.dot(force, motion) >= WEAK_MOTION * product(motion, motion)) {
      return OptionalInt.empty();
    }
    IntToDoubleFunction reach = id -> motion[id] * motion[id] * stiffness[id];
    return IntStream.range(0, size)
        .reduce(
            (one, other) -> reach.applyAsDouble(other) > reach.applyAsDouble(one) ? other : one);
  }
}
