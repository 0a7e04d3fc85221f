package org.fastspread.core.campaign.rule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fastspread.core.control.Briefing;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;

/**
 * What the rule's forecasts offer a planner. A plan stores the sites that come of it, so nothing
 * that is replayed depends on this class.
 */
public final class SiteScout {
  /** The number of ways to choose an opening. */
  public static final int WAYS = 3;

  private final Terrain terrain;

  public SiteScout(Briefing briefing) {
    terrain = new Terrain(briefing);
  }

  /** Works out the tables that scouts and the rule share, with progress and open to cancelling. */
  public static void prepare(Briefing briefing, Monitor monitor) {
    Terrain.travelTimes(briefing, monitor);
  }

  /** The sites of the first round, at least one if the purse allows, in one of several ways. */
  public int[] opening(Purse purse, int way) {
    Urgency usual = Urgency.of(terrain, 0, 1);
    double late = usual.lateAfter();
    double reach = usual.reach();
    Urgency urgency =
        switch (way) {
          case 0 -> new Urgency(late, reach, false, true, true);
          case 1 -> new Urgency(1.15 * late, 1.25 * reach, true, true, true);
          default -> new Urgency(late, reach / 2, true, false, true);
        };
    return choice(urgency, purse).sites();
  }

  /** For each site of the first round, the best other that its price pays for, or -1. */
  public int[] standIns(int[] sites) {
    return choice(Urgency.of(terrain, 0, 1), Purse.priceOf(sites, terrain.world)).standIns(sites);
  }

  private RoundChoice choice(Urgency urgency, Purse purse) {
    Belief belief = new Belief(terrain, History.EMPTY, terrain.time(0));
    return new RoundChoice(terrain, new Holdouts(terrain), belief, urgency, purse, true);
  }

  /** About the longest model time that a spread takes from one node to another. */
  public double longestTime() {
    return terrain.travel.span() / terrain.pace;
  }

  /** At most so many nodes that stand for those that the goal needs. One may come twice. */
  public int[] landmarks(int count) {
    return Arrays.stream(terrain.travel.landmarks()).limit(count).toArray();
  }

  /** So many nodes to survey, spread over the network. */
  public int[] lookouts(int count) {
    return IntStream.concat(
            Arrays.stream(terrain.travel.landmarks()),
            IntStream.range(0, terrain.network.nodeCount()))
        .distinct()
        .limit(count)
        .toArray();
  }

  /** At most so many candidates in ascending order: these sites, their neighbours, and far ones. */
  public int[] around(int[] sites, int count) {
    BitSet near = RoundChoice.around(terrain.network, sites);
    IntStream neighbours =
        Arrays.stream(terrain.preferred)
            .filter(near::get)
            .limit(Math.max(0, count / 2 - sites.length));
    IntStream far = Arrays.stream(terrain.travel.landmarks()).limit(count / 4);
    return IntStream.concat(
            IntStream.concat(Arrays.stream(sites), neighbours),
            IntStream.concat(far.filter(terrain.allowed::get), Arrays.stream(terrain.preferred)))
        .distinct()
        .limit(count)
        .sorted()
        .toArray();
  }
}
