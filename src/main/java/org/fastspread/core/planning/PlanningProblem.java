package org.fastspread.core.planning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.stall.WeakCuts;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.Rankings;
import org.jspecify.annotations.Nullable;

/**
 * What policies are made for.
 *
 * @param scenario its control is ignored
 * @param allowed the nodes that the user can reach, in ascending order; null for all
 * @param maxRate the most that a policy may release per unit of time; infinite for no cap
 */
public record PlanningProblem(
    Scenario scenario, Partition communities, int @Nullable [] allowed, double maxRate) {

  /** Release anywhere, at any rate. */
  public static PlanningProblem of(Scenario scenario, Partition communities) {
    return new PlanningProblem(scenario, communities, null, Double.POSITIVE_INFINITY);
  }

  Network network() {
    return scenario.network();
  }

  int[] candidates() {
    return allowed != null ? allowed : IntStream.range(0, network().nodeCount()).toArray();
  }

  /**
   * Whether lasting control on these nodes is sure to reach the goal. A component that it misses
   * counts only if its initial nodes cannot die out.
   */
  static boolean surelyFinishes(Scenario scenario, int[] controlled) {
    Partition components = scenario.network().components();
    int[] novel = new int[components.count()];
    Arrays.stream(scenario.initial()).forEach(node -> novel[components.partOf(node)]++);
    Arrays.stream(controlled)
        .map(components::partOf)
        .forEach(part -> novel[part] = components.size(part));
    return IntStream.range(0, novel.length)
            .filter(part -> novel[part] >= (scenario.beta() == 1 ? 1 : components.size(part)))
            .map(components::size)
            .sum()
        >= scenario.goal();
  }

  Rankings rankings() {
    return new Rankings(network(), candidates());
  }

  /** The chance that a single release dies out on a large network. */
  double lossChance() {
    return (1 - scenario.beta()) / scenario.beta();
  }

  /** Feedback with this threshold acts only when no link joins a novel and an original node. */
  double lightestWeight() {
    return WeakCuts.lightestWeight(network());
  }

  /** Surely no more than any boundary of a connected network. */
  double lightestCut(Monitor monitor) {
    return WeakCuts.floor(network(), monitor);
  }

  /** The nodes that must still turn. No policy that releases only at original nodes costs more. */
  int missing() {
    return scenario.goal() - scenario.initial().length;
  }

  /** A typical rate of the network. */
  public double meanStrength() {
    return network().linkCount() == 0 ? 1 : 2 * network().totalWeight() / network().nodeCount();
  }

  /** A power of ten so far above any boundary that releases at this rate are all but instant. */
  double instantRate() {
    double above = 20 * Math.max(network().totalWeight(), meanStrength());
    return StrictMath.pow(10, Math.ceil(StrictMath.log10(above)));
  }

  /** The highest rate or threshold that a policy gets. */
  double highestRate() {
    return Double.isFinite(maxRate) ? maxRate : instantRate();
  }

  /** Enough for two lasting releases per community, but for no more than a quarter of the nodes. */
  double sensibleBudget() {
    double lasting = Math.min(2.0 * communities.count(), scenario.goal() / 4.0);
    return Digits.up(Math.max(lasting / (1 - lossChance()), 1.5 * leastCost()), 2);
  }

  /** More than it takes to release at every node. */
  double ampleBudget() {
    return 2 * Math.max(scenario.goal(), leastCost());
  }

  /** The budget to search at. One that pays for every missing node leaves only speed to seek. */
  double toSearch(double budget) {
    return budget >= missing() ? ampleBudget() : budget;
  }

  double leastCost() {
    return LeastCost.of(scenario);
  }
}
