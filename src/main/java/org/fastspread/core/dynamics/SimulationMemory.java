package org.fastspread.core.dynamics;

/** The heap that a simulation needs, beyond the network itself, to within a factor of two. */
public final class SimulationMemory {
  /** Tables that all threads share: about 16 bytes for equal weights, and 48 for others. */
  private static final long SHARED_PER_LINK = 32;

  private static final long THREAD_PER_LINK = 8;
  private static final long THREAD_PER_NODE = 24;
  private static final long THREAD = 16_000;
  private static final long REPLICATE = 88;
  private static final long CURVE_PER_REPLICATE = Double.BYTES * Recording.SAMPLES + 56;
  private static final long TOTALS_PER_NODE = 3 * Double.BYTES;
  private static final long RECORDING_PER_NODE = Double.BYTES + Integer.BYTES;

  private SimulationMemory() {}

  /** Bytes for a run that keeps so many replicates, and their curve. */
  public static long bytes(
      long nodes, long links, int concurrency, int replicates, boolean perNode) {
    long threads = Math.min(concurrency, replicates);
    long recordings = Math.min(threads * Simulator.PER_NODE_BACKLOG, replicates);
    return SHARED_PER_LINK * links
        + threads * (THREAD + THREAD_PER_LINK * links + THREAD_PER_NODE * nodes)
        + REPLICATE * replicates
        + CURVE_PER_REPLICATE * Math.min(replicates, RunCollector.CURVE_REPLICATES)
        + (perNode ? nodes * (TOTALS_PER_NODE + RECORDING_PER_NODE * recordings) : 0);
  }
}
