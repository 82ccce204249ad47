package org.tiepoint.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.api.solver.TooLargeException;
import org.tiepoint.solver.dense.internal.DenseSolver;
import org.tiepoint.solver.sparse.internal.SparseSolver;

/** The sparse solver on problems with deep trees, wide fronts and dense rows. */
class SparseSolverTest {
  private static final double TOLERANCE = 1e-10;

  @Test
  void agreesWithTheDenseSolver() {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = new Problem(400, seed).grid(0, 10, 13).scatter(20 * seed, 9).hold(385, 400);
      NormalMatrix.Cofactors dense = factored(problem, new DenseSolver()).invert();
      NormalMatrix.Cofactors sparse = factored(problem, new SparseSolver()).invert();
      for (int[] clique : problem.cliques) {
        int[] part = IntStream.of(clique).filter(k -> k % 3 != 1).toArray();
        assertArrayEquals(dense.block(clique), sparse.block(clique), 1e-11);
        assertArrayEquals(dense.block(part), sparse.block(part), 1e-11);
      }
    }
  }

  @Test
  void resultsDoNotDependOnTheNumberOfThreads() {
    Problem problem = withDenseRows();
    NormalMatrix one = factored(problem, new SparseSolver(1));
    NormalMatrix many = factored(problem, new SparseSolver(5));
    NormalMatrix.Cofactors expected = one.invert();
    NormalMatrix.Cofactors actual = many.invert();
    for (int[] clique : problem.cliques) {
      assertArrayEquals(expected.block(clique), actual.block(clique));
    }
    double[] x = problem.stiffness();
    double[] y = problem.stiffness();
    one.solve(x);
    many.solve(new double[problem.size], y, problem.stiffness());
    assertArrayEquals(x, y);
  }

  @Test
  void referenceStationDatumParametersAndCoordinateSet() {
    checkAgainstDirectSolves(withDenseRows());
  }

  /** A cube has enough fill, at a small size, for nested dissection to be chosen. */
  @Test
  void dissectedCube() {
    int side = 17;
    Problem problem = new Problem(3 * side * side * side, 7).hold(0, 3);
    for (int layer = 0; layer < side; layer++) {
      problem.grid(layer * side * side, side, side);
    }
    for (int point = side * side; point < side * side * side; point++) {
      problem.vector(point - side * side, point);
    }
    checkAgainstDirectSolves(problem);
  }

  @Test
  void longTraverseAndManyHeldUnknowns() {
    checkAgainstDirectSolves(new Problem(150_000, 8).grid(0, 1, 20_000).hold(59_997, 150_000));
  }

  /** Rounding errors grow with the square of the network's size over the datum points' distance. */
  @Test
  void findsTheDefectOfAFreeTrilateration() {
    for (int[] shape : new int[][] {{80, 80}, {10, 300}}) {
      Problem problem = trilateration(shape[0], shape[1]);
      NormalMatrix matrix = problem.matrix(new SparseSolver(), Progress.NONE);
      assertEquals(3, matrix.factor(problem.stiffness(), TOLERANCE).length);
    }
  }

  @Test
  void refusesFillThatCannotFit() {
    int size = 500_000;
    Random random = new Random(9);
    // Each vertex is a point of 50 unknowns, tied to points anywhere: no ordering helps.
    List<int[]> cliques = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      IntStream points = random.ints(2, 0, size / 50).distinct().sorted();
      cliques.add(points.flatMap(p -> IntStream.range(50 * p, 50 * p + 50)).toArray());
    }
    TooLargeException refusal =
        assertThrows(
            TooLargeException.class,
            () -> new SparseSolver().analyse(size, cliques, Progress.NONE));
    assertTrue(refusal.bytesNeeded() > Runtime.getRuntime().maxMemory());
  }

  @Test
  void rejectsEntriesOffThePatternAndUseBeforeFactoring() {
    NormalMatrix matrix =
        new Problem(9, 10).grid(0, 1, 3).matrix(new SparseSolver(), Progress.NONE);
    assertThrows(IllegalArgumentException.class, () -> matrix.add(new int[] {0, 8}, new double[2]));
    assertThrows(IllegalStateException.class, matrix::invert);
  }

  private static Problem withDenseRows() {
    int points = 2500;
    int datum = 3 * points;
    Problem problem = new Problem(datum + 2, 11).grid(0, 50, 50);
    for (int point = 1; point < points; point++) {
      problem.rows(1, 3 * point, 3 * point + 2, datum, datum + 1);
      if (point % 2 == 0) {
        problem.vector(0, point);
      }
    }
    return problem.rows(101, IntStream.range(0, datum).filter(k -> k / 3 % 13 == 0).toArray());
  }

  private static Problem trilateration(int rows, int width) {
    Random random = new Random(12);
    double[] xy = new double[2 * rows * width];
    Arrays.setAll(
        xy, k -> (k % 2 == 0 ? k / 2 % width : k / 2 / width) + 0.3 * random.nextDouble());
    Problem problem = new Problem(xy.length, 12);
    for (int[] line : new Problem(0, 12).grid(0, rows, width).cliques) {
      int a = 2 * line[0] / 3;
      int b = 2 * line[3] / 3;
      double dx = xy[b] - xy[a];
      double dy = xy[b + 1] - xy[a + 1];
      problem.block(new int[] {a, a + 1, b, b + 1}, new double[] {-dx, -dy, dx, dy});
    }
    return problem;
  }

  private static NormalMatrix factored(Problem problem, Solver solver) {
    NormalMatrix matrix = problem.matrix(solver, Progress.NONE);
    assertEquals(0, matrix.factor(problem.stiffness(), TOLERANCE).length);
    return matrix;
  }

  /** Sampled columns of the inverse must satisfy N x = e, and hold the selected cofactors. */
  private static void checkAgainstDirectSolves(Problem problem) {
    NormalMatrix matrix = factored(problem, new SparseSolver());
    NormalMatrix.Cofactors cofactors = matrix.invert();
    for (int sample = 0; sample <= 8; sample++) {
      int[] clique = problem.cliques.get(sample * (problem.cliques.size() - 1) / 8);
      double[] unit = new double[problem.size];
      unit[clique[0]] = 1;
      double[] column = unit.clone();
      matrix.solve(column);
      assertArrayEquals(unit, problem.times(column), 1e-9);
      double[] block = cofactors.block(clique);
      for (int i = 0; i < clique.length; i++) {
        assertEquals(column[clique[i]], block[i], 1e-10 * block[0]);
      }
    }
  }
}
