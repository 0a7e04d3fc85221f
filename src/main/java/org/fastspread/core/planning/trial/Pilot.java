package org.fastspread.core.planning.trial;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.Workers;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The simulations behind a decision. Each replicate is used once, and none comes from the seed of
 * the study itself, so that what the study reports owes nothing to a search's luck.
 */
public final class Pilot {
  private final Scenario scenario;
  private final long seed;
  private final int concurrency;
  private final Pace pace;
  private long used;

  public Pilot(Scenario scenario, Sampling study, Pace pace) {
    this(scenario, study.seed(), study.concurrency(), pace);
  }

  private Pilot(Scenario scenario, long source, int concurrency, Pace pace) {
    this.scenario = scenario;
    this.seed = RandomSource.SPLIT_MIX_64.create(source).nextLong();
    this.concurrency = concurrency;
    this.pace = pace;
  }

  /** A pilot whose replicates depend on the key, and not on what this one has done so far. */
  public Pilot fork(double key) {
    return new Pilot(scenario, seed + Double.doubleToLongBits(key), concurrency, pace);
  }

  public long seed() {
    return seed;
  }

  public Sample sample(Control control, int replicates) {
    return samples(List.of(control), replicates).get(0);
  }

  /** So many replicates of each control, in one batch. */
  public List<Sample> samples(List<Control> controls, int each) {
    List<Batch<Replicate>> runs =
        controls.stream()
            .map(control -> Simulator.of(scenario.withControl(control)).replicates(seed))
            .toList();
    int count = Math.multiplyExact(controls.size(), each);
    List<Replicate> results =
        new Workers<>(new SideBySide(runs, used, each), concurrency).list(count, pace.next(count));
    used += count;
    pace.addFlips(results.stream().mapToLong(Replicate::flips).sum());
    return IntStream.range(0, controls.size())
        .mapToObj(k -> summed(controls.get(k), results.subList(k * each, (k + 1) * each)))
        .toList();
  }

  /**
   * Under feedback and targeted control at a price of 1, the expected cost equals the expected
   * number of introductions, whose count varies far less than the cost does.
   */
  private Sample summed(Control control, List<Replicate> results) {
    boolean counted = ClosedLoop.of(control) != null && scenario.world().costs() == null;
    double time = 0;
    double squaredTime = 0;
    double cost = 0;
    double squaredCost = 0;
    for (Replicate result : results) {
      boolean reached = result.outcome() == Replicate.Outcome.FIXATION;
      double taken = reached ? result.time() : Double.POSITIVE_INFINITY;
      double spent = counted ? (double) result.introductions() : result.cost();
      time += taken;
      squaredTime += taken * taken;
      cost += spent;
      squaredCost += spent * spent;
    }
    int count = results.size();
    return new Sample(count, time / count, squaredTime / count, cost / count, squaredCost / count);
  }

  /** Gives each run the next {@code each} replicates, from the first on. */
  private record SideBySide(List<Batch<Replicate>> runs, long first, int each)
      implements Batch<Replicate> {
    @Override
    public Worker<Replicate> worker() {
      return new Worker<>() {
        private int run;
        private @Nullable Worker<Replicate> current;

        @Override
        public Replicate compute(long index, Runnable checkpoint) {
          if (current == null || run != index / each) {
            run = (int) (index / each);
            current = runs.get(run).worker();
          }
          return current.compute(first + index, checkpoint);
        }
      };
    }
  }
}
