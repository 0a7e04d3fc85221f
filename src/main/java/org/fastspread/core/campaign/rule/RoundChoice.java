package org.fastspread.core.campaign.rule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Purse;

/**
 * One round's choice. It first places sites among a sample of the candidates, and then, with the
 * penalty set to the scale that this achieved, tries their neighbours. Apart from reading the
 * history, its work does not grow with the network.
 */
final class RoundChoice {
  private static final int HOLDOUTS = 80;
  private static final int CANDIDATES = 112;
  private static final int MOST_HOLDOUTS = 512;
  private static final int MOST_CANDIDATES = 768;
  private static final int NEIGHBOURS = 12;
  private static final int THOROUGH_PASSES = 4;

  /** Beyond this many sites, exchanges gain too little for their work. */
  private static final int MOST_EXCHANGED = 64;

  private final Terrain terrain;
  private final Belief belief;
  private final Urgency urgency;
  private final Purse purse;
  private final boolean thorough;
  private final Holdout[] holdouts;
  private final int spare;
  private final BitSet candidates = new BitSet();

  /** A thorough choice looks at several times as many nodes. */
  RoundChoice(
      Terrain terrain,
      Holdouts forecaster,
      Belief belief,
      Urgency urgency,
      Purse purse,
      boolean thorough) {
    this.terrain = terrain;
    this.belief = belief;
    this.urgency = urgency;
    this.purse = purse;
    this.thorough = thorough;
    double most = Math.min(purse.amount() / terrain.cheapest, terrain.briefing.rounds().maxSites());
    int wanted =
        thorough ? MOST_HOLDOUTS : (int) Math.min(MOST_HOLDOUTS, Math.max(HOLDOUTS, 3 * most));
    holdouts = forecaster.of(belief, wanted, terrain.wantsAll() ? urgency.reach() : 0);
    int sampled =
        holdouts.length < wanted || terrain.wantsAll()
            ? terrain.travel.landmarks().length
            : holdouts[holdouts.length - 1].landmark + 1;
    spare = (int) ((1 - terrain.briefing.coverage()) * sampled);
    Arrays.stream(holdouts).mapToInt(h -> h.node).filter(this::isOpen).forEach(candidates::set);
    int room =
        (thorough ? MOST_CANDIDATES : CANDIDATES * wanted / HOLDOUTS) - candidates.cardinality();
    for (int k = 0; k < terrain.preferred.length && room > 0; k++) {
      int node = terrain.preferred[k];
      if (isOpen(node) && !candidates.get(node)) {
        candidates.set(node);
        room--;
      }
    }
  }

  int[] sites() {
    if (holdouts.length == 0) {
      return toppedUp(new int[0]);
    }
    Penalty rough = urgency.penalty(terrain, holdouts, spare);
    SiteSearch search = search(candidates, rough, new int[0]);
    search.fill(purse);
    int[] sites = search.sites();
    if (sites.length <= MOST_EXCHANGED) {
      for (int pass = 0; pass < (thorough ? THOROUGH_PASSES : 1); pass++) {
        Penalty penalty = urgency.penalty(terrain, search.holdouts(), spare);
        BitSet among = around(terrain.network, sites);
        if (thorough || penalty.departsFrom(rough)) {
          among.or(candidates);
        }
        search = search(among, penalty, sites);
        search.exchange(purse);
        search.fill(purse);
        sites = search.sites();
      }
    }
    // Money that nothing gains from now may be of use later.
    return urgency.last() || sites.length >= holdouts.length ? toppedUp(sites) : sites;
  }

  /**
   * For each of these sites, the best other that its price pays for, in its own area if there is
   * one; otherwise -1. No two sites share one, so that both can be lost.
   */
  int[] standIns(int[] sites) {
    int[] standIns = new int[sites.length];
    Arrays.fill(standIns, -1);
    if (holdouts.length > 0) {
      BitSet among = around(terrain.network, sites);
      among.or(candidates);
      SiteSearch placed = search(among, urgency.penalty(terrain, holdouts, spare), sites);
      SiteSearch search = search(among, urgency.penalty(terrain, placed.holdouts(), spare), sites);
      BitSet offered = new BitSet();
      for (int slot = 0; slot < sites.length; slot++) {
        int site = sites[slot];
        IntPredicate free = node -> !offered.get(node);
        int near = search.standIn(slot, purse, free.and(node -> isNearest(site, sites, node)));
        standIns[slot] = near >= 0 ? near : search.standIn(slot, purse, free);
        if (standIns[slot] >= 0) {
          offered.set(standIns[slot]);
        }
      }
    }
    return standIns;
  }

  private boolean isNearest(int site, int[] sites, int place) {
    double time = terrain.between(site, place);
    return Arrays.stream(sites).allMatch(rival -> terrain.between(rival, place) >= time);
  }

  /** Some neighbours of each site, and the sites. */
  static BitSet around(Network network, int[] sites) {
    BitSet near = new BitSet();
    for (int site : sites) {
      near.set(site);
      int stride = (network.degree(site) + NEIGHBOURS - 1) / NEIGHBOURS;
      for (int arc = network.offsets()[site]; arc < network.offsets()[site + 1]; arc += stride) {
        near.set(network.neighbours()[arc]);
      }
    }
    return near;
  }

  private SiteSearch search(BitSet among, Penalty penalty, int[] sites) {
    BitSet open = new BitSet();
    among.stream().filter(this::isOpen).forEach(open::set);
    Arrays.stream(sites).forEach(open::set);
    int[] nodes = open.stream().toArray();
    double[] chances = Arrays.stream(nodes).mapToDouble(this::chance).toArray();
    return new SiteSearch(terrain, holdouts, nodes, chances, penalty, sites);
  }

  /** That a release takes hold. Links to novel nodes cannot undo it. */
  private double chance(int node) {
    Network network = terrain.network;
    int from = network.offsets()[node];
    int stride = Math.max(1, network.degree(node) / (2 * NEIGHBOURS));
    double exposed = 0;
    double all = 0;
    for (int arc = from; arc < network.offsets()[node + 1]; arc += stride) {
      all += network.weights()[arc];
      exposed += belief.novel.get(network.neighbours()[arc]) ? 0 : network.weights()[arc];
    }
    double loss = exposed == 0 ? 0 : terrain.loss * exposed / all;
    return urgency.wary() ? terrain.briefing.rounds().success() * (1 - loss) : 1;
  }

  private boolean isOpen(int node) {
    return !belief.novel.get(node)
        && terrain.allowed.get(node)
        && purse.affords(terrain.world.cost(node));
  }

  /** Spends the rest on nodes that the holdouts do not stand for. */
  private int[] toppedUp(int[] sites) {
    Purse left = purse.minus(Purse.priceOf(sites, terrain.world));
    IntStream.Builder all = IntStream.builder();
    BitSet taken = new BitSet();
    Arrays.stream(sites).forEach(all.andThen(taken::set));
    int room = terrain.briefing.rounds().maxSites() - sites.length;
    PrimitiveIterator.OfInt order = terrain.landmarksFirst().iterator();
    while (room > 0 && left.affords(terrain.cheapest) && order.hasNext()) {
      int node = order.nextInt();
      if (isOpen(node) && !taken.get(node) && left.affords(terrain.world.cost(node))) {
        taken.set(node);
        all.add(node);
        left = left.minus(terrain.world.cost(node));
        room--;
      }
    }
    return all.build().toArray();
  }
}
