package org.fastspread.core.campaign.rule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.World;

/** What the rule works out from the briefing, once. Times are in the unit of its travel times. */
final class Terrain {
  /** The rule assumes that a spread gains ground, even at a β at which it does not. */
  private static final double LEAST_BETA = 0.55;

  private static final int LANDMARKS_FOR_DISTANCE = 48;

  private record PreferredOrder(int[] nodes) {}

  final Briefing briefing;
  final Network network;
  final World world;
  final TravelTimes travel;
  final BitSet allowed = new BitSet();

  /** The allowed nodes, shuffled so that strong and cheap ones tend to come first. */
  final int[] preferred;

  /** The chance that a lone novel node dies out. That of k nodes is its k-th power. */
  final double loss;

  /** The travel time that a spread makes up in one unit of model time. */
  final double pace;

  final double cheapest;

  Terrain(Briefing briefing) {
    this.briefing = briefing;
    network = briefing.network();
    world = briefing.world();
    travel = travelTimes(briefing, Monitor.NONE);
    double beta = Math.max(LEAST_BETA, briefing.beta());
    loss = (1 - beta) / beta;
    // A front on a path moves at 2β − 1, and a leaf is taken at β.
    pace = world.speed() * (3 * beta - 1) / 2 / travel.unit();
    Arrays.stream(briefing.rounds().candidates(network)).forEach(allowed::set);
    int[] order =
        world.costs() == null
            ? network.derived(PreferredOrder.class, same -> new PreferredOrder(order())).nodes
            : order();
    preferred = Arrays.stream(order).filter(allowed::get).toArray();
    cheapest = world.cheapest(preferred);
  }

  /** From the network's cache, or else worked out now. */
  static TravelTimes travelTimes(Briefing briefing, Monitor monitor) {
    return briefing.coverage() == 1
        ? TravelTimes.remote(briefing.network(), monitor)
        : TravelTimes.typical(briefing.network(), briefing.world().sizes(), monitor);
  }

  private int[] order() {
    return Scramble.order(
        network.nodeCount(),
        node -> Scramble.share(node) * world.cost(node) / network.strength(node));
  }

  double time(int round) {
    return briefing.rounds().rounds().get(round).time();
  }

  /** Whether a round is given money or sites of its own. */
  boolean hasMoney(int round) {
    return briefing.rounds().rounds().get(round).allowance(world).amount() > 0;
  }

  /** The landmarks, and then every allowed node. */
  IntStream landmarksFirst() {
    return IntStream.concat(Arrays.stream(travel.landmarks()), Arrays.stream(preferred));
  }

  boolean wantsAll() {
    return briefing.coverage() == 1;
  }

  /** Roughly the travel time between any two nodes, from how their times to landmarks differ. */
  double between(int node, int other) {
    float[] first = travel.from(node);
    float[] second = travel.from(other);
    float most = 0;
    for (int k = 0; k < Math.min(first.length, LANDMARKS_FOR_DISTANCE); k++) {
      most = Math.max(most, Math.abs(first[k] - second[k]));
    }
    return node == other ? 0 : Math.max(most, ownTime(other));
  }

  /** The travel time to a node whose neighbours are all novel. */
  double ownTime(int node) {
    return Math.min(
        TravelTimes.NEVER, (1 + TravelTimes.CAUTION) / network.strength(node) / travel.unit());
  }

  /** What is left of a travel time that has run for a while. Never nothing: it may be overdue. */
  static double remaining(double time, double elapsed) {
    return elapsed == 0 ? time : Math.max(time - elapsed, time * time / (time + elapsed) / 3);
  }
}
