package org.tiepoint.solver.sparse.internal;

import org.tiepoint.api.solver.TooLargeException;

/** Refuses work that the heap cannot hold. */
final class Heap {
  private Heap() {}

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
