package org.tiepoint.api.solver;

/**
 * A symmetric, positive semidefinite matrix N of fixed pattern. It is filled, factored and used,
 * and may then be cleared and filled again. Column arrays are in ascending order and lie within one
 * of the cliques given to {@link Solver#analyse}.
 */
public interface NormalMatrix {
  /** Sets every entry to zero and discards the factor. */
  void clear();

  /**
   * Adds A'A.
   *
   * @param design A by rows, {@code columns.length} numbers to a row
   */
  void add(int[] columns, double[] design);

  /**
   * Factors the matrix, stiffening it where it is singular or nearly so: if the pivot of unknown k
   * is less than {@code tolerance * stiffness[k]}, then {@code stiffness[k]} is added to N(k, k).
   * The other methods refer to the stiffened matrix.
   *
   * @return the unknowns that were stiffened, in ascending order
   */
  int[] factor(double[] stiffness, double tolerance);

  /** Replaces each right-hand side b by the solution of N x = b. */
  void solve(double[]... rightHandSides);

  /** Computes the inverse on the pattern. {@link #solve} stays usable. */
  Cofactors invert();

  /** Entries of the inverse. Safe for use by several threads, until the matrix is cleared. */
  @FunctionalInterface
  interface Cofactors {
    /** The full square block of the inverse on these unknowns, by rows. */
    double[] block(int... columns);
  }
}
