package org.fastspread.core.planning;

import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.support.Monitor;

/**
 * How the rows of a plan are simulated. The search never sees these replicates, but no row is
 * accepted that breaks its budget or its deadline on them.
 *
 * @param sampling of the recommended row
 * @param otherReplicates how many of those replicates each other row gets
 */
public record Reporting(Sampling sampling, int otherReplicates, RowSimulator simulator) {
  /** Simulates a policy in the very way that a user would repeat it. */
  public interface RowSimulator {
    RunResult run(Policy policy, Sampling sampling, boolean perNode, Monitor monitor);
  }
}
