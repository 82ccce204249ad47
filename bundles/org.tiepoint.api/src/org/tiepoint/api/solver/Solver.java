package org.tiepoint.api.solver;

import java.util.List;
import org.tiepoint.api.Progress;

/** Solves normal equations. An extension of {@code org.tiepoint.api.solvers}; sees numbers only. */
public interface Solver {
  /**
   * Prepares an all-zero matrix.
   *
   * @param size the number of unknowns, which may be zero
   * @param cliques sets of unknowns, each in ascending order. An entry of the matrix can be filled,
   *     and its cofactor asked for, if it is on the diagonal or one clique holds its row and
   *     column.
   * @throws TooLargeException if the job cannot fit into memory
   */
  NormalMatrix analyse(int size, List<int[]> cliques, Progress progress);
}
