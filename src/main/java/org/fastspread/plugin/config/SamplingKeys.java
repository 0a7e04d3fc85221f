package org.fastspread.plugin.config;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.fastspread.core.dynamics.model.Sampling;

/** The keys that choose the replicates. */
public final class SamplingKeys {
  public static final List<String> NAMES =
      List.of("replicates", "firstReplicate", "randomSeed", "concurrency");

  /** The most replicates of a run that is streamed or summarised. */
  public static final int MAX_REPLICATES = 100_000_000;

  /** The most replicates of a run that is stored. */
  public static final int MAX_STORED_REPLICATES = 1_000_000;

  /** JavaScript keeps integers below this whole. */
  public static final long SAFE_INTEGERS = 1L << 53;

  private static final int MAX_CONCURRENCY = 256;

  private SamplingKeys() {}

  public static Sampling read(Config config, ControlContext setting, int maxReplicates) {
    int replicates = (int) config.integer("replicates", 1, maxReplicates, 200);
    long first = config.integer("firstReplicate", 0, SAFE_INTEGERS - 1, 0);
    return new Sampling(setting.seed(), first, replicates, setting.concurrency());
  }

  /** The given seed, or a drawn one. Read it once per call. */
  public static long seed(Config config) {
    long drawn = ThreadLocalRandom.current().nextLong(SAFE_INTEGERS);
    return config.integer("randomSeed", Long.MIN_VALUE, Long.MAX_VALUE, drawn);
  }

  public static int concurrency(Config config) {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MAX_CONCURRENCY);
    return (int) config.integer("concurrency", 1, MAX_CONCURRENCY, cores);
  }
}
