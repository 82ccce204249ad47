package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Real;

/**
 * Blocks that share private parameters; most often one block with none. Linearised, it is a few
 * whitened rows e = A dx + w on some of the solver's columns, and perhaps some exact rows.
 */
public final class Cluster {
  private static final int[] NONE = {};

  /** An exact row that keeps less of its terms' size than this is an identity. */
  private static final double CANCELLED = 1e-9;

  private final List<Block> blocks;
  private final int[] privates;
  private int[] columns = NONE;
  private DMatrixRMaj design;
  private double[] misclosure;
  private Elimination elimination;
  private List<ExactRow> exact = List.of();

  /** What a linearisation has changed, from least to most. */
  public enum Change {
    MISCLOSURES,
    DESIGN,
    PATTERN
  }

  Cluster(List<Block> blocks, int... privates) {
    this.blocks = List.copyOf(blocks);
    this.privates = privates.length == 0 ? NONE : privates;
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** In ascending order. They only ever grow. */
  public int[] columns() {
    return columns;
  }

  /** A, with the private parameters eliminated. */
  public DMatrixRMaj design() {
    return design;
  }

  /** w, with the private parameters eliminated. */
  public double[] misclosure() {
    return misclosure;
  }

  public Optional<Elimination> elimination() {
    return Optional.ofNullable(elimination);
  }

  public List<ExactRow> exact() {
    return exact;
  }

  /** The sum of the squared misclosures. */
  public double cost() {
    return Matrices.dot(misclosure, misclosure);
  }

  /** The sum of the squares in one of its columns, before any elimination. */
  public double weight(int position) {
    return squares(design, position)
        + (elimination == null ? 0 : squares(elimination.coupling(), position));
  }

  /** Its own entries of a vector over all columns. */
  public double[] gather(double[] vector) {
    double[] own = new double[columns.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = vector[columns[i]];
    }
    return own;
  }

  /** The whitened residuals after these corrections. */
  public double[] residuals(double[] corrections) {
    double[] residuals = Matrices.times(design, gather(corrections));
    Matrices.addTo(residuals, 1, misclosure);
    return residuals;
  }

  Change linearise(Unknowns unknowns) {
    List<List<Real>> rows = new ArrayList<>(blocks.size());
    int[] before = columns;
    int count = 0;
    for (Block block : blocks) {
      List<Real> own = evaluate(block, unknowns);
      rows.add(own);
      count += block.rows();
    }
    DMatrixRMaj previous = design;
    design = new DMatrixRMaj(count, columns.length);
    misclosure = new double[count];
    DMatrixRMaj privateDesign =
        privates.length == 0 ? null : new DMatrixRMaj(count, privates.length);
    exact = List.of();
    int top = 0;
    for (int i = 0; i < blocks.size(); i++) {
      whiten(blocks.get(i), rows.get(i), top, privateDesign);
      addExact(blocks.get(i), rows.get(i), unknowns);
      top += blocks.get(i).rows();
    }
    if (privateDesign != null) {
      elimination =
          Elimination.of(
              privates,
              privateDesign,
              design,
              misclosure,
              id -> undetermined(unknowns.parameter(id)));
    }
    if (columns.length > before.length) {
      return Change.PATTERN;
    }
    boolean same = previous != null && exact.isEmpty() && Arrays.equals(previous.data, design.data);
    return same ? Change.MISCLOSURES : Change.DESIGN;
  }

  /** Follows the shared corrections with its own, and returns the largest change in sigmas. */
  double follow(double[] corrections, double[] residuals, double[] privateCorrections) {
    double largest =
        elimination == null ? 0 : elimination.substitute(gather(corrections), privateCorrections);
    for (int row = 0; row < residuals.length; row++) {
      largest = Math.max(largest, Math.abs(residuals[row] - misclosure[row]));
    }
    int top = 0;
    for (Block block : blocks) {
      largest = Math.max(largest, block.follow(residuals, top));
      top += block.rows();
    }
    return largest;
  }

  /** The rows of a block. Their free variables join the columns. */
  private List<Real> evaluate(Block block, Unknowns unknowns) {
    List<Real> rows = block.linearise(unknowns);
    int[] found = NONE;
    int count = 0;
    for (Real row : rows) {
      double sum = row.value();
      for (int i = 0; i < row.size(); i++) {
        int id = row.variableAt(i);
        sum += row.derivativeAt(i);
        if (unknowns.isCoordinate(id)) {
          unknowns.touch(id);
        }
        if (id >= 0
            && id < Unknown.FIRST_PRIVATE
            && !unknowns.isHeld(id)
            && Arrays.binarySearch(columns, id) < 0) {
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count + 8);
          found[count++] = id;
        }
      }
      if (!Double.isFinite(sum)) {
        throw block.notANumber();
      }
    }
    if (count > 0) {
      int[] all = Arrays.copyOf(columns, columns.length + count);
      System.arraycopy(found, 0, all, columns.length, count);
      columns = distinct(all, all.length);
    }
    return rows;
  }

