package org.fastspread.core.dynamics.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Quota;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;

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
    return Quota.countAt(share, network.nodeCount());
  }

  /** The goal, with or without sizes. It takes a pass over the nodes. */
  public Quota quota() {
    return new Quota(network.nodeCount(), world.sizes(), coverage);
  }

  /** The parameters that a replicate may have: the draws, or else the scenario's own. */
  public List<Draw> possibleDraws() {
    return world.draws().isEmpty()
        ? List.of(new Draw(beta, world.speed(), world.background()))
        : world.draws();
  }

  /** The parameters of one replicate. */
  public Draw drawOf(long seed, long replicate) {
    List<Draw> draws = possibleDraws();
    if (draws.size() == 1) {
      return draws.get(0);
    }
    Dice dice = new Dice();
    dice.seed(seed, replicate, Dice.Purpose.DRAW);
    return draws.get(dice.nextInt(draws.size()));
  }

  public Scenario withBeta(double other) {
    return new Scenario(network, other, control, initial, coverage, maxTime, world);
  }

  public Scenario withMaxTime(double other) {
    return new Scenario(network, beta, control, initial, coverage, other, world);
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
    Network scaled =
        world.speed() == 1
            ? network
            : network
                .derived(LastRescaled.class, unused -> new LastRescaled())
                .get(network, world.speed());
    World unit = world.withRates(1, world.background()).withDraws(List.of());
    return new Scenario(scaled, beta, control, initial, coverage, maxTime, unit);
  }

  /** Whether the goal is a number of nodes: it is not where sizes decide when it is met. */
  public boolean countsNodes() {
    double[] sizes = world.sizes();
    return sizes == null || (coverage == 1 && Arrays.stream(sizes).allMatch(size -> size > 0));
  }

  /** The first key that takes the process, or its cost, beyond the paper's; speed does not. */
  public Optional<String> keyBeyondThePaper() {
    if (world.costs() != null) {
      return Optional.of("costProperty");
    }
    if (!countsNodes()) {
      return Optional.of("sizeProperty");
    }
    return world.background() > 0 ? Optional.of("background") : Optional.empty();
  }

  /** What the rule of these rounds may know. It goes by the estimates, not the draws. */
  public Briefing briefing(Rounds rounds) {
    return new Briefing(network, beta, world.withDraws(List.of()), initial, coverage, rounds);
  }

  /** Keeps a network at its latest speed, so that what is derived from it lasts between calls. */
  private static final class LastRescaled {
    private double speed;
    private @Nullable Network scaled;

    synchronized Network get(Network network, double wanted) {
      if (scaled == null || speed != wanted) {
        scaled = network.scaled(wanted);
        speed = wanted;
      }
      return scaled;
    }
  }
}
