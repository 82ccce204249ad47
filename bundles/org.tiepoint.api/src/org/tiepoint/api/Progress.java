package org.tiepoint.api;

import java.util.concurrent.CancellationException;

/** Receives word of a long job, and can stop it. May be called from any thread. */
public interface Progress {
  /** Ignores all reports and never cancels. */
  Progress NONE = step -> {};

  /** Reports that a step begins, in words for the user. */
  void begin(String step);

  /** Whether the user has asked to stop. */
  default boolean cancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the user has asked to stop. */
  default void checkCancelled() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }
}
