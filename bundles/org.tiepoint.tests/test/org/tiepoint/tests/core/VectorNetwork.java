package org.tiepoint.tests.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Project;

/** A seeded network of correlated vector sessions, with its truth, as text and as matrices. */
public final class VectorNetwork {
  private final Random random;
  private final List<Xyz> truth = new ArrayList<>();
  private final List<Xyz> start = new ArrayList<>();
  private final List<int[]> lines = new ArrayList<>();
  private final int perSession;
  private final DMatrixRMaj covariance;
  private final DMatrixRMaj root;
  private double[] observed;

  /** Joins each point with the next three, in sessions of so many vectors. */
  public VectorNetwork(long seed, int points, int perSession) {
    random = new Random(seed);
    this.perSession = perSession;
    for (int i = 0; i < points; i++) {
      Geodetic place =
          new Geodetic(
              0.9 + 2e-3 * random.nextDouble(),
              0.3 + 3e-3 * random.nextDouble(),
              500 * random.nextDouble());
      truth.add(Ellipsoid.GRS80.cartesian(place));
      start.add(truth.get(i).plus(Xyz.of(random.doubles(3, -0.02, 0.02).toArray())));
      for (int step = 1; step <= 3; step++) {
        lines.add(new int[] {i, (i + step) % points});
      }
    }
    int size = 3 * lines.size();
    root = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = i - i % (3 * perSession); j <= i; j++) {
        root.set(
            i, j, i == j ? random.nextDouble(0.002, 0.004) : random.nextDouble(-0.0015, 0.0015));
      }
    }
    covariance = CommonOps_DDRM.multTransB(root, root, null);
    remeasure();
  }

  /** Draws new noise. */
  public void remeasure() {
    double[] normal = DoubleStream.generate(random::nextGaussian).limit(root.numRows).toArray();
    observed = CommonOps_DDRM.mult(root, new DMatrixRMaj(normal), null).data;
    for (int i = 0; i < observed.length; i++) {
      int[] line = lines.get(i / 3);
      observed[i] += truth.get(line[1]).minus(truth.get(line[0])).get(i % 3);
    }
  }

  /** Three values for each vector; a test may spoil them. */
  public double[] observed() {
    return observed;
  }

  public Xyz truth(int point) {
    return truth.get(point);
  }

  /** Puts the current values into a project that was read from {@link #text}. */
  public Project measured(Project project) {
    List<Measurement> all = project.getNetworks().get(0).getMeasurements();
    IntStream.range(0, all.size())
        .forEach(i -> all.get(i).setValues(Arrays.copyOfRange(observed, 3 * i, 3 * i + 3)));
    return project;
  }

  /** The points P0, P1 and so on, and the vectors; no constraint. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < start.size(); i++) {
      Xyz at = start.get(i);
      text.append("point P%d x = %s m y = %s m z = %s m\n".formatted(i, at.x(), at.y(), at.z()));
    }
    for (int first = 0; first < lines.size(); first += perSession) {
      int end = Math.min(lines.size(), first + perSession);
      text.append("group {\n");
      for (int i = first; i < end; i++) {
        text.append(
            "vector P%d P%d : %s %s %s m\n"
                .formatted(
                    lines.get(i)[0],
                    lines.get(i)[1],
                    observed[3 * i],
                    observed[3 * i + 1],
                    observed[3 * i + 2]));
      }
      DMatrixRMaj own = CommonOps_DDRM.extract(covariance, 3 * first, 3 * end, 3 * first, 3 * end);
      text.append("covariance = ").append(Arrays.toString(own.data)).append(" m2\n}\n");
    }
    return text.toString();
  }

  /**
   * The textbook solution with inner constraints over these points; for one point, that fixes it.
   */
  public Textbook solve(int... datum) {
    DMatrixRMaj design = new DMatrixRMaj(observed.length, 3 * start.size());
    double[] reduced = observed.clone();
    for (int i = 0; i < observed.length; i++) {
      int[] line = lines.get(i / 3);
      design.set(i, 3 * line[0] + i % 3, -1);
      design.set(i, 3 * line[1] + i % 3, 1);
      reduced[i] -= start.get(line[1]).minus(start.get(line[0])).get(i % 3);
    }
    DMatrixRMaj conditions = new DMatrixRMaj(design.numCols, 3);
    Arrays.stream(datum)
        .forEach(
            point ->
                IntStream.range(0, 3).forEach(axis -> conditions.set(3 * point + axis, axis, 1e5)));
    return Textbook.of(design, covariance, reduced, conditions);
  }

  Xyz start(int point) {
    return start.get(point);
  }
}
