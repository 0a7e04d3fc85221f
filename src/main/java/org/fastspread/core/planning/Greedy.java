package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.trial.Pace;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Race;
import org.fastspread.core.planning.trial.Sample;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.core.targeting.Rankings;

/**
 * Picks nodes one by one by simulation: each is the one that, with those before it, gives constant
 * control the least mean time. Simulating every node would take too long, so a pick races the nodes
 * that other strategies would take next.
 */
public final class Greedy {
  private static final int FROM_EACH_STRATEGY = 4;

  private Greedy() {}

  /**
   * The picks, each scored with the mean time that it achieved, then the rest by strength.
   *
   * @param rate the total, split evenly among the nodes so far
   * @param sampling its replicates are what a contender gets on average
   */
  public static Ranking rank(
      PlanningProblem problem, int count, double rate, Sampling sampling, Monitor monitor) {
    Rankings rankings = problem.rankings();
    int picks = Math.min(count, rankings.candidates().length);
    Ranking strength = rankings.strength();
    int[] weakestFirst =
        IntStream.range(0, strength.nodes().length)
            .map(rank -> strength.nodes()[strength.nodes().length - 1 - rank])
            .toArray();
    List<int[]> sources =
        List.of(
            rankings.farApart(picks + FROM_EACH_STRATEGY, monitor).nodes(),
            rankings.community(problem.communities()).nodes(),
            strength.nodes(),
            weakestFirst);
    double expected = (double) picks * sources.size() * FROM_EACH_STRATEGY * sampling.replicates();
    Pilot pilot = new Pilot(problem.scenario(), sampling, new Pace(monitor, expected));
    List<Integer> picked = new ArrayList<>(footholds(problem, strength, picks));
    double[] times = new double[picks];
    Arrays.fill(times, Double.NaN);
    for (int pick = picked.size(); pick < picks; pick++) {
      List<Integer> field =
          sources.stream()
              .flatMap(
                  nodes ->
                      Arrays.stream(nodes)
                          .filter(node -> !picked.contains(node))
                          .limit(FROM_EACH_STRATEGY)
                          .boxed())
              .distinct()
              .toList();
      Race.Finisher<Integer> best =
          Race.run(
                  field,
                  node -> constant(rate, picked, node),
                  Sample::time,
                  pilot,
                  field.size() * sampling.replicates())
              .get(0);
      picked.add(best.entrant());
      times[pick] = best.sample().time();
    }
    return new Ranking(picked.stream().mapToInt(Integer::intValue).toArray(), times).then(strength);
  }

  /**
   * No time can be measured until the picks reach enough components. Up to then they are the
   * strongest node of each, largest component first; and if that cannot do, the strongest of all.
   */
  private static List<Integer> footholds(PlanningProblem problem, Ranking strength, int picks) {
    Partition components = problem.network().components();
    if (components.count() == 1) {
      return List.of();
    }
    SortedMap<Integer, Integer> strongest = new TreeMap<>();
    Arrays.stream(strength.nodes())
        .forEach(node -> strongest.putIfAbsent(components.partOf(node), node));
    int[] order =
        IntStream.concat(
                strongest.values().stream().mapToInt(Integer::intValue),
                Arrays.stream(strength.nodes()))
            .distinct()
            .toArray();
    int count = 1;
    while (count < picks
        && !PlanningProblem.surelyFinishes(problem.scenario(), Arrays.copyOf(order, count))) {
      count++;
    }
    return Arrays.stream(order, 0, count).boxed().toList();
  }

  private static Control constant(double rate, List<Integer> picked, int next) {
    IntStream nodes =
        IntStream.concat(picked.stream().mapToInt(Integer::intValue), IntStream.of(next));
    return new Control.Constant(NodeRates.even(rate, nodes.toArray()));
  }
}
