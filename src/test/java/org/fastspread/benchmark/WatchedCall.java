package org.fastspread.benchmark;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.fastspread.testing.TestDatabase;
import org.neo4j.driver.Record;

/** A call, with what its progress said along the way. */
record WatchedCall(List<Record> rows, double seconds, List<Reading> readings) {
  private static final long POLL_NANOS = 200_000_000;

  /** The time left is NaN while it is unknown. */
  record Reading(double at, double progress, double left) {}

  /** Runs a query that passes {@code $job} as its {@code jobId}. */
  static WatchedCall of(String query) {
    Map<String, Object> job = Map.of("job", UUID.randomUUID().toString());
    long start = System.nanoTime();
    var call = CompletableFuture.supplyAsync(() -> TestDatabase.rows(query, job));
    var end = call.thenApply(unused -> System.nanoTime());
    List<Reading> readings = new ArrayList<>();
    while (!call.isDone()) {
      for (Record row : TestDatabase.rows("CALL spread.job.progress($job)", job)) {
        double at = (System.nanoTime() - start) / 1e9;
        double left = row.get("secondsLeft").asDouble(Double.NaN);
        readings.add(new Reading(at, row.get("progress").asDouble(), left));
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return new WatchedCall(call.join(), (end.join() - start) / 1e9, readings);
  }

  /** The range of the time left over the true one, from a tenth to nine tenths of the way. */
  String timeLeft() {
    DoubleSummaryStatistics ratios =
        readings.stream()
            .filter(each -> each.at > 0.1 * seconds && each.at < 0.9 * seconds)
            .mapToDouble(each -> each.left / (seconds - each.at))
            .filter(ratio -> !Double.isNaN(ratio))
            .summaryStatistics();
    return ratios.getCount() == 0
        ? "unknown"
        : String.format(Locale.ROOT, "%.2f to %.2f", ratios.getMin(), ratios.getMax());
  }

  double progressAtHalf() {
    return readings.stream()
        .filter(each -> each.at >= seconds / 2)
        .mapToDouble(Reading::progress)
        .findFirst()
        .orElse(Double.NaN);
  }
}
