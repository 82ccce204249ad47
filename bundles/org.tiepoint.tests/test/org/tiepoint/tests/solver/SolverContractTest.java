package org.tiepoint.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.api.solver.TooLargeException;
import org.tiepoint.solver.dense.internal.DenseSolver;
import org.tiepoint.solver.sparse.internal.SparseSolver;

/** Every solver against an LU inverse of the same matrix. */
class SolverContractTest {
  private static final double TOLERANCE = 1e-10;

  static Stream<Solver> solvers() {
    return Stream.of(new DenseSolver(), new SparseSolver());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void heldGrid(Solver solver) {
    check(solver, new Problem(363, 1).grid(0, 11, 11).hold(0, 3), 0);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void disconnectedFreePartsAndUntouchedUnknowns(Solver solver) {
    check(solver, new Problem(250, 2).grid(0, 6, 7).grid(42, 1, 30).hold(216, 246), 3 + 3 + 4);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void star(Solver solver) {
    Problem problem = new Problem(300, 3);
    for (int point = 1; point < 100; point++) {
      problem.vector(0, point).vector(0, point);
    }
    check(solver, problem, 3);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void oneLargeCliqueOfTooFewRows(Solver solver) {
    check(solver, new Problem(210, 4).rows(150, IntStream.range(0, 210).toArray()), 60);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void randomPatterns(Solver solver) {
    for (int seed = 1; seed <= 40; seed++) {
      int size = 3 * seed;
      check(solver, new Problem(size, seed).scatter(size / 2, 2 + seed % 7).hold(0, size), 0);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void emptyProblemAndEmptyClique(Solver solver) {
    check(solver, new Problem(0, 5), 0);
    check(solver, new Problem(2, 5).rows(0).rows(0, 0, 1), 2);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void stopsWhenCancelled(Solver solver) {
    AtomicBoolean stop = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void begin(String step) {
            assertFalse(step.isBlank());
          }

          @Override
          public boolean cancelled() {
            return stop.get();
          }
        };
    Problem problem = new Problem(300, 6).grid(0, 10, 10);
    NormalMatrix matrix = problem.matrix(solver, progress);
    stop.set(true);
    assertThrows(CancellationException.class, () -> matrix.factor(problem.stiffness(), TOLERANCE));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void refusesWhatCannotFit(Solver solver) {
    int size = 400_000;
    List<int[]> clique = List.of(IntStream.range(0, size).toArray());
    TooLargeException refusal =
        assertThrows(TooLargeException.class, () -> solver.analyse(size, clique, Progress.NONE));
    assertTrue(refusal.bytesNeeded() >= 4L * size * size);
  }

  /** Checks the second use of the matrix, so that whatever the first leaves behind shows. */
  private static void check(Solver solver, Problem problem, int defect) {
    NormalMatrix matrix = problem.matrix(solver, Progress.NONE);
    matrix.factor(problem.stiffness(), TOLERANCE);
    matrix.invert();
    matrix.clear();
    int[] stiffened = problem.fill(matrix).factor(problem.stiffness(), TOLERANCE);
    assertEquals(defect, stiffened.length);
    assertArrayEquals(Arrays.stream(stiffened).sorted().toArray(), stiffened);
    NormalMatrix.Cofactors cofactors = matrix.invert();
    if (problem.size == 0) {
      matrix.solve(new double[0]);
      return;
    }
    DMatrixRMaj inverse = problem.normals(stiffened);
    assertTrue(CommonOps_DDRM.invert(inverse));
    double limit = 1e-9 * CommonOps_DDRM.elementMaxAbs(inverse);
    List<int[]> wanted = new ArrayList<>(problem.cliques);
    IntStream.range(0, problem.size).forEach(k -> wanted.add(new int[] {k}));
    for (int[] clique : wanted) {
      int n = clique.length;
      double[] expected = new double[n * n];
      Arrays.setAll(expected, i -> inverse.get(clique[i / n], clique[i % n]));
      assertArrayEquals(expected, cofactors.block(clique), limit);
    }
    for (int count : new int[] {1, 37}) {
      double[][] units = new double[count][problem.size];
      for (int i = 0; i < count; i++) {
        units[i][7 * i % problem.size] = 1;
      }
      matrix.solve(units);
      for (int i = 0; i < count; i++) {
        assertArrayEquals(
            CommonOps_DDRM.extractColumn(inverse, 7 * i % problem.size, null).data,
            units[i],
            limit);
      }
    }
  }
}
