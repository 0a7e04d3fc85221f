package org.fastspread.core.batch;

import java.util.function.Consumer;

/** Other machines that do the pieces of a {@link Batch}. Safe to share among threads. */
public interface Cluster {
  /** Work that this machine would finish in fewer seconds is not worth sending. */
  double leastSeconds();

  /**
   * Does the pieces, and gives their results to the sink in order, on this thread.
   *
   * @param checkpoint is called many times a second, and throws to cancel
   */
  <R> void run(Batch<R> batch, Pieces pieces, Consumer<R> sink, Runnable checkpoint);

  /**
   * Consecutive pieces of a batch.
   *
   * @param secondsEach about how long one takes on one core
   */
  record Pieces(long first, int count, double secondsEach) {}
}
