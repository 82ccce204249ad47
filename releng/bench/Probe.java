import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;

/** Measures the solver inside a run, for the benchmark. It prints one number. */
final class Probe {
  private static final Tiepoint TIEPOINT =
      new Tiepoint(Extensions.onClassPath(Probe.class.getClassLoader(), new Diagnostics()));

  private Probe() {}

  /** The arguments are "factor" or "covariances", and the stem of a pair of DNA files. */
  public static void main(String[] args) throws IOException {
    Project project =
        TIEPOINT.read(
            List.of(Path.of(args[1] + ".stn"), Path.of(args[1] + ".msr")),
            Map.of(),
            new Diagnostics());
    System.out.println(
        "factor".equals(args[0]) ? factor(project.getNetworks().get(0)) : covariances(project));
  }

  /**
   * The largest relative difference between the selected inverse and direct solves, at 30 points.
   */
  private static double covariances(Project project) {
    Result result = TIEPOINT.adjust(project, new Diagnostics(), Progress.NONE);
    double worst = 0;
    for (int index : new Random(1).ints(30, 1, result.points().size()).toArray()) {
      PointResult point = result.points().get(index);
      Vector at = result.solution().of(point.station());
      Covariance direct = result.solution().covariance(List.of(at.x(), at.y(), at.z()));
      for (int i = 0; i < 9; i++) {
        worst =
            Math.max(
                worst,
                Math.abs(direct.get(i / 3, i % 3) - point.covariance().get(i / 3, i % 3))
                    / direct.sigma(i / 3)
                    / direct.sigma(i % 3));
      }
    }
    return worst;
  }

  /** The seconds of the best of three factorisations. It writes their matrix to normals.mtx. */
  private static double factor(Network network) throws IOException {
    Map<String, Integer> first = new HashMap<>();
    network.getPoints().forEach(point -> first.put(point.getName(), 3 * first.size()));
    List<int[]> cliques = new ArrayList<>(List.of(new int[] {0, 1, 2}));
    List<DMatrixRMaj> designs = new ArrayList<>(List.of(CommonOps_DDRM.diag(1e3, 1e3, 1e3)));
    for (Measurement vector : network.getMeasurements()) {
      cliques.add(
          Arrays.stream(vector.getPoints())
              .mapToInt(first::get)
              .sorted()
              .flatMap(i -> IntStream.range(i, i + 3))
              .toArray());
      designs.add(design(Covariance.ofTriangle(vector.getCovariance())));
    }
    int size = 3 * first.size();
    NormalMatrix matrix =
        TIEPOINT
            .extensions()
            .instance(ExtensionPoint.SOLVERS, "sparse", Solver.class, Source.NONE)
            .analyse(size, cliques, Progress.NONE);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(Path.of("normals.mtx")))) {
      out.println(
          "%%MatrixMarket matrix coordinate real symmetric\n"
              + size
              + " "
              + size
              + " "
              + (21 * cliques.size() - 15));
      for (int k = 0; k < cliques.size(); k++) {
        int[] columns = cliques.get(k);
        matrix.add(columns, designs.get(k).data);
        DMatrixRMaj part = CommonOps_DDRM.multTransA(designs.get(k), designs.get(k), null);
        for (int i = 0; i < columns.length; i++) {
          for (int j = 0; j <= i; j++) {
            out.println(columns[i] + 1 + " " + (columns[j] + 1) + " " + part.get(i, j));
          }
        }
      }
    }
    double[] stiffness = new double[size];
    Arrays.fill(stiffness, 1);
    return IntStream.range(0, 3)
        .mapToDouble(
            run -> {
              long start = System.nanoTime();
              matrix.factor(stiffness, 1e-10);
              return (System.nanoTime() - start) / 1e9;
            })
        .min()
        .orElseThrow();
  }

  /** The whitened equations of a vector. */
  private static DMatrixRMaj design(Covariance covariance) {
    DMatrixRMaj root = new DMatrixRMaj(3, 3);
    Arrays.setAll(root.data, i -> covariance.get(i / 3, i % 3));
    DecompositionFactory_DDRM.chol(3, true).decompose(root);
    TriangularSolver_DDRM.invertLower(root.data, 3);
    DMatrixRMaj design = new DMatrixRMaj(3, 6);
    Arrays.setAll(design.data, i -> (i % 6 < 3 ? -1 : 1) * root.get(i / 6, i % 3));
    return design;
  }
}
