package org.fastspread.core.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.SiteRule;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.history.HistorySource;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;

/** Makes histories with the product's simulator, which shares no code with the fit. */
public record SimulatedHistory(Network network, Draw truth, List<Round> rounds, double success) {
  /** The releases, and surveys that each look at a fresh random share of the nodes. */
  public List<HistoryEntry> surveyed(double[] times, double share, long seed) {
    Random random = new Random(seed);
    List<HistoryEntry> entries = new ArrayList<>();
    for (Round round : rounds) {
      for (int site : round.sites()) {
        entries.add(new HistoryEntry(site, round.time(), HistoryEvent.RELEASE, 0));
      }
    }
    for (double time : times) {
      for (int node = 0; node < network.nodeCount(); node++) {
        if (random.nextDouble() < share) {
          entries.add(new HistoryEntry(node, time, HistoryEvent.NOVEL, 0));
        }
      }
    }
    entries.sort(Comparator.comparingDouble(HistoryEntry::time));
    BitSet novel = novelAt(entries, flips(times[times.length - 1], seed));
    return IntStream.range(0, entries.size())
        .mapToObj(
            k -> {
              HistoryEntry entry = entries.get(k);
              boolean same = entry.isRelease() || novel.get(k);
              return new HistoryEntry(
                  entry.node(), entry.time(), same ? entry.event() : HistoryEvent.ORIGINAL, k + 1);
            })
        .toList();
  }

  public List<Flip> flips(double end, long seed) {
    SiteRule never = briefing -> (round, purse, history) -> new int[0];
    Control control = new Rounds(rounds, success, 0, null, null, Rounds.NO_LIMIT, never);
    World world = World.PLAIN.withRates(truth.speed(), truth.background());
    Scenario scenario = new Scenario(network, truth.beta(), control, new int[0], 1, end, world);
    return Simulator.of(scenario).trace(seed, 0, Monitor.NONE).toList();
  }

  private static BitSet novelAt(List<HistoryEntry> entries, List<Flip> flips) {
    BitSet state = new BitSet();
    BitSet found = new BitSet();
    for (int k = 0, next = 0; k < entries.size(); k++) {
      for (; next < flips.size() && flips.get(next).time() <= entries.get(k).time(); next++) {
        state.flip(flips.get(next).node());
      }
      found.set(k, state.get(entries.get(k).node()));
    }
    return found;
  }

  /** About the time by which most simulations have converted four fifths of the nodes. */
  public double span() {
    double time = 0.1 / (truth.speed() * network.maxStrength());
    while (true) {
      double[] times = {time};
      long far =
          IntStream.range(0, 9)
              .mapToLong(
                  k ->
                      surveyed(times, 1, -1 - k).stream()
                          .filter(entry -> entry.event() == HistoryEvent.NOVEL)
                          .count())
              .filter(novel -> novel >= 0.8 * network.nodeCount())
              .count();
      if (far >= 4) {
        return time;
      }
      time *= 1.2;
    }
  }

  /** So many times, evenly spaced, the last of which is the end. */
  public static double[] evenly(int count, double end) {
    return IntStream.rangeClosed(1, count).mapToDouble(k -> end * k / count).toArray();
  }

  public static int[] someNodes(Network network, int count, Random random) {
    return random.ints(0, network.nodeCount()).distinct().limit(count).sorted().toArray();
  }

  /** Gives each node's whole story to another. */
  public static List<HistoryEntry> shuffled(List<HistoryEntry> entries, int nodes, long seed) {
    List<Integer> other = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(other, new Random(seed));
    return entries.stream()
        .map(
            entry ->
                new HistoryEntry(
                    other.get(entry.node()), entry.time(), entry.event(), entry.line()))
        .toList();
  }

  public FitProblem problem(List<HistoryEntry> entries, Given given) {
    return problem(network, new SurveySeries(entries), success, given);
  }

  public static FitProblem problem(
      Network network, Observations seen, double success, Given given) {
    return new FitProblem(
        network,
        seen,
        new HistorySource("surveys.csv", false),
        Timeline.NONE,
        new int[0],
        success,
        given,
        FitProblem.usualBacktestFrom(seen));
  }
}
