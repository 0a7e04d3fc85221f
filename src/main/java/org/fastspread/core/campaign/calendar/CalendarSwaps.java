package org.fastspread.core.campaign.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Workers;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Purse;

/**
 * Improves a calendar by moving one release at a time to the site and round where it does most. It
 * lowers the mean, over {@link ArrowRuns}, of the root of the number of targets that the goal still
 * lacks at the end: a smooth stand-in for the chance of being late.
 */
public final class CalendarSwaps {
  private static final int MOST_BITS = 511;
  private static final int MOST_TARGETS = 300;
  private static final int MOST_RELEASES = 100;
  private static final int MOST_ROUNDS = 8;
  private static final int FEWEST_RUNS = 30;
  private static final int MOST_RUNS = 1000;
  private static final double ARROWS = 1e7;
  private static final int PASSES = 3;

  private final ArrowRuns runs;
  private final List<long[]> reached;
  private final int maxSites;
  private final int words;
  private final double[] lateness;
  private final List<Integer> chosen = new ArrayList<>();

  private CalendarSwaps(ArrowRuns runs, List<long[]> reached, int maxSites) {
    this.runs = runs;
    this.reached = reached;
    this.maxSites = maxSites;
    words = runs.words();
    double spare = (1 - runs.scenario().coverage()) * runs.targets().length;
    // Runs that are just on time count a little, so that the search has a slope to follow.
    double margin = Math.min(spare, runs.targets().length - spare) / 4;
    lateness =
        IntStream.rangeClosed(0, runs.targets().length)
            .mapToDouble(left -> Math.sqrt(Math.max(0, left - spare + margin)))
            .toArray();
  }

  /**
   * A calendar with the same dates and limits. It is the given one if the network is too large or
   * the horizon too long for enough runs.
   *
   * @param calendar whose rounds all have sites
   * @param horizon about when it finishes
   */
  public static Rounds improve(
      Scenario scenario,
      Rounds calendar,
      Purse budget,
      double horizon,
      Sampling sampling,
      Monitor monitor) {
    List<Round> rounds = calendar.rounds();
    int[] used = rounds.stream().flatMapToInt(round -> Arrays.stream(sites(round))).toArray();
    int count = (int) Math.min(MOST_RUNS, ARROWS / (1 + ArrowRuns.arrows(scenario, horizon)));
    int room = MOST_BITS / rounds.size();
    if (count < FEWEST_RUNS
        || used.length > Math.min(MOST_RELEASES, room)
        || rounds.size() > MOST_ROUNDS
        || scenario.network().linkCount() == 0) {
      return calendar;
    }
    SiteScout scout = new SiteScout(scenario.briefing(calendar));
    ArrowRuns runs =
        new ArrowRuns(
            scenario,
            calendar.success(),
            scout.around(used, room),
            rounds.stream().mapToDouble(Round::time).toArray(),
            scout.landmarks(MOST_TARGETS),
            horizon,
            count,
            sampling.seed());
    List<long[]> reached = new Workers<>(runs, sampling.concurrency()).list(count, monitor);
    CalendarSwaps swaps = new CalendarSwaps(runs, reached, calendar.maxSites());
    for (int round = 0; round < rounds.size(); round++) {
      for (int site : sites(rounds.get(round))) {
        swaps.chosen.add(round * runs.sites().length + Arrays.binarySearch(runs.sites(), site));
      }
    }
    swaps.search(budget, monitor);
    return calendar.withRounds(swaps.rounds());
  }

  private static int[] sites(Round round) {
    return Objects.requireNonNull(round.sites());
  }

  private void search(Purse budget, Monitor monitor) {
    boolean changed = true;
    for (int pass = 0; pass < PASSES && changed; pass++) {
      changed = false;
      for (int slot = 0; slot < chosen.size(); slot++) {
        monitor.checkCancelled();
        int old = chosen.remove(slot);
        chosen.add(slot, best(budget, old));
        changed |= chosen.get(slot) != old;
      }
      // A move to a cheaper site may have freed money.
      for (int more = best(budget, -1); more >= 0; more = best(budget, -1)) {
        monitor.checkCancelled();
        chosen.add(more);
        changed = true;
      }
    }
  }

  /** The best release to add, if it beats the one that was taken out; otherwise that one. */
  private int best(Purse budget, int old) {
    int[] counts = new int[runs.times().length];
    chosen.forEach(bit -> counts[round(bit)]++);
    int[] sites = chosen.stream().mapToInt(this::site).toArray();
    Purse left = budget.minus(Purse.priceOf(sites, runs.scenario().world()));
    BitSet possible = new BitSet();
    for (int bit = 0; bit < runs.freeBit(); bit++) {
      // The first round keeps a site, since it is the one that a team prepares.
      boolean room = counts[0] == 0 ? round(bit) == 0 : counts[round(bit)] < maxSites;
      possible.set(bit, room && left.affords(runs.scenario().world().cost(site(bit))));
    }
    chosen.forEach(possible::clear);
    if (possible.isEmpty()) {
      return old;
    }
    double[] gains = gains();
    int best = old;
    for (int bit = possible.nextSetBit(0); bit >= 0; bit = possible.nextSetBit(bit + 1)) {
      best = gains[bit] > (best < 0 ? 0 : gains[best]) ? bit : best;
    }
    return best;
  }

  private double[] gains() {
    long[] mask = new long[words];
    mask[runs.freeBit() / Long.SIZE] |= 1L << runs.freeBit();
    chosen.forEach(bit -> mask[bit / Long.SIZE] |= 1L << bit);
    double[] gains = new double[runs.freeBit()];
    int[] taken = new int[runs.freeBit()];
    for (long[] run : reached) {
      int left = 0;
      for (int at = 0; at < run.length; at += words) {
        long hit = 0;
        for (int word = 0; word < words; word++) {
          hit |= run[at + word] & mask[word];
        }
        if (hit == 0) {
          left++;
          tally(run, at, taken);
        }
      }
      for (int bit = 0; bit < taken.length && left > 0; bit++) {
        gains[bit] += lateness[left] - lateness[left - taken[bit]];
        taken[bit] = 0;
      }
    }
    return gains;
  }

  private void tally(long[] run, int at, int[] taken) {
    for (int word = 0; word < words; word++) {
      for (long bits = run[at + word]; bits != 0; bits &= bits - 1) {
        taken[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]++;
      }
    }
  }

  private int round(int bit) {
    return bit / runs.sites().length;
  }

  private int site(int bit) {
    return runs.sites()[bit % runs.sites().length];
  }

  private List<Round> rounds() {
    return IntStream.range(0, runs.times().length)
        .mapToObj(
            round ->
                Round.at(
                    runs.times()[round],
                    chosen.stream()
                        .filter(bit -> round(bit) == round)
                        .mapToInt(this::site)
                        .toArray()))
        .toList();
  }
}
