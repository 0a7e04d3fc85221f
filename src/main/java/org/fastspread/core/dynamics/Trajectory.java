package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.model.Replicate;
import org.jspecify.annotations.Nullable;

/** Simulates one replicate after another on one thread, in slices so that it can be cancelled. */
interface Trajectory {
  void start(long seed, long index, @Nullable FlipListener listener);

  /** Does a few milliseconds of work at most. Returns the replicate if that ended it. */
  @Nullable Replicate advance();

  /** Advances to the end, and calls the checkpoint, which may throw, between slices. */
  default Replicate finish(Runnable checkpoint) {
    Replicate replicate = advance();
    while (replicate == null) {
      checkpoint.run();
      replicate = advance();
    }
    return replicate;
  }
}
