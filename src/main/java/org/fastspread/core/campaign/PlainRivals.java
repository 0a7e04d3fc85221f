package org.fastspread.core.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.Trials;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.Ranking;
import org.fastspread.core.world.Purse;

/** What one would do without this planner. */
final class PlainRivals {
  private static final int HALVINGS = 9;
  private static final int MOST_STEPS = 40;
  private static final int FEWEST = 4;

  /** In visits to a link: what a halving may take at any effort, for at most so many replicates. */
  private static final double SPARE_WORK = 2e7;

  private static final int MOST_CHEAP = 256;

  /** In standard errors, of which a few replicates give only a rough idea. */
  private static final double CLEAR = 4;

  private PlainRivals() {}

  /** Everything in the first round, at the largest nodes, or without sizes at the strongest. */
  static Rounds atObviousSites(CampaignProblem problem, Rounds like, double budget) {
    Scenario scenario = problem.scenario();
    double[] sizes = scenario.world().sizes();
    Network network = scenario.network();
    Ranking ranking = sizes == null ? Ranking.byStrength(network) : Ranking.byScore(network, sizes);
    IntStream.Builder sites = IntStream.builder();
    Purse left = Purse.of(budget);
    int room = like.maxSites();
    for (int node : ranking.among(problem.candidates()).nodes()) {
      if (room > 0
          && left.affords(scenario.world().cost(node))
          && Arrays.binarySearch(scenario.initial(), node) < 0) {
        sites.add(node);
        left = left.minus(scenario.world().cost(node));
        room--;
      }
    }
    return like.withRounds(List.of(Round.at(like.rounds().get(0).time(), sites.build().toArray())));
  }

  /**
   * The paper's feedback, with the threshold at which its mean cost is the budget. None without
   * links.
   */
  static Optional<Control> feedback(
      CampaignProblem problem, double budget, Trials trials, Monitor monitor) {
    Scenario scenario = problem.scenario();
    if (scenario.network().linkCount() == 0) {
      return Optional.empty();
    }
    double weakest = Arrays.stream(scenario.network().weights()).min().orElseThrow();
    double least = StrictMath.log(scenario.world().speed() * weakest);
    double most = StrictMath.log(scenario.world().speed() * scenario.network().totalWeight() * 16);
    double low = least;
    double high = most;
    int steps = Math.min(MOST_STEPS, HALVINGS + (int) ((high - low) / 30));
    for (int step = 0; step < steps; step++) {
      double middle = (low + high) / 2;
      Monitor slice = monitor.slice((double) step / steps, (step + 1.0) / steps);
      if (overspends(scenario.withControl(feedback(problem, middle)), budget, trials, slice)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Optional.of(feedback(problem, (low + high) / 2));
  }

  /** A halving cannot be undone, so a close case gets more replicates. */
  private static boolean overspends(
      Scenario scenario, double budget, Trials trials, Monitor monitor) {
    Sampling search = trials.sampling();
    int cheap = (int) Math.min(MOST_CHEAP, SPARE_WORK / Effort.work(scenario));
    int most = Math.max(Math.max(2 * FEWEST, cheap), trials.part(0.02));
    for (int count = FEWEST; ; count = Math.min(most, 4 * count)) {
      Sampling sampling = new Sampling(search.seed(), 0, count, search.concurrency());
      Summary.Estimate cost = Simulator.of(scenario).summarize(sampling, monitor.silent()).cost();
      if (count == most || Math.abs(cost.mean() - budget) > CLEAR * cost.error()) {
        monitor.progress(1);
        return cost.mean() > budget;
      }
    }
  }

  private static Control feedback(CampaignProblem problem, double logThreshold) {
    return new Control.Feedback(
        Threshold.of(Digits.rate(StrictMath.exp(logThreshold))),
        new Targeting(new RandomRule(), problem.terms().allowed()));
  }
}
