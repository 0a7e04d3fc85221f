package org.fastspread.testing;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Bulky;
import org.fastspread.core.batch.Cluster;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.cluster.wire.Parcels;
import org.fastspread.plugin.cluster.wire.ShippedBatch;

/**
 * A monitor whose batches are packed as for Spark, and done on the copies. It shows in a moment,
 * and without Spark's jars, whether some work can be sent and gives the same results.
 */
public class CopyingCluster implements Monitor, Cluster {
  private final IdentityHashMap<Bulky, Long> numbers = new IdentityHashMap<>();
  private final Map<Long, Bulky> copies = new HashMap<>();
  private long pieces;
  private int largestBatch;

  /** How many pieces were done on copies. */
  public long pieces() {
    return pieces;
  }

  /** The bytes of the largest batch, without its bulky data. */
  public int largestBatch() {
    return largestBatch;
  }

  @Override
  public void checkCancelled() {}

  @Override
  public Optional<Cluster> cluster() {
    return Optional.of(this);
  }

  @Override
  public boolean pays(Pieces rest, int threads) {
    return true;
  }

  @Override
  public <R> void run(Batch<R> batch, Pieces rest, Consumer<R> sink, Runnable checkpoint) {
    byte[] parcel = Parcels.pack(batch, data -> numbers.computeIfAbsent(data, this::copy));
    long middle = rest.first() + rest.count() / 2;
    // The later half first, on the same worker, in case a piece depends on the one before it.
    ShippedBatch copy = new ShippedBatch(parcel, copies);
    byte[] later = copy.compute(middle, rest.first() + rest.count(), checkpoint);
    ShippedBatch.deliver(copy.compute(rest.first(), middle, checkpoint), sink);
    ShippedBatch.deliver(later, sink);
    pieces += rest.count();
    largestBatch = Math.max(largestBatch, parcel.length);
  }

  private long copy(Bulky data) {
    long number = copies.size();
    copies.put(number, (Bulky) Parcels.unpack(Parcels.pack(data)));
    return number;
  }
}
