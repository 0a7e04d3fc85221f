package org.fastspread.core.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.fitting.course.Ending;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.fitting.course.Onward;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.history.HistorySource;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Timeline;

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
    //TEMP
    Dice dice = new Dice();
    dice.seed(seed, 0, Dice.Purpose.COURSE);
    BitSet novel = new Onward(network).survey(new Ending(truth, new BitSet()), 0, entries, success, dice, () -> {});
    //END
    return IntStream.range(0, entries.size())
        .mapToObj(
            k -> {
              HistoryEntry entry = entries.get(k);
              boolean same = entry.isRelease() || novel.get(k);
              return new HistoryEntry(entry.node(), entry.time(), same ? entry.event() : HistoryEvent.ORIGINAL, k + 1);
            })
        .toList();
  }

  /** About the time by which most simulations have converted four fifths of the nodes. */
  public double span() {
    double time = 0.1 / (truth.speed() * network.maxStrength());
    while (true) {
      double[] times = {time};
      long far =
          IntStream.range(0, 9)
              .mapToLong(k -> surveyed(times, 1, -1 - k).stream().filter(entry -> entry.event() == HistoryEvent.NOVEL).count())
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
        .map(entry -> new HistoryEntry(other.get(entry.node()), entry.time(), entry.event(), entry.line()))
        .toList();
  }

  public FitProblem problem(List<HistoryEntry> entries, Given given) {
    return problem(network, new SurveySeries(entries), success, given);
  }

  public static FitProblem problem(Network network, Observations seen, double success, Given given) {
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
