package org.tiepoint.core.internal.normals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Source;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.core.internal.problem.ExactRow;
import org.tiepoint.core.internal.problem.Matrices;

/**
 * Takes the springs out of the stiffened matrix N' and puts exact conditions in, without touching
 * its factor, so that neither makes it dense.
 *
 * <p>U has a column for each spring and each condition. With Y = N'⁻¹U and K = U'Y - diag(I, 0),
 * the cofactors are Q = N'⁻¹ - Y K⁻¹ Y'.
 */
public final class Border {
  /** A condition that keeps less than this of its cofactor depends on the earlier ones. */
  private static final double DEPENDENT = 1e-12;

  private final StiffenedNormals normals;
  private final int springs;
  private final List<ExactRow> rows = new ArrayList<>();
  private final List<double[]> responses;
  private final int[] independent;
  private final DMatrixRMaj inverse;

  /**
   * Borders a matrix whose null space the conditions fix.
   *
   * @param springResponses from {@link StiffenedNormals#responses}, for all the springs
   */
  public Border(
      StiffenedNormals normals, List<double[]> springResponses, List<ExactRow> conditions) {
    this.normals = normals;
    springs = springResponses.size();
    responses = new ArrayList<>(springResponses);
    for (int spring : normals.springs()) {
      rows.add(
          new ExactRow(
              Source.NONE,
              new int[] {spring},
              new double[] {Math.sqrt(normals.stiffness()[spring])},
              0));
    }
    List<double[]> all = conditions.stream().map(row -> row.dense(normals.size())).toList();
    normals.solve(all);
    independent =
        independent(
            Matrices.of(all.size(), all.size(), (i, j) -> conditions.get(i).dot(all.get(j))));
    for (int i : independent) {
      rows.add(conditions.get(i));
      responses.add(all.get(i));
    }
    inverse = invert(normals.energy(springResponses, false));
  }

  /** The number of conditions that do not follow from the others. */
  public int rank() {
    return independent.length;
  }

  /** The corrections, for the same conditions with their current misclosures. */
  public double[] corrections(List<ExactRow> conditions) {
    double[] misclosures = new double[rows.size()];
    for (int i = 0; i < independent.length; i++) {
      misclosures[springs + i] = conditions.get(independent[i]).misclosure();
    }
    double[] corrections = normals.rightHandSide();
    normals.solve(List.of(corrections));
    correct(corrections, misclosures);
    return corrections;
  }

  /** Replaces each vector f by Q f. */
  public void multiply(List<double[]> vectors) {
    normals.solve(vectors);
    vectors.forEach(vector -> correct(vector, new double[rows.size()]));
  }

  /** Q on the pattern of the normal matrix. */
  public Function<int[], DMatrixRMaj> cofactors() {
    NormalMatrix.Cofactors stiffened = normals.invert();
    List<double[]> weighted = Matrices.combine(responses, inverse);
    return columns -> {
      int size = columns.length;
      DMatrixRMaj block =
          DMatrixRMaj.wrap(size, size, size == 0 ? new double[0] : stiffened.block(columns));
      if (!responses.isEmpty()) {
        DMatrixRMaj left = Matrices.of(size, rows.size(), (i, k) -> weighted.get(k)[columns[i]]);
        DMatrixRMaj right = Matrices.of(size, rows.size(), (i, k) -> responses.get(k)[columns[i]]);
        CommonOps_DDRM.subtractEquals(block, Matrices.timesTranspose(left, right));
      }
      return block;
    };
  }

  private void correct(double[] solution, double[] misclosures) {
    double[] violations = new double[rows.size()];
    Arrays.setAll(violations, i -> rows.get(i).dot(solution) + misclosures[i]);
    double[] forces = Matrices.times(inverse, violations);
    for (int i = 0; i < forces.length; i++) {
      Matrices.addTo(solution, -forces[i], responses.get(i));
    }
  }

  /** K⁻¹. Among the springs, K = S - I would cancel; it equals -S⁻¹ Z'NZ, which does not. */
  private DMatrixRMaj invert(DMatrixRMaj energy) {
    int size = rows.size();
    DMatrixRMaj k = Matrices.of(size, size, (i, j) -> rows.get(i).dot(responses.get(j)));
    double[] scale = IntStream.range(0, size).mapToDouble(i -> Math.sqrt(k.get(i, i))).toArray();
    DMatrixRMaj corner =
        Matrices.times(Matrices.inverse(Matrices.part(k, 0, 0, springs, springs)), energy);
    Covariance.Entries entries =
        (i, j) ->
            i < springs && j < springs
                ? -corner.get(i, j) - corner.get(j, i)
                : k.get(i, j) + k.get(j, i);
    DMatrixRMaj scaled =
        Matrices.inverse(
            Matrices.of(size, size, (i, j) -> entries.get(i, j) / 2 / scale[i] / scale[j]));
    return Matrices.of(size, size, (i, j) -> scaled.get(i, j) / scale[i] / scale[j]);
  }

  /** The rows that Gaussian elimination of their Gram matrix leaves standing. */
  private static int[] independent(DMatrixRMaj gram) {
    int size = gram.numRows;
    double[] before = IntStream.range(0, size).mapToDouble(i -> gram.get(i, i)).toArray();
    IntStream.Builder kept = IntStream.builder();
    for (int k = 0; k < size; k++) {
      if (gram.get(k, k) > DEPENDENT * before[k]) {
        kept.add(k);
        for (int i = k + 1; i < size; i++) {
          double factor = gram.get(i, k) / gram.get(k, k);
          for (int j = k + 1; j < size; j++) {
            gram.add(i, j, -factor * gram.get(k, j));
          }
        }
      }
    }
    return kept.build().toArray();
  }
}
