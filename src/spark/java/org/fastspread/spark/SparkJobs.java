package org.fastspread.spark;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.fastspread.plugin.cluster.wire.DriverMessage;
import org.fastspread.plugin.cluster.wire.DriverMessage.CancelJob;
import org.fastspread.plugin.cluster.wire.DriverMessage.DropParcel;
import org.fastspread.plugin.cluster.wire.DriverMessage.JobAborted;
import org.fastspread.plugin.cluster.wire.DriverMessage.ShareParcel;
import org.fastspread.plugin.cluster.wire.DriverMessage.StartJob;
import org.fastspread.plugin.cluster.wire.DriverMessage.TaskDone;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Turns the database's orders into broadcasts and jobs. For one thread. */
final class SparkJobs {
  private final JavaSparkContext spark;
  private final Consumer<DriverMessage> answers;
  private final Map<Long, Broadcast<BroadcastParcel>> parcels = new HashMap<>();
  private final Map<Long, SimpleFutureAction<?>> jobs = new HashMap<>();

  SparkJobs(JavaSparkContext spark, Consumer<DriverMessage> answers) {
    this.spark = spark;
    this.answers = answers;
  }

  void obey(DriverMessage order) {
    if (order instanceof ShareParcel share) {
      parcels.put(share.parcel(), spark.broadcast(new BroadcastParcel(share.bytes())));
      log("Parcel %d: %d bytes".formatted(share.parcel(), share.bytes().length));
    } else if (order instanceof DropParcel drop) {
      Objects.requireNonNull(parcels.remove(drop.parcel())).destroy();
    } else if (order instanceof StartJob start) {
      jobs.put(start.job(), submit(start));
    } else if (order instanceof CancelJob cancel) {
      SimpleFutureAction<?> job = Objects.requireNonNull(jobs.remove(cancel.job()));
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }

  private SimpleFutureAction<?> submit(StartJob order) {
    Map<Long, Broadcast<BroadcastParcel>> bulk = new HashMap<>();
    for (long data : order.bulk()) {
      bulk.put(data, parcel(data));
    }
    long[] bounds = order.bounds();
    int tasks = bounds.length - 1;
    List<long[]> ranges =
        IntStream.range(0, tasks).mapToObj(k -> new long[] {bounds[k], bounds[k + 1]}).toList();
    long started = System.nanoTime();
    SimpleFutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(ranges, tasks).rdd(),
                new RangeTask(parcel(order.batch()), bulk),
                CollectionConverters.asScala(
                        IntStream.range(0, tasks).<Object>mapToObj(k -> k).toList())
                    .toList(),
                (task, results) -> {
                  answers.accept(new TaskDone(order.job(), (Integer) task, results));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        outcome -> {
          String end = outcome.isSuccess() ? "done" : firstLine(outcome.failed().get());
          log(
              "Job %d: %d pieces in %d tasks, %d ms, %s"
                  .formatted(
                      order.job(),
                      bounds[tasks] - bounds[0],
                      tasks,
                      (System.nanoTime() - started) / 1_000_000,
                      end));
          // When Spark stops, the driver's own end tells the database, which starts another.
          if (outcome.isFailure() && !spark.sc().isStopped()) {
            answers.accept(new JobAborted(order.job(), end));
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.global());
    return job;
  }

  private Broadcast<BroadcastParcel> parcel(long number) {
    return Objects.requireNonNull(parcels.get(number));
  }

  /** Spark's messages go on with whole stack traces. */
  static String firstLine(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), "")
        .lines()
        .findFirst()
        .orElse(failure.toString());
  }

  private static void log(String line) {
    System.err.println(Instant.now() + " " + line);
  }
}
