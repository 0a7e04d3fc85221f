package org.fastspread.plugin.cluster;

import java.util.stream.LongStream;
import org.fastspread.core.batch.Cluster.Pieces;

/** Cuts consecutive pieces into Spark's tasks. The cut never changes a result. */
final class TaskSizes {
  /** A shorter task spends too much of its time on being scheduled. */
  private static final double LEAST_SECONDS = 0.1;

  /** A longer task holds progress back, and is much to lose with a worker. */
  private static final double MOST_SECONDS = 3;

  /** Taken for pieces whose pace was not measured. */
  private static final double USUAL_SECONDS_EACH = 0.005;

  private static final int TASKS_PER_CORE = 8;

  private TaskSizes() {}

  /**
   * The first index of each task, and then the end. The tasks shrink towards the end, so that the
   * cores finish together (guided self-scheduling: Polychronopoulos and Kuck, 1987).
   */
  static long[] bounds(Pieces pieces, int cores) {
    double count = pieces.count();
    double each = pieces.secondsEach() > 0 ? pieces.secondsEach() : USUAL_SECONDS_EACH;
    double least = Math.min(LEAST_SECONDS / each, count / cores);
    double most = Math.min(MOST_SECONDS / each, count / cores / TASKS_PER_CORE);
    long end = pieces.first() + pieces.count();
    LongStream.Builder bounds = LongStream.builder();
    for (long at = pieces.first(); at < end; ) {
      bounds.add(at);
      double size = Math.max(least, Math.min(most, (end - at) / (2.0 * cores)));
      at += Math.max(1, Math.round(size));
    }
    return bounds.add(end).build().toArray();
  }
}
