package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Simulates replicates on several threads, and hands their results over in order, so that even the
 * rounding of a sum does not depend on the threads. The calling thread works too, and alone calls
 * the monitor. No work goes on once a call has returned or thrown.
 */
final class Workers {
  private static final long POLL_MILLIS = 20;
  private static final long REPORT_NANOS = 20_000_000;
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "fastspread-simulator");
            thread.setDaemon(true);
            return thread;
          });

  /** Simulates the replicate at a position of the batch. */
  interface Task<R> {
    R simulate(Trajectory trajectory, int position, Runnable checkpoint);
  }

  private final Supplier<Trajectory> factory;
  private final @Nullable Trajectory[] trajectories;

  Workers(Supplier<Trajectory> factory, Sampling sampling) {
    this.factory = factory;
    trajectories =
        new Trajectory[Math.max(1, Math.min(sampling.concurrency(), sampling.replicates()))];
  }

  /**
   * Simulates a batch.
   *
   * @param backlog how many results per thread may wait for an earlier one
   * @param sink is called by one thread at a time
   */
  <R> void run(int count, int backlog, Task<R> task, Consumer<R> sink, Monitor monitor) {
    new Batch<>(count, backlog, task, sink, monitor).run();
  }

  private Trajectory trajectory(int worker) {
    Trajectory trajectory = trajectories[worker];
    if (trajectory == null) {
      trajectory = factory.get();
      trajectories[worker] = trajectory;
    }
    return trajectory;
  }

  private final class Batch<R> {
    private final int count;
    private final int chunk;
    private final long window;
    private final Task<R> task;
    private final Consumer<R> sink;
    private final Monitor monitor;
    private final Map<Integer, List<R>> waiting = new HashMap<>();
    private int claimed;
    private int helpers;
    private long reported = System.nanoTime();
    private volatile int delivered;
    private volatile boolean stopped;
    private volatile @Nullable Throwable failure;

    Batch(int count, int backlog, Task<R> task, Consumer<R> sink, Monitor monitor) {
      this.count = count;
      this.task = task;
      this.sink = sink;
      this.monitor = monitor;
      chunk = Math.max(1, Math.min(backlog / 16, count / (64 * trajectories.length)));
      window = (long) backlog * trajectories.length;
    }

    void run() {
      monitor.checkCancelled();
      try {
        for (int worker = 1; worker < Math.min(trajectories.length, count); worker++) {
          int helper = worker;
          POOL.execute(() -> help(helper));
        }
        work(0, this::poll);
        while (!await(() -> delivered == count)) {
          poll();
        }
      } finally {
        stop();
      }
      monitor.progress(1);
    }

    private void work(int worker, Runnable checkpoint) {
      for (int from = claim(checkpoint); from < count; from = claim(checkpoint)) {
        List<R> results = new ArrayList<>(chunk);
        for (int k = 0; k < Math.min(chunk, count - from); k++) {
          checkpoint.run();
          results.add(task.simulate(trajectory(worker), from + k, checkpoint));
        }
        deliver(from, results);
      }
    }

    private void help(int worker) {
      synchronized (this) {
        if (stopped) {
          return;
        }
        helpers++;
      }
      try {
        work(worker, this::leaveIfStopped);
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        synchronized (this) {
          helpers--;
          notifyAll();
        }
      }
    }

    private int claim(Runnable checkpoint) {
      while (true) {
        synchronized (this) {
          if (await(() -> claimed == count || claimed - delivered < window)) {
            int from = claimed;
            claimed += Math.min(chunk, count - from);
            return from;
          }
        }
        checkpoint.run();
      }
    }

    private synchronized void deliver(int from, List<R> results) {
      waiting.put(from, results);
      int done = delivered;
      for (List<R> next = waiting.remove(done); next != null; next = waiting.remove(done)) {
        next.forEach(sink);
        done += next.size();
      }
      delivered = done;
      notifyAll();
    }

    private void poll() {
      Throwable thrown = failure;
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      long now = System.nanoTime();
      if (now - reported >= REPORT_NANOS) {
        reported = now;
        monitor.checkCancelled();
        monitor.progress((double) delivered / count);
      }
    }

    private void leaveIfStopped() {
      if (stopped) {
        throw new CancellationException();
      }
    }

    private synchronized void stop() {
      stopped = true;
      notifyAll();
      while (!await(() -> helpers == 0)) {
        Thread.onSpinWait();
      }
    }

    /** Whether the condition holds, if need be after a short wait. */
    @SuppressWarnings("WaitNotInLoop") // The callers loop, and poll in between.
    private synchronized boolean await(BooleanSupplier condition) {
      if (!condition.getAsBoolean()) {
        try {
          wait(POLL_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException("The simulation was interrupted.");
        }
      }
      return condition.getAsBoolean();
    }
  }
}
