package org.fastspread.core.fitting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.dynamics.Workers;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.fitting.course.Ending;
import org.fastspread.core.fitting.course.Onward;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;

/** What the surveys from some entry on would have found, in simulations with the same releases. */
final class SimulatedSurveys {
  private static final int MOST = 1000;
  private static final int FEWEST = 100;
  private static final double LINKS_IN_ALL = 4e6;
  private static final long FIRST_STREAM = 1L << 61;

  private final int first;
  private final List<BitSet> simulations = new ArrayList<>();
  private final int[] novelCounts;

  /**
   * Simulates.
   *
   * @param starts the states at time {@code from}, each with its parameters
   * @param first the index of the first entry that is still to come
   */
  SimulatedSurveys(
      FitProblem problem,
      List<Ending> starts,
      double from,
      List<HistoryEntry> entries,
      int first,
      FitEffort effort,
      Monitor monitor) {
    this.first = first;
    Network network = problem.network();
    int count =
        (int)
            Math.max(FEWEST, Math.min(MOST, effort.effort() * LINKS_IN_ALL / network.linkCount()));
    List<HistoryEntry> rest = List.copyOf(entries.subList(first, entries.size()));
    novelCounts = new int[rest.size()];
    SurveyBatch batch =
        new SurveyBatch(network, starts, from, rest, problem.success(), count, effort.seed());
    new Workers<>(batch, effort.concurrency()).run(0, count, simulations::add, monitor);
    simulations.forEach(found -> found.stream().forEach(entry -> novelCounts[entry]++));
  }

  /** The chance that the entry with this index finds its node novel. */
  double chance(int entry) {
    return (double) novelCounts[entry - first] / simulations.size();
  }

  /** The share of these entries that find their node novel. */
  Range95 share(int[] group) {
    return Range95.of(
        simulations.stream()
            .mapToDouble(found -> SurveyGroups.mean(group, k -> found.get(k - first) ? 1 : 0)));
  }

  private record SurveyBatch(
      Network network,
      List<Ending> starts,
      double from,
      List<HistoryEntry> entries,
      double success,
      int count,
      long seed)
      implements Batch<BitSet> {
    @Override
    public Worker<BitSet> worker() {
      Onward onward = new Onward(network);
      Dice dice = new Dice();
      return (index, checkpoint) -> {
        dice.seed(seed, FIRST_STREAM + index, Dice.Purpose.COURSE);
        Ending start = starts.get((int) (index * starts.size() / count));
        return onward.survey(start, from, entries, success, dice, checkpoint);
      };
    }
  }
}
