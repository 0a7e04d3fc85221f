package org.fastspread.core.dynamics;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.dynamics.RunCollector.Observed;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.dynamics.model.Tally;
import org.fastspread.core.support.Monitor;

/**
 * Simulates a scenario exactly. Immutable, and safe to share among threads.
 *
 * <p>Replicate i depends on the seed and i alone: not on the number of threads, and not on what
 * output is asked for.
 */
public final class Simulator {
  /** Results that may wait per thread: many if they are small, few if they hold every node. */
  static final int BACKLOG = 1024;

  static final int PER_NODE_BACKLOG = 3;

  /** A stream's first batch covers about this many nodes: enough to be worth waking threads for. */
  private static final int FIRST_BATCH_NODES = 100_000;

  private final Scenario scenario;
  private final Supplier<Trajectory> trajectories;

  Simulator(Scenario scenario, Supplier<Trajectory> trajectories) {
    this.scenario = scenario;
    this.trajectories = trajectories;
  }

  /**
   * A simulator of the scenario.
   *
   * @throws org.fastspread.core.support.InvalidInputException if it could never finish
   */
  public static Simulator of(Scenario scenario) {
    Feasibility.requireFinite(scenario);
    return new Simulator(scenario, new CheapestTrajectories(scenario));
  }

  /** The replicates of a seed, for a batch that holds those of several scenarios. */
  public Batch<Replicate> replicates(long seed) {
    return new PlainReplicates(trajectories, seed);
  }

  /** The statistics alone. */
  public Summary summarize(Sampling sampling, Monitor monitor) {
    Tally tally = new Tally(sampling.replicates());
    new Workers<>(replicates(sampling.seed()), sampling.concurrency())
        .run(sampling.firstReplicate(), sampling.replicates(), tally::add, monitor);
    return tally.summary();
  }

  /** The replicates with their statistics and curve, and if asked the results per node. */
  public RunResult run(Sampling sampling, boolean perNode, Monitor monitor) {
    RunCollector collector = new RunCollector(scenario, perNode);
    new Workers<>(
            new RecordedReplicates(scenario, trajectories, sampling, perNode),
            sampling.concurrency())
        .run(sampling.firstReplicate(), sampling.replicates(), collector::add, monitor);
    return collector.result();
  }

  /** The replicates in order, simulated in growing batches as they are asked for. */
  public Stream<Replicate> stream(Sampling sampling, Monitor monitor) {
    Workers<Replicate> workers = new Workers<>(replicates(sampling.seed()), sampling.concurrency());
    int total = sampling.replicates();
    int first = FIRST_BATCH_NODES / scenario.network().nodeCount();
    Spliterator<Replicate> batches =
        new Spliterators.AbstractSpliterator<>(total, Spliterator.ORDERED | Spliterator.NONNULL) {
          private final Queue<Replicate> ready = new ArrayDeque<>();
          private int done;

          @Override
          public boolean tryAdvance(Consumer<? super Replicate> action) {
            if (ready.isEmpty() && done < total) {
              int wanted =
                  Math.max(sampling.concurrency(), Math.min(Math.max(done, first), 4 * BACKLOG));
              int size = Math.min(wanted, total - done);
              Monitor slice = monitor.slice((double) done / total, (double) (done + size) / total);
              workers.run(sampling.firstReplicate() + done, size, ready::add, slice);
              done += size;
            }
            if (ready.isEmpty()) {
              return false;
            }
            action.accept(ready.remove());
            return true;
          }
        };
    return StreamSupport.stream(batches, false);
  }

  /** The flips of one replicate, initial nodes first, simulated as they are asked for. */
  public Stream<Flip> trace(long seed, long replicate, Monitor monitor) {
    return StreamSupport.stream(
        new Tracer(scenario, trajectories.get(), seed, replicate, monitor), false);
  }

  private record CheapestTrajectories(Scenario scenario) implements Supplier<Trajectory> {
    @Override
    public Trajectory get() {
      return new SwitchingTrajectory(scenario, CheapestMethod::new);
    }
  }

  private record PlainReplicates(Supplier<Trajectory> trajectories, long seed)
      implements Batch<Replicate> {
    @Override
    public Worker<Replicate> worker() {
      Trajectory trajectory = trajectories.get();
      return (index, checkpoint) -> {
        trajectory.start(seed, index, null);
        return trajectory.finish(checkpoint);
      };
    }

    @Override
    public int backlog() {
      return BACKLOG;
    }
  }

  private record RecordedReplicates(
      Scenario scenario, Supplier<Trajectory> trajectories, Sampling sampling, boolean perNode)
      implements Batch<Observed> {
    @Override
    public Worker<Observed> worker() {
      Trajectory trajectory = trajectories.get();
      return (index, checkpoint) -> {
        boolean recorded =
            perNode || index - sampling.firstReplicate() < RunCollector.CURVE_REPLICATES;
        Recording recording = recorded ? new Recording(scenario, perNode) : null;
        trajectory.start(sampling.seed(), index, recording);
        return new Observed(trajectory.finish(checkpoint), recording);
      };
    }

    @Override
    public int backlog() {
      return perNode ? PER_NODE_BACKLOG : BACKLOG;
    }
  }
}
