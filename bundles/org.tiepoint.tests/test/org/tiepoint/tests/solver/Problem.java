package org.tiepoint.tests.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;

/** A seeded design matrix in blocks, whose pattern is like that of some kind of network. */
final class Problem {
  final int size;
  final List<int[]> cliques = new ArrayList<>();
  private final List<int[]> columns = new ArrayList<>();
  private final List<double[]> designs = new ArrayList<>();
  private final Random random;

  Problem(int size, long seed) {
    this.size = size;
    random = new Random(seed);
  }

  /** Points of three unknowns, tied to their neighbours by differences: the defect is three. */
  Problem grid(int firstPoint, int rows, int width) {
    for (int i = 0; i < rows * width; i++) {
      boolean east = i % width + 1 < width;
      boolean north = i / width + 1 < rows;
      int point = firstPoint + i;
      if (east) {
        vector(point, point + 1);
      }
      if (north) {
        vector(point, point + width);
      }
      if (east && north) {
        vector(point, point + width + 1);
      }
    }
    return this;
  }

  /** The difference of two points, with a full weight matrix. */
  Problem vector(int from, int to) {
    double[] design = new double[18];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        design[6 * i + j] = (i == j ? 1.5 : 0) + random.nextDouble() - 0.5;
        design[6 * i + j + 3] = -design[6 * i + j];
      }
    }
    int a = 3 * Math.min(from, to);
    int b = 3 * Math.max(from, to);
    return block(new int[] {a, a + 1, a + 2, b, b + 1, b + 2}, design);
  }

  /** So many rows of random numbers. */
  Problem rows(int rows, int... unknowns) {
    return block(unknowns, random.doubles((long) rows * unknowns.length, -1, 1).toArray());
  }

  /** Cliques of random unknowns. */
  Problem scatter(int count, int largest) {
    for (int i = 0; i < count; i++) {
      int length = 1 + random.nextInt(largest);
      int[] unknowns = random.ints(length, 0, size).distinct().sorted().toArray();
      rows(1 + random.nextInt(3), unknowns);
    }
    return this;
  }

  /** A unit diagonal on these unknowns, without a clique. */
  Problem hold(int from, int to) {
    for (int k = from; k < to; k++) {
      columns.add(new int[] {k});
      designs.add(new double[] {1});
    }
    return this;
  }

  Problem block(int[] unknowns, double[] design) {
    cliques.add(unknowns);
    columns.add(unknowns);
    designs.add(design);
    return this;
  }

  NormalMatrix matrix(Solver solver, Progress progress) {
    return fill(solver.analyse(size, cliques, progress));
  }

  NormalMatrix fill(NormalMatrix matrix) {
    for (int b = 0; b < columns.size(); b++) {
      matrix.add(columns.get(b), designs.get(b));
    }
    return matrix;
  }

  /** The diagonal of N, or one where that is zero. */
  double[] stiffness() {
    double[] diagonal = new double[size];
    for (int b = 0; b < columns.size(); b++) {
      int[] unknowns = columns.get(b);
      double[] design = designs.get(b);
      for (int i = 0; i < design.length; i++) {
        diagonal[unknowns[i % unknowns.length]] += design[i] * design[i];
      }
    }
    return Arrays.stream(diagonal).map(d -> d == 0 ? 1 : d).toArray();
  }

  /** N, with these unknowns stiffened. */
  DMatrixRMaj normals(int[] stiffened) {
    DMatrixRMaj normals = new DMatrixRMaj(size, size);
    for (int b = 0; b < columns.size(); b++) {
      int[] unknowns = columns.get(b);
      double[] design = designs.get(b);
      int n = unknowns.length;
      for (int i = 0; i < design.length; i++) {
        for (int j = 0; j < n; j++) {
          normals.add(unknowns[i % n], unknowns[j], design[i] * design[i - i % n + j]);
        }
      }
    }
    double[] stiffness = stiffness();
    for (int k : stiffened) {
      normals.add(k, k, stiffness[k]);
    }
    return normals;
  }

  /** N x, without forming N. */
  double[] times(double[] x) {
    double[] product = new double[size];
    for (int b = 0; b < columns.size(); b++) {
      int[] unknowns = columns.get(b);
      double[] design = designs.get(b);
      for (int row = 0; row < design.length; row += unknowns.length) {
        double sum = 0;
        for (int j = 0; j < unknowns.length; j++) {
          sum += design[row + j] * x[unknowns[j]];
        }
        for (int j = 0; j < unknowns.length; j++) {
          product[unknowns[j]] += design[row + j] * sum;
        }
      }
    }
    return product;
  }
}
