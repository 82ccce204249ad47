package org.tiepoint.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tiepoint.api.Progress;

/** Names the steps of a run on standard error, once the run has proved to be long. */
final class ConsoleProgress implements Progress {
  private static final long QUIET_MILLIS = 5000;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private String current;
  private boolean loud;
  private boolean finished;
  private volatile boolean stopped;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void begin(String step) {
    if (current == null) {
      CompletableFuture.delayedExecutor(QUIET_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::speak);
    }
    current = step;
    if (loud) {
      speak();
    }
  }

  @Override
  public boolean cancelled() {
    return stopped;
  }

  /** The process is ending: by a signal, unless the command has finished. */
  synchronized void cancel() {
    if (!finished) {
      stopped = true;
      finished = true;
      err.println("tiepoint: interrupted; no output is left half written");
    }
  }

  synchronized void finish() {
    finished = true;
  }

  private synchronized void speak() {
    loud = true;
    if (!finished) {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      err.printf("[%3d s] %s%n", seconds, TextTable.printable(current));
    }
  }
}
