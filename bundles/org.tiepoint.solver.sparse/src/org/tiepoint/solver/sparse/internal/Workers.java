package org.tiepoint.solver.sparse.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.tiepoint.api.Progress;

/** The threads of one matrix. They are daemons, and end by themselves when idle. */
final class Workers {
  /** The floating-point operations below which waking a thread costs more than it saves. */
  private static final double WORTH_SHARING = 2e6;

  private final ForkJoinPool pool;
  private final Progress progress;

  Workers(int threads, Progress progress) {
    pool = new ForkJoinPool(threads);
    this.progress = progress;
  }

  Progress progress() {
    return progress;
  }

  /**
   * Runs independent tasks, which may call this method in turn. All have ended when it returns or
   * throws.
   *
   * @param work roughly the floating-point operations of all the tasks
   */
  void forEach(int count, double work, IntConsumer task) {
    if (count < 2 || work < WORTH_SHARING || pool.getParallelism() == 1) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    } else if (ForkJoinTask.getPool() == pool) {
      share(count, task);
    } else {
      pool.invoke(ForkJoinTask.adapt(() -> share(count, task)));
    }
  }

  private void share(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable loop =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            progress.checkCancelled();
            task.accept(i);
          }
        };
    Deque<ForkJoinTask<?>> forked = new ArrayDeque<>();
    for (int i = 1; i < Math.min(count, pool.getParallelism()); i++) {
      forked.push(ForkJoinTask.adapt(loop).fork());
    }
    try {
      loop.run();
    } finally {
      next.set(count);
      forked.forEach(ForkJoinTask::quietlyJoin);
    }
    forked.forEach(ForkJoinTask::join);
  }
}
