package org.fastspread.core.planning;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.Monitor;

/**
 * The simulations behind a decision. Each replicate is used once, and none comes from the seed of
 * the study itself, so that what the study reports owes nothing to a search's luck.
 */
final class Pilot {
  private final Scenario scenario;
  private final long seed;
  private final int concurrency;
  private final Monitor monitor;
  private final double expected;
  private long used;

  /** A pilot whose progress is the share used of the expected number of replicates. */
  Pilot(Scenario scenario, Sampling study, double expected, Monitor monitor) {
    this.scenario = scenario;
    this.seed = RandomSource.SPLIT_MIX_64.create(study.seed()).nextLong();
    this.concurrency = study.concurrency();
    this.expected = expected;
    this.monitor = monitor;
  }

  long seed() {
    return seed;
  }

  /**
   * Under feedback and targeted control the expected cost equals the expected number of
   * introductions, whose count varies far less than the cost does.
   */
  Sample sample(Control control, int replicates) {
    Sampling sampling = new Sampling(seed, used, replicates, concurrency);
    Monitor slice = monitor.slice(share(used), share(used + replicates));
    used += replicates;
    List<Replicate> results;
    try (Stream<Replicate> stream =
        Simulator.of(scenario.withControl(control)).stream(sampling, slice)) {
      results = stream.toList();
    }
    boolean closedLoop = ClosedLoop.of(control) != null && scenario.world().costs() == null;
    double time = 0;
    double cost = 0;
    double squares = 0;
    for (Replicate result : results) {
      boolean reached = result.outcome() == Replicate.Outcome.FIXATION;
      time += reached ? result.time() : Double.POSITIVE_INFINITY;
      double spent = closedLoop ? (double) result.introductions() : result.cost();
      cost += spent;
      squares += spent * spent;
    }
    return new Sample(replicates, time / replicates, cost / replicates, squares / replicates);
  }

  /** Linear up to nine tenths, and never quite 1, since the expected number is a guess. */
  private double share(long replicates) {
    double share = replicates / expected;
    return share <= 0.9 ? share : 1 - 0.09 / share;
  }
}
