package org.fastspread.plugin.cluster.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Bulky;
import org.fastspread.core.support.SpreadException;
import org.jspecify.annotations.Nullable;

/** A batch in the JVM that it was sent to. Tasks share it, and take over each other's workers. */
public final class ShippedBatch {
  private final Batch<?> batch;
  private final Queue<Batch.Worker<?>> idle = new ConcurrentLinkedQueue<>();

  /** A refusal is a result like any other: trying again elsewhere would not change it. */
  private record TaskResults(List<Object> results, @Nullable SpreadException refusal) {}

  public ShippedBatch(byte[] parcel, Map<Long, Bulky> bulk) {
    batch = (Batch<?>) Parcels.unpack(parcel, bulk);
  }

  /** The packed results of the pieces from one index up to another. */
  public byte[] compute(long from, long to, Runnable checkpoint) {
    List<Object> results = new ArrayList<>();
    try {
      Batch.Worker<?> free = idle.poll();
      Batch.Worker<?> worker = free != null ? free : batch.worker();
      for (long index = from; index < to; index++) {
        checkpoint.run();
        results.add(worker.compute(index, checkpoint));
      }
      idle.add(worker);
    } catch (SpreadException e) {
      return Parcels.pack(new TaskResults(results, e));
    }
    return Parcels.pack(new TaskResults(results, null));
  }

  /** Gives the sink what {@link #compute} packed, and throws the refusal that ended it, if any. */
  @SuppressWarnings("unchecked") // The caller sent a Batch<R>.
  public static <R> void deliver(byte[] packed, Consumer<R> sink) {
    TaskResults task = (TaskResults) Parcels.unpack(packed);
    task.results().forEach(result -> sink.accept((R) result));
    SpreadException refusal = task.refusal();
    if (refusal != null) {
      throw refusal;
    }
  }
}
