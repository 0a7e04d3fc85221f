package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;

/** The control of one replicate: its rates in the current state, and the node that it hits. */
final class Actuator {
  private final Population population;
  private final World world;
  private final int nodeCount;
  private final @Nullable ClosedLoop loop;
  private final @Nullable Selector selector;

  /** 1 if the boundary counts against the level, and 0 if not. */
  private final double feedback;

  /** The only nodes that the control can act on; none is marked if it may act anywhere. */
  private final boolean[] sites;

  private final int siteCount;
  private final SumTree onOriginalNodes;
  private NodeRates rates = Timetable.NOTHING;
  private double paid;
  private double spending;
  private int originalSites;
  private double level;

  Actuator(Scenario scenario, Timetable timetable, Population population) {
    Network network = scenario.network();
    this.population = population;
    world = scenario.world();
    nodeCount = network.nodeCount();
    loop = ClosedLoop.of(scenario.control());
    selector = loop == null ? null : loop.targeting().selector(network);
    feedback = loop != null && loop.feedback() ? 1 : 0;
    int[] nodes = loop == null ? timetable.nodes() : loop.targeting().allowed();
    sites = new boolean[nodeCount];
    siteCount = nodes == null ? nodeCount : nodes.length;
    if (nodes != null) {
      Arrays.stream(nodes).forEach(node -> sites[node] = true);
    }
    onOriginalNodes = new SumTree(timetable.widestStep());
  }

  /** All nodes are original. */
  void reset() {
    originalSites = siteCount;
    if (selector != null) {
      selector.reset();
    }
  }

  /** Puts open-loop rates in force. */
  void apply(NodeRates stepRates) {
    rates = stepRates;
    paid = 0;
    spending = 0;
    onOriginalNodes.clear();
    for (int k = 0; k < rates.nodes().length; k++) {
      paid += rates.rates()[k];
      spending += rates.rates()[k] * world.cost(rates.nodes()[k]);
      onOriginalNodes.set(k, population.isNovel(rates.nodes()[k]) ? 0 : rates.rates()[k]);
    }
  }

  /** Sets the closed-loop level for the current state. */
  void adjust() {
    level = loop != null && hasTarget() ? loop.level().at(population.novelCount(), nodeCount) : 0;
  }

  /** Follows a flip, and says whether it gave a closed loop its only target or took its last. */
  boolean flipped(int node, int state) {
    if (selector != null) {
      selector.flipped(node, state == 1);
    }
    return sites[node] && siteFlipped(node, state);
  }

  private boolean siteFlipped(int node, int state) {
    originalSites -= 2 * state - 1;
    int k = Arrays.binarySearch(rates.nodes(), node);
    if (k >= 0) {
      onOriginalNodes.set(k, (1 - state) * rates.rates()[k]);
    }
    return loop != null && originalSites == 1 - state;
  }

  /** Whether some node that the control ever acts on is original. */
  boolean hasTarget() {
    return originalSites > 0;
  }

  /** The threshold that feedback is holding the boundary to, or 0. */
  double threshold() {
    return feedback * level;
  }

  /** The closed-loop rate, all of which falls on an original node. */
  double closedRate(double boundary) {
    double rate = level - feedback * boundary;
    return rate > 0 ? rate : 0;
  }

  /** The open-loop rate that falls on original nodes. */
  double openRate() {
    return onOriginalNodes.total();
  }

  /** The open-loop rate on all nodes. */
  double paidRate() {
    return paid;
  }

  /** What that costs per unit of time. */
  double spending() {
    return spending;
  }

  /** The node of an introduction, while the rate on original nodes is positive. */
  int target(Dice dice) {
    return selector != null
        ? selector.select(population, dice)
        : rates.nodes()[onOriginalNodes.find(dice.nextDouble() * onOriginalNodes.total())];
  }
}
