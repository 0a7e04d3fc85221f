package org.fastspread.core.batch;

import java.util.function.Consumer;

/** Other machines that do the pieces of a {@link Batch}. Safe to share among threads. */
public interface Cluster {
  /** Whether these pieces are worth sending, when so many threads could do them here. */
  boolean pays(Pieces rest, int threads);

  /**
   * Does the pieces, and gives their results to the sink in order, on this thread.
   *
   * @param checkpoint is called many times a second, and throws to cancel
   */
  <R> void run(Batch<R> batch, Pieces pieces, Consumer<R> sink, Runnable checkpoint);

  /**
   * Consecutive pieces of a batch.
   *
   * @param secondsEach about how long one takes on one core; 0 before any has been tried
   */
  record Pieces(long first, int count, double secondsEach) {
    /** So many of these pieces, after skipping some. */
    public Pieces part(int skipped, int size) {
      return new Pieces(first + skipped, size, secondsEach);
    }
  }
}
