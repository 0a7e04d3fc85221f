package org.fastspread.core.dynamics;

/** The heap that a simulation needs, beyond the network itself. */
public final class SimulationMemory {
  private SimulationMemory() {}

  /** Bytes for a run that keeps its replicates and curve, which is the most that any mode needs. */
  public static long bytes(
      long nodes, long links, int concurrency, int replicates, boolean perNode) {
    long threads = Math.min(concurrency, replicates);
    long curve =
        Math.min(replicates, RunCollector.CURVE_REPLICATES) * (4L * Recording.SAMPLES + 56);
    long byNode = perNode ? nodes * (24 + 12 * threads * Simulator.PER_NODE_BACKLOG) : 0;
    return 16 * links + threads * 48 * nodes + 96L * replicates + curve + byNode;
  }
}
