package org.fastspread.app.http.queue;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.fastspread.app.client.Jobs.Pending;
import org.jspecify.annotations.Nullable;

/**
 * This process's view of the jobs that have not ended, oldest first. The database holds the truth;
 * this says whether there is room for another job, and which one a worker takes next.
 */
public final class Backlog {
  /** A job that was cut short this often runs alone, so that no other shares the blame. */
  private static final int ATTEMPTS_BEFORE_ALONE = 2;

  private static final class PendingJob {
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    long attempts;
    boolean taken;
  }

  private final int capacity;
  private final Map<String, PendingJob> entries = new LinkedHashMap<>();
  private final Set<Pending> running = new HashSet<>();
  private final Set<String> changedSinceAsked = new HashSet<>();
  private int reserved;
  private boolean closed;

  public Backlog(int capacity) {
    this.capacity = capacity;
  }

  /** Holds a place, if there is one, until {@link #release}. */
  public synchronized boolean reserve() {
    boolean room = entries.size() + reserved < capacity;
    if (room) {
      reserved++;
    }
    return room;
  }

  public synchronized void release() {
    reserved--;
  }

  public synchronized void add(String id) {
    entries.computeIfAbsent(id, unused -> new PendingJob());
    changedSinceAsked.add(id);
    notifyAll();
  }

  /** Forgets a job that has ended. */
  public synchronized void remove(String id) {
    changedSinceAsked.add(id);
    PendingJob entry = entries.remove(id);
    if (entry != null) {
      entry.ended.complete(true);
    }
  }

  /** Completes with true once the job has ended, or with false if this closes first. */
  public synchronized CompletableFuture<Boolean> whenEnded(String id) {
    PendingJob entry = entries.get(id);
    return entry == null || closed
        ? CompletableFuture.completedFuture(entry == null)
        : entry.ended.copy();
  }

  /** Adopts the database's list, but for the jobs that came or ended while it was being read. */
  void synchronize(Supplier<List<Pending>> database) {
    synchronized (this) {
      changedSinceAsked.clear();
    }
    List<Pending> stored = database.get();
    synchronized (this) {
      Set<String> gone = new HashSet<>(entries.keySet());
      gone.removeAll(changedSinceAsked);
      // A look-up by status can miss a job whose status is changing. Its worker reports its end.
      running.forEach(job -> gone.remove(job.id()));
      for (Pending job : stored) {
        gone.remove(job.id());
        if (!changedSinceAsked.contains(job.id()) && !isRunning(job.id())) {
          PendingJob entry = entries.computeIfAbsent(job.id(), unused -> new PendingJob());
          entry.attempts = job.attempts();
          entry.taken = false;
        }
      }
      gone.forEach(this::remove);
      notifyAll();
    }
  }

  /** Waits for the next job that may start. Gives null once this is closed. */
  synchronized @Nullable Pending take() throws InterruptedException {
    while (!closed) {
      for (Map.Entry<String, PendingJob> candidate : entries.entrySet()) {
        PendingJob entry = candidate.getValue();
        if (!entry.taken) {
          Pending job = new Pending(candidate.getKey(), entry.attempts);
          if (!running.isEmpty()
              && (runsAlone(job) || running.stream().anyMatch(Backlog::runsAlone))) {
            break;
          }
          entry.taken = true;
          running.add(job);
          return job;
        }
      }
      wait();
    }
    return null;
  }

  /** Frees the worker. A job that has not ended is offered again after {@link #synchronize}. */
  synchronized void finish(Pending job, boolean ended) {
    running.remove(job);
    changedSinceAsked.add(job.id());
    if (ended) {
      remove(job.id());
    }
    notifyAll();
  }

  synchronized List<Pending> running() {
    return List.copyOf(running);
  }

  synchronized void close() {
    closed = true;
    entries.values().forEach(entry -> entry.ended.complete(false));
    notifyAll();
  }

  private boolean isRunning(String id) {
    return running.stream().anyMatch(job -> job.id().equals(id));
  }

  private static boolean runsAlone(Pending job) {
    return job.attempts() >= ATTEMPTS_BEFORE_ALONE;
  }
}
