package org.tiepoint.solver.sparse.internal;

import org.tiepoint.api.solver.TooLargeException;

/** Estimates the heap that a matrix needs, and refuses work that cannot fit. */
final class Heap {
  /** The objects and array headers of a front. */
  private static final int PER_FRONT = 250;

  /** The four indices that are kept for each row of a front. */
  private static final int PER_ROW = 4 * Integer.BYTES;

  /** The header of a row of the factor, its padding and the reference to it. */
  private static final int PER_UNKNOWN = 24;

  /** A value, a cofactor, and a share of the index that a supervariable's rows have in common. */
  private static final int PER_ENTRY = 2 * Double.BYTES + 2;

  /** Subtrees shrink fast with depth, so further threads add little. */
  private static final int MOST_SUBTREES = 3;

  private Heap() {}

  /** The least for one clique: triangles of N, its factor and its inverse, and a square front. */
  static long forClique(long size) {
    return 3 * Double.BYTES * EliminationTree.entries(size, 0) + Double.BYTES * size * size;
  }

  /** What the matrix keeps, and the square fronts that an inversion holds at one time. */
  static long forMatrix(Supernodes nodes, Pattern pattern, int threads) {
    long kept = (long) PER_ENTRY * pattern.entries() + (long) PER_UNKNOWN * pattern.size();
    long[] peak = new long[nodes.count()];
    long aside = 0;
    for (int s = nodes.count() - 1; s > 0; s--) {
      kept += Double.BYTES * EliminationTree.entries(nodes.width(s), nodes.boundary(s));
      kept += PER_FRONT + (long) PER_ROW * (nodes.width(s) + nodes.boundary(s));
      int parent = nodes.parent(s);
      peak[s] = Math.max(peak[s], square(nodes, s));
      // A front is dropped as soon as its costliest child, the first one here, has been started.
      boolean costliest = peak[parent] == 0;
      long withParent = square(nodes, parent) + (costliest ? square(nodes, s) : peak[s]);
      peak[parent] = Math.max(peak[parent], Math.max(withParent, peak[s]));
      aside = Math.max(aside, costliest ? 0 : withParent);
    }
    return kept + peak[0] + Math.min(threads - 1, MOST_SUBTREES) * aside;
  }

  private static long square(Supernodes nodes, int supernode) {
    long rows = nodes.width(supernode) + nodes.boundary(supernode);
    return Double.BYTES * rows * rows;
  }

  static void require(long bytes) {
    if (bytes > free()) {
      // What counts as used may be garbage.
      System.gc();
      if (bytes > free()) {
        throw new TooLargeException(bytes);
      }
    }
  }

  /** Runs a step whose need was estimated, in case others have taken the room since. */
  static void guard(long bytes, Runnable step) {
    try {
      step.run();
    } catch (OutOfMemoryError e) {
      TooLargeException refusal = new TooLargeException(bytes);
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
