package org.fastspread.core.campaign.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.control.Dispatcher;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.UnionFind;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.History;

/**
 * The rare ways in which a campaign goes wrong, which a few hundred simulations do not show.
 *
 * <p>An <em>enclave</em> is a set of nodes that the goal needs, and that the spread takes far
 * longer to enter than the campaign lasts. If every release in it dies out, the campaign stalls, or
 * fails if there is no way in. To find that chance, the campaign is followed along the history in
 * which every survey finds the enclave empty. Other histories add to it, so it is a low estimate.
 */
public final class StallRisk {
  private static final int MOST_ENCLAVES = 16;

  /**
   * One way to go wrong.
   *
   * @param nodes the enclave, in ascending order
   * @param delay the mean time until the spread enters it by itself; infinite if it never does
   */
  public record Mishap(int[] nodes, double delay, double chance) {}

  private final Scenario scenario;
  private final double usualTime;
  private final List<Mishap> enclaves = new ArrayList<>();

  StallRisk(Scenario scenario, double usualTime) {
    this.scenario = scenario;
    this.usualTime = usualTime;
    Network network = scenario.network();
    int[] all = IntStream.range(0, network.nodeCount()).toArray();
    double restart = 1 / (scenario.world().background() * all.length);
    if (restart >= FinishTimes.STALL * usualTime) {
      enclaves.add(new Mishap(all, restart, 0));
    }
    Partition parts = separate(network);
    double spare = (1 - scenario.coverage()) * size(all);
    IntStream.range(0, parts.count() > 1 ? parts.count() : 0)
        .filter(part -> size(parts.members(part)) > spare || scenario.coverage() == 1)
        .mapToObj(part -> new Mishap(parts.members(part), delay(parts, part), 0))
        .filter(enclave -> enclave.delay >= FinishTimes.STALL * usualTime)
        .sorted(Comparator.comparingDouble(enclave -> -enclave.delay))
        .limit(MOST_ENCLAVES)
        .forEach(enclaves::add);
  }

  /** For each enclave, and for the whole network, the chance that it is left empty. */
  public List<Mishap> mishaps(Rounds campaign) {
    Dispatcher dispatcher = new Dispatcher(scenario.briefing(campaign));
    return enclaves.stream()
        .map(each -> new Mishap(each.nodes, each.delay, chance(campaign, dispatcher, each.nodes)))
        .toList();
  }

  double total(Rounds campaign) {
    return Math.min(1, mishaps(campaign).stream().mapToDouble(Mishap::chance).sum());
  }

  private double chance(Rounds campaign, Dispatcher dispatcher, int[] nodes) {
    int nodeCount = scenario.network().nodeCount();
    BitSet seen = new BitSet();
    int[] surveyed = campaign.surveyed();
    (surveyed == null ? IntStream.range(0, nodeCount) : Arrays.stream(surveyed)).forEach(seen::set);
    BitSet novel = (BitSet) seen.clone();
    Arrays.stream(nodes).forEach(novel::clear);
    List<History.Happening> events = new ArrayList<>();
    long releases = 0;
    for (int round = 0; round < campaign.rounds().size(); round++) {
      if (campaign.surveysBefore(round)) {
        events.add(new History.Survey(campaign.surveyTime(round), seen, novel));
        events.sort(Comparator.comparingDouble(History.Happening::time));
      }
      int[] sites = dispatcher.sites(round, new History(events));
      events.add(new History.Release(campaign.rounds().get(round).time(), sites));
      releases += within(nodes, sites);
    }
    double sum = 0;
    List<Draw> draws = scenario.possibleDraws();
    for (Draw draw : draws) {
      double lost = loss(draw.beta(), nodes.length);
      sum +=
          StrictMath.pow(1 - campaign.success() * (1 - lost), (double) releases)
              * StrictMath.pow(lost, (double) within(nodes, scenario.initial()));
    }
    return sum / draws.size();
  }

  private static long within(int[] sorted, int[] nodes) {
    return Arrays.stream(nodes).filter(node -> Arrays.binarySearch(sorted, node) >= 0).count();
  }

  /** The chance that one novel node among so many dies out: the gambler's ruin. */
  private static double loss(double beta, int size) {
    double ratio = Math.min(0.999, (1 - beta) / beta);
    return 1 - (1 - ratio) / (1 - StrictMath.pow(ratio, size));
  }

  private double size(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(scenario.world()::size).sum();
  }

  /** Joins two parts as long as the links between them are crossed in good time. */
  private Partition separate(Network network) {
    double enough = 1 / (FinishTimes.STALL * usualTime * crossingRate());
    UnionFind joined = new UnionFind(network.nodeCount());
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<Long, Double> between = new HashMap<>();
      for (int node = 0; node < network.nodeCount(); node++) {
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          long from = joined.find(node);
          int to = joined.find(network.neighbours()[arc]);
          double weight = network.weights()[arc];
          if (from < to
              && (weight >= enough
                  || between.merge(from * network.nodeCount() + to, weight, Double::sum)
                      >= enough)) {
            joined.join(node, to);
            changed = true;
          }
        }
      }
    }
    return joined.partition();
  }

  /** Lasting crossings for each unit of weight and of time. */
  private double crossingRate() {
    return (2 * scenario.beta() - 1) * scenario.world().speed();
  }

  private double delay(Partition parts, int part) {
    Network network = scenario.network();
    double weight = 0;
    for (int node : parts.members(part)) {
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        weight += parts.partOf(network.neighbours()[arc]) == part ? 0 : network.weights()[arc];
      }
    }
    return 1 / (weight * crossingRate() + scenario.world().background() * parts.size(part));
  }
}
