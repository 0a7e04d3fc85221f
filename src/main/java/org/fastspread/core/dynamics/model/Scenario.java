package org.fastspread.core.dynamics.model;

import java.util.List;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.Control;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.World;

/**
 * Everything that defines the process.
 *
 * @param beta the chance that the novel state wins a link's tick, in (0, 1]
 * @param initial the distinct nodes that start novel, in ascending order
 * @param coverage a replicate stops when this share of the nodes, or of their sizes, is novel, in
 *     (0, 1]
 * @param maxTime a replicate stops at this model time; infinite for no limit
 */
public record Scenario(
    Network network,
    double beta,
    Control control,
    int[] initial,
    double coverage,
    double maxTime,
    World world) {

  /** In the paper's own world. */
  public Scenario(
      Network network,
      double beta,
      Control control,
      int[] initial,
      double coverage,
      double maxTime) {
    this(network, beta, control, initial, coverage, maxTime, World.PLAIN);
  }

  /** From all original to all novel, with no time limit. */
  public static Scenario of(Network network, double beta, Control control) {
    return new Scenario(network, beta, control, new int[0], 1, Double.POSITIVE_INFINITY);
  }

  /**
   * The number of novel nodes at which a replicate stops, unless nodes have sizes: the least whose
   * share is the coverage.
   */
  public int goal() {
    return countAt(coverage);
  }

  /** The least number of nodes that make up a share. */
  public int countAt(double share) {
    double nodes = network.nodeCount();
    // The product can round to either side of a whole number, as 0.07 * 100 does.
    int count = (int) (share * nodes);
    return count / nodes >= share ? count : count + 1;
  }

  public Scenario withControl(Control other) {
    return new Scenario(network, beta, other, initial, coverage, maxTime, world);
  }

  public Scenario withWorld(World other) {
    return new Scenario(network, beta, control, initial, coverage, maxTime, other);
  }

  /**
   * The same process with the speed multiplied into the weights, for code that reads rates off the
   * network. Draws are left out, so the estimates stand for them.
   */
  public Scenario atUnitSpeed() {
    Network scaled = world.speed() == 1 ? network : network.scaled(world.speed());
    World unit = world.withRates(1, world.background()).withDraws(List.of());
    return new Scenario(scaled, beta, control, initial, coverage, maxTime, unit);
  }

  /** What the rule of these rounds may know. */
  public Briefing briefing(Control.Rounds rounds) {
    return new Briefing(network, beta, world, initial, coverage, rounds);
  }
}
