package org.fastspread.core.planning.stall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.MinimumCut;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Quota;

/**
 * Looks for a {@link Stall}. A long wait needs a light boundary, so it tries the states in which
 * nothing is novel, or one island, or all but one, or either side of the lightest cut.
 */
final class StallSearch {
  /** A wait of so many mean times is either rare, or would have raised the mean. */
  private static final double LONG = 10;

  /** A stall that can add no more than this share to the mean time is not worth a word. */
  private static final double NEGLIGIBLE = 0.01;

  private final Scenario scenario;
  private final Network network;
  private final double time;
  private final Quota quota;
  private final LastingControl control;
  private final BitSet initial = new BitSet();

  /**
   * Sums over a set of nodes.
   *
   * @param units its part of the goal
   * @param sites where the control may ever release
   * @param tries releases that are sure to be made
   * @param rate the lasting open-loop rate
   */
  private record NodeSums(int nodes, long units, int initial, int sites, int tries, double rate) {
    static final NodeSums EMPTY = new NodeSums(0, 0, 0, 0, 0, 0);

    NodeSums plus(NodeSums other, int sign) {
      return new NodeSums(
          nodes + sign * other.nodes,
          units + sign * other.units,
          initial + sign * other.initial,
          sites + sign * other.sites,
          tries + sign * other.tries,
          Math.max(0, rate + sign * other.rate));
    }
  }

  /** A state: its original side, which nodes those are, and its boundary. */
  private record Standstill(NodeSums original, IntPredicate isOriginal, double boundary) {}

  StallSearch(Scenario scenario, double time) {
    this.scenario = scenario;
    this.time = time;
    network = scenario.network();
    quota = scenario.quota();
    control = LastingControl.of(scenario);
    Arrays.stream(scenario.initial()).forEach(initial::set);
  }

  Optional<Stall> worst(Monitor monitor) {
    NodeSums all = NodeSums.EMPTY;
    for (int node = 0; node < network.nodeCount(); node++) {
      all = all.plus(side(node), 1);
    }
    NodeSums whole = all;
    List<Standstill> states = new ArrayList<>(List.of(new Standstill(whole, node -> true, 0)));
    double limit = 1 / (LONG * time * scenario.beta() * scenario.world().speed());
    if (WeakCuts.lightestWeight(network) < limit || network.components().count() > 1) {
      addIslands(WeakCuts.below(network, limit), whole, states, monitor);
    }
    return states.stream()
        .filter(state -> matters(state, whole))
        .max(Comparator.comparingDouble(state -> chance(state) * delay(state)))
        .map(this::stall);
  }

  private void addIslands(WeakCuts cuts, NodeSums whole, List<Standstill> states, Monitor monitor) {
    int[] island = cuts.island();
    NodeSums[] sides = new NodeSums[cuts.links().size];
    Arrays.fill(sides, NodeSums.EMPTY);
    for (int node = 0; node < island.length; node++) {
      sides[island[node]] = sides[island[node]].plus(side(node), 1);
    }
    for (int k = 0; k < sides.length && sides.length > 1; k++) {
      int own = k;
      addBoth(sides[k], node -> island[node] == own, cuts.links().strengths[k], whole, states);
    }
    if (sides.length > 3 && network.components().count() == 1) {
      MinimumCut cut = WeakCuts.lightest(cuts.links(), monitor);
      NodeSums side = NodeSums.EMPTY;
      for (int member : cut.side()) {
        side = side.plus(sides[member], 1);
      }
      IntPredicate inside = node -> Arrays.binarySearch(cut.side(), island[node]) >= 0;
      addBoth(side, inside, cut.value(), whole, states);
    }
  }

  private static void addBoth(
      NodeSums side,
      IntPredicate inside,
      double boundary,
      NodeSums whole,
      List<Standstill> states) {
    states.add(new Standstill(side, inside, boundary));
    states.add(new Standstill(whole.plus(side, -1), inside.negate(), boundary));
  }

  private NodeSums side(int node) {
    return new NodeSums(
        1,
        quota.units(node),
        initial.get(node) ? 1 : 0,
        control.sites().get(node) ? 1 : 0,
        control.tries()[node],
        control.rates()[node]);
  }

  /** Where nothing can ever happen again the replicate ends, and counts as a failure. */
  private boolean matters(Standstill state, NodeSums whole) {
    NodeSums novel = whole.plus(state.original, -1);
    boolean possible =
        novel.nodes == 0 || novel.initial + novel.sites > 0 || scenario.world().background() > 0;
    return possible
        && novel.units < quota.needed()
        && escapeRate(state) > 0
        && delay(state) > LONG * time
        && chance(state) * delay(state) > NEGLIGIBLE * time;
  }

  private double delay(Standstill state) {
    return Math.min(1 / escapeRate(state), scenario.maxTime());
  }

  private double escapeRate(Standstill state) {
    NodeSums original = state.original;
    double boundary = scenario.world().speed() * state.boundary;
    ClosedLoop loop = ClosedLoop.of(scenario.control());
    double released =
        loop == null || original.sites == 0
            ? original.rate
            : loop.rate(network.nodeCount() - original.nodes, network.nodeCount(), boundary);
    return scenario.beta() * boundary + released + scenario.world().background() * original.nodes;
  }

  /** Every initial node and every sure release on the original side must have died out. */
  private double chance(Standstill state) {
    double loss = Math.min(1, (1 - scenario.beta()) / scenario.beta());
    return StrictMath.pow(loss, state.original.initial)
        * StrictMath.pow(1 - control.success() * (1 - loss), state.original.tries);
  }

  private Stall stall(Standstill state) {
    int example =
        IntStream.range(0, network.nodeCount()).filter(state.isOriginal).findFirst().orElseThrow();
    return new Stall(chance(state), delay(state), state.original.nodes, network.id(example));
  }
}
