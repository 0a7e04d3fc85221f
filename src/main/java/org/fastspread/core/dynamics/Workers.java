package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Cluster;
import org.fastspread.core.batch.Cluster.Pieces;
import org.fastspread.core.support.Monitor;

/**
 * Does the pieces of a {@link Batch}, and hands their results over in order, so that even the
 * rounding of a sum does not depend on who did the work. For one calling thread.
 *
 * <p>Work starts on this machine's threads, which measures its pace. If the monitor has a cluster,
 * and the rest would take long enough to be worth sending, the cluster does the rest.
 */
public final class Workers<R> {
  private final Batch<R> batch;
  private final int concurrency;
  private final Map<Integer, Batch.Worker<R>> workers = new ConcurrentHashMap<>();

  /** Workers that keep their scratch space from one run to the next. */
  public Workers(Batch<R> batch, int concurrency) {
    this.batch = batch;
    this.concurrency = concurrency;
  }

  /** The results of the pieces from 0 up to {@code count}. */
  public List<R> list(int count, Monitor monitor) {
    List<R> results = new ArrayList<>(count);
    run(0, count, results::add, monitor);
    return results;
  }

  /**
   * Does {@code count} pieces, from the index {@code first} on.
   *
   * @param sink is called in order, by one thread at a time
   */
  public void run(long first, int count, Consumer<R> sink, Monitor monitor) {
    monitor.checkCancelled();
    Cluster cluster = monitor.cluster().orElse(null);
    Predicate<Pieces> pays = pieces -> cluster != null && cluster.pays(pieces, concurrency);
    Pieces rest = new Pieces(first, count, 0);
    if (!pays.test(rest)) {
      rest =
          new ThreadedRun<>(this::worker, concurrency, batch.backlog(), first, count, sink, monitor)
              .run(pays);
    }
    if (cluster != null && rest.count() > 0) {
      workers.clear(); // They were stopped in the middle of a piece.
      send(cluster, rest, sink, monitor.slice(1 - (double) rest.count() / count, 1));
    }
    monitor.progress(1);
  }

  private void send(Cluster cluster, Pieces pieces, Consumer<R> sink, Monitor monitor) {
    int[] received = {0};
    cluster.run(
        batch,
        pieces,
        sink.andThen(unused -> received[0]++),
        () -> {
          monitor.checkCancelled();
          monitor.progress((double) received[0] / pieces.count());
        });
  }

  private Batch.Worker<R> worker(int thread) {
    Batch.Worker<R> worker = workers.get(thread);
    if (worker == null) {
      worker = batch.worker();
      workers.put(thread, worker);
    }
    return worker;
  }
}
