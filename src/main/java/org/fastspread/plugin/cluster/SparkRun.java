package org.fastspread.plugin.cluster;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.lang.ref.Reference;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Bulky;
import org.fastspread.core.batch.Cluster.Pieces;
import org.fastspread.core.network.Network;
import org.fastspread.plugin.cluster.wire.DriverMessage;
import org.fastspread.plugin.cluster.wire.DriverMessage.JobAborted;
import org.fastspread.plugin.cluster.wire.DriverMessage.TaskDone;
import org.fastspread.plugin.cluster.wire.Parcels;
import org.fastspread.plugin.cluster.wire.ShippedBatch;

/**
 * Does pieces of one batch through one driver, and delivers their results in order.
 *
 * <p>Results wait here for earlier ones, so a job is no larger than its results can be held. If
 * that takes several jobs, two run at a time, and no core idles between them.
 */
final class SparkRun<R> {
  private static final long POLL_MILLIS = 20;
  private static final int JOBS_AT_A_TIME = 2;

  /** A batch whose backlog is below this has results that cover every node. */
  private static final int SMALL_BACKLOG = 64;

  private static final long BYTES_PER_RESULT = 1024;
  private static final long BYTES_PER_NODE = 16;
  private static final long BYTES_PER_JOB = Runtime.getRuntime().maxMemory() / 16;

  private final DriverProcess driver;
  private final SparkSettings settings;
  private final Consumer<R> sink;
  private final Runnable checkpoint;
  private final BlockingQueue<DriverMessage> inbox = new LinkedBlockingQueue<>();
  private final Queue<RunningJob> jobs = new ArrayDeque<>();
  private final Map<TaskNumber, byte[]> arrived = new HashMap<>();
  private long lastOffer = System.nanoTime();
  private int delivered;

  private record RunningJob(long number, int tasks) {}

  private record TaskNumber(long job, int task) {}

  SparkRun(DriverProcess driver, SparkSettings settings, Consumer<R> sink, Runnable checkpoint) {
    this.driver = driver;
    this.settings = settings;
    this.sink = sink;
    this.checkpoint = checkpoint;
  }

  /** Returns how many results were delivered: all, unless the driver ended first. */
  int run(Batch<R> batch, Pieces pieces) {
    while (driver.cores() == 0) {
      if (!listen()) {
        return 0;
      }
    }
    Map<Bulky, Long> bulk = new HashMap<>();
    long parcel =
        driver.share(Parcels.pack(batch, data -> bulk.computeIfAbsent(data, driver::shareOnce)));
    long[] numbers = bulk.values().stream().mapToLong(Long::longValue).toArray();
    int nodes =
        bulk.keySet().stream()
            .mapToInt(data -> data instanceof Network network ? network.nodeCount() : 0)
            .max()
            .orElse(0);
    long bytesEach =
        BYTES_PER_RESULT + (batch.backlog() < SMALL_BACKLOG ? BYTES_PER_NODE * nodes : 0);
    try {
      int sent = 0;
      do {
        while (sent < pieces.count() && jobs.size() < JOBS_AT_A_TIME) {
          int size = (int) Math.min(pieces.count() - sent, Math.max(1, BYTES_PER_JOB / bytesEach));
          long[] bounds = TaskSizes.bounds(pieces.part(sent, size), Math.max(1, driver.cores()));
          jobs.add(
              new RunningJob(driver.startJob(parcel, numbers, bounds, inbox), bounds.length - 1));
          sent += size;
        }
      } while (deliverFirstJob() && delivered < pieces.count());
      return delivered;
    } finally {
      jobs.forEach(job -> driver.endJob(job.number()));
      driver.drop(parcel);
      Reference.reachabilityFence(bulk); // Their broadcasts end with them.
    }
  }

  /** False if the driver ended first. */
  private boolean deliverFirstJob() {
    RunningJob job = jobs.element();
    for (int task = 0; task < job.tasks(); task++) {
      TaskNumber next = new TaskNumber(job.number(), task);
      byte[] results = arrived.remove(next);
      for (; results == null; results = arrived.remove(next)) {
        if (!listen()) {
          return false;
        }
      }
      ShippedBatch.deliver(results, sink.andThen(unused -> delivered++));
      checkpoint.run();
    }
    driver.endJob(jobs.remove().number());
    return true;
  }

  /** Waits a moment for a message. False if the driver has ended. */
  private boolean listen() {
    checkpoint.run();
    DriverMessage message;
    try {
      message = inbox.poll(POLL_MILLIS, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The simulation was interrupted.");
    }
    if (message instanceof TaskDone done) {
      arrived.put(new TaskNumber(done.job(), done.task()), done.results());
      return true;
    } else if (message instanceof JobAborted aborted) {
      throw settings.unavailable(aborted.cause());
    }
    if (driver.cores() > 0) {
      lastOffer = System.nanoTime();
    } else if ((System.nanoTime() - lastOffer) / 1e9 > settings.workerWait()) {
      driver.close(); // Its master may have forgotten it, so the next work registers anew.
      throw settings.unavailable(
          "it offered no core for %d s. Start a worker, or free one that has the memory of spark.executor.memory"
              .formatted(Math.round(settings.workerWait())));
    }
    return driver.failure() == null;
  }
}
