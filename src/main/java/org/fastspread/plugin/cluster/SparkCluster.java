package org.fastspread.plugin.cluster;

import java.util.function.Consumer;
import org.fastspread.core.batch.Batch;
import org.fastspread.core.batch.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * Apache Spark as a {@link Cluster}. Its driver is a child process, which is started again when
 * work finds that it has ended.
 */
public final class SparkCluster implements Cluster, AutoCloseable {
  /** Unpacking a result takes one thread some microseconds, so quicker pieces gain nothing. */
  private static final double LEAST_SECONDS_PER_RESULT = 20e-6;

  private final SparkSettings settings;
  private @Nullable DriverProcess driver;
  private boolean closed;

  public SparkCluster(SparkSettings settings) {
    this.settings = settings;
  }

  /** Starts the driver ahead of the first work, and does not wait for it. */
  public void start() {
    driver();
  }

  @Override
  public boolean pays(Pieces rest, int threads) {
    double secondsPerResult = rest.secondsEach() / threads;
    return settings.leastSeconds() == 0
        || (rest.count() > threads
            && secondsPerResult >= LEAST_SECONDS_PER_RESULT
            && secondsPerResult * rest.count() >= settings.leastSeconds());
  }

  @Override
  public <R> void run(Batch<R> batch, Pieces pieces, Consumer<R> sink, Runnable checkpoint) {
    int done = 0;
    for (boolean again = false; done < pieces.count(); again = true) {
      DriverProcess current = driver();
      Pieces rest = pieces.part(done, pieces.count() - done);
      done += new SparkRun<>(current, settings, sink, checkpoint).run(batch, rest);
      // A driver that worked and then ended gets one successor, which does the rest.
      if (done < pieces.count() && (again || !current.accepted())) {
        throw settings.unavailable(String.valueOf(current.failure()));
      }
    }
  }

  private synchronized DriverProcess driver() {
    if (closed) {
      throw settings.unavailable("the database is shutting down");
    }
    if (driver == null || driver.failure() != null) {
      driver = DriverProcess.start(settings);
    }
    return driver;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (driver != null) {
      driver.close();
    }
  }
}
