package org.tiepoint.solver.dense.internal;

import java.util.List;
import org.tiepoint.api.Progress;
import org.tiepoint.api.solver.NormalMatrix;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.api.solver.TooLargeException;

/** The reference solver: it ignores the pattern and keeps the full matrix. */
public final class DenseSolver implements Solver {
  /** The factor, its inverse and the cofactors. */
  private static final int MATRICES = 3;

  @Override
  public NormalMatrix analyse(int size, List<int[]> cliques, Progress progress) {
    long entries = (long) size * size;
    long bytes = MATRICES * Double.BYTES * entries;
    // EJML keeps a matrix in one array.
    if (entries > Integer.MAX_VALUE || bytes > Runtime.getRuntime().maxMemory()) {
      throw new TooLargeException(bytes);
    }
    try {
      return new DenseMatrix(size, progress);
    } catch (OutOfMemoryError e) {
      TooLargeException refusal = new TooLargeException(bytes);
      refusal.initCause(e);
      throw refusal;
    }
  }
}
