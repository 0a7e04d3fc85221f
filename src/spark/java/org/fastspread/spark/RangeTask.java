package org.fastspread.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import org.fastspread.core.batch.Bulky;
import org.fastspread.plugin.cluster.wire.Parcels;
import org.fastspread.plugin.cluster.wire.ShippedBatch;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor runs: the pieces of a batch in its partition's one range, {from, to}. */
final class RangeTask extends AbstractFunction1<Iterator<long[]>, byte[]> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<BroadcastParcel> batch;
  private final Map<Long, Broadcast<BroadcastParcel>> bulk;

  RangeTask(Broadcast<BroadcastParcel> batch, Map<Long, Broadcast<BroadcastParcel>> bulk) {
    this.batch = batch;
    this.bulk = bulk;
  }

  @Override
  public byte[] apply(Iterator<long[]> partition) {
    long[] range = partition.next();
    TaskContext task = TaskContext.get();
    Runnable checkpoint =
        () -> {
          if (task.isInterrupted()) {
            throw new TaskKilledException();
          }
        };
    return batch
        .value()
        .open(ShippedBatch.class, this::unpack)
        .compute(range[0], range[1], checkpoint);
  }

  private ShippedBatch unpack(byte[] bytes) {
    Map<Long, Bulky> opened = new HashMap<>();
    bulk.forEach(
        (number, parcel) -> opened.put(number, parcel.value().open(Bulky.class, Parcels::unpack)));
    return new ShippedBatch(bytes, opened);
  }
}
