package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Cluster.Pieces;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Does consecutive pieces of a batch on this machine's threads, and hands their results over in
 * order. The calling thread works too, and alone calls the monitor. No work goes on once {@link
 * #run} has returned or thrown.
 */
final class ThreadedRun<R> {
  private static final long POLL_MILLIS = 20;
  private static final long REPORT_NANOS = 20_000_000;

  /** The pace is judged after this long at the earliest. */
  private static final long TRIAL_NANOS = 100_000_000;

  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "fastspread-simulator");
            thread.setDaemon(true);
            return thread;
          });

  private final IntFunction<Batch.Worker<R>> workers;
  private final int threads;
  private final long first;
  private final int count;
  private final int chunk;
  private final long window;
  private final Consumer<R> sink;
  private final Monitor monitor;
  private final Map<Integer, List<R>> waiting = new HashMap<>();
  private final long started = System.nanoTime();
  private final LongAdder finished = new LongAdder();
  private Predicate<Pieces> giveUp = rest -> false;
  private int claimed;
  private int helpers;
  private long reported = started;
  private volatile int delivered;
  private volatile boolean stopped;
  private volatile @Nullable Throwable failure;

  /** Unwinds the calling thread's piece when the run gives up. */
  private static final class TooSlowException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A run in which thread k, counted from 0, uses {@code workers.apply(k)}. */
  ThreadedRun(
      IntFunction<Batch.Worker<R>> workers,
      int threads,
      int backlog,
      long first,
      int count,
      Consumer<R> sink,
      Monitor monitor) {
    this.workers = workers;
    this.threads = Math.max(1, Math.min(threads, count));
    this.first = first;
    this.count = count;
    this.sink = sink;
    this.monitor = monitor;
    chunk = Math.max(1, Math.min(backlog / 16, count / (64 * this.threads)));
    window = (long) backlog * this.threads;
  }

  /**
   * Works until all is done, or until the rest is better done elsewhere.
   *
   * @return the pieces whose results the sink was not given
   */
  Pieces run(Predicate<Pieces> giveUp) {
    this.giveUp = giveUp;
    try {
      for (int worker = 1; worker < threads; worker++) {
        int helper = worker;
        POOL.execute(() -> help(helper));
      }
      work(0, this::poll);
      while (!await(() -> delivered == count)) {
        poll();
      }
    } catch (TooSlowException e) {
      // The rest is known only once the helpers have left.
    } finally {
      stop();
    }
    return rest();
  }

  /** The pace takes the pieces under way as finished, so it errs on the quick side. */
  private Pieces rest() {
    double seconds = (System.nanoTime() - started) / 1e9 * threads;
    int done = delivered;
    return new Pieces(first + done, count - done, seconds / (finished.sum() + threads));
  }

  private void work(int worker, Runnable checkpoint) {
    for (int from = claim(checkpoint); from < count; from = claim(checkpoint)) {
      List<R> results = new ArrayList<>(chunk);
      for (int k = 0; k < Math.min(chunk, count - from); k++) {
        checkpoint.run();
        results.add(workers.apply(worker).compute(first + from + k, checkpoint));
        finished.increment();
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
      if (now - started >= TRIAL_NANOS && giveUp.test(rest())) {
        throw new TooSlowException();
      }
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