  /** The first so many ids, each once and in ascending order. The array is spoilt. */
  static int[] distinct(int[] ids, int count) {
    Arrays.sort(ids, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (kept == 0 || ids[i] != ids[kept - 1]) {
        ids[kept++] = ids[i];
      }
    }
    return Arrays.copyOf(ids, kept);
  }

  private void whiten(Block block, List<Real> rows, int top, DMatrixRMaj privateDesign) {
    DMatrixRMaj t = block.whitening().regular();
    for (int j = 0; j < rows.size(); j++) {
      Real row = rows.get(j);
      for (int i = 0; i < t.numRows; i++) {
        misclosure[top + i] += t.unsafe_get(i, j) * row.value();
      }
      for (int term = 0; term < row.size(); term++) {
        boolean isPrivate = row.variableAt(term) >= Unknown.FIRST_PRIVATE;
        int position = Arrays.binarySearch(isPrivate ? privates : columns, row.variableAt(term));
        if (position >= 0) {
          DMatrixRMaj into = isPrivate ? privateDesign : design;
          for (int i = 0; i < t.numRows; i++) {
            into.data[(top + i) * into.numCols + position] +=
                t.unsafe_get(i, j) * row.derivativeAt(term);
          }
        } else if (isPrivate) {
          throw misuse(block, "uses a private parameter that it did not use at first");
        }
      }
    }
  }

  /** Each exact row is scaled so that its misclosure is in metres, if it concerns coordinates. */
  private void addExact(Block block, List<Real> rows, Unknowns unknowns) {
    DMatrixRMaj e = block.whitening().exact();
    for (int i = 0; i < e.numRows; i++) {
      double[] weights = Matrices.part(e, i, 0, 1, e.numCols).data;
      Real row = Real.chain(0, weights, rows.toArray(Real[]::new));
      double value = 0;
      double terms = 0;
      for (int j = 0; j < weights.length; j++) {
        value += weights[j] * rows.get(j).value();
        terms += Math.abs(weights[j]) * norm(rows.get(j), id -> id >= 0);
      }
      if (norm(row, id -> id >= Unknown.FIRST_PRIVATE) > CANCELLED * terms) {
        throw misuse(block, "has a condition with no variance on a private parameter");
      }
      double whole = norm(row, id -> id >= 0);
      if (whole > CANCELLED * terms) {
        double ofCoordinates = norm(row, unknowns::isCoordinate);
        double scale = ofCoordinates > CANCELLED * whole ? ofCoordinates : whole;
        double[] coefficients =
            Arrays.stream(columns).mapToDouble(id -> row.derivative(id) / scale).toArray();
        exact = exact.isEmpty() ? new ArrayList<>() : exact;
        exact.add(new ExactRow(block.source(), columns, coefficients, value / scale));
      }
    }
  }

  private static double norm(Real row, IntPredicate variables) {
    double sum = 0;
    for (int i = 0; i < row.size(); i++) {
      sum += variables.test(row.variableAt(i)) ? row.derivativeAt(i) * row.derivativeAt(i) : 0;
    }
    return Math.sqrt(sum);
  }

  private static double squares(DMatrixRMaj matrix, int column) {
    double sum = 0;
    for (int row = 0; row < matrix.numRows; row++) {
      sum += matrix.unsafe_get(row, column) * matrix.unsafe_get(row, column);
    }
    return sum;
  }

  private static InputException undetermined(Unknown parameter) {
    return new InputException(
        parameter.source(),
        "the observations do not determine " + parameter.name() + "; add some, or hold it");
  }

  private static InputException misuse(Block block, String fault) {
    return new InputException(
        block.source(),
        "%s cannot be adjusted: '%s' of bundle %s %s"
            .formatted(block, block.author().id(), block.author().bundle(), fault));
  }
}
