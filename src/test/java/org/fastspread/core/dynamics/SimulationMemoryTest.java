package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.dynamics.Scenarios.feedback;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

class SimulationMemoryTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** All that a run allocates on one thread. With two replicates, little of it is garbage. */
  private static long allocated(Network network, boolean perNode) {
    network.components();
    long before = THREADS.getCurrentThreadAllocatedBytes();
    Simulator.of(Scenario.of(network, 0.8, feedback(network.maxStrength())))
        .run(new Sampling(1, 0, 2, 1), perNode, Monitor.NONE);
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  @Test
  void theEstimateIsWithinAFactorOfTwoOfWhatARunAllocates() {
    for (Network network :
        List.of(
            Generators.path(70_000),
            Generators.barabasiAlbert(20_000, 5, 1),
            Generators.complete(400),
            Scenarios.randomNetwork(1000, 0.2, -3, 3, new SplittableRandom(1)))) {
      // Loads the classes. A scaled copy then has none of the tables yet.
      allocated(network, true);
      for (boolean perNode : new boolean[] {false, true}) {
        long estimate =
            SimulationMemory.bytes(network.nodeCount(), network.linkCount(), 1, 2, perNode);
        assertThat(allocated(network.scaled(2), perNode)).isBetween(estimate / 2, 2 * estimate);
      }
    }
  }
}
