package org.fastspread.spark;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.fastspread.plugin.cluster.wire.DriverMessage;
import org.fastspread.plugin.cluster.wire.DriverMessage.CoresOffered;
import org.fastspread.plugin.cluster.wire.DriverMessage.DriverFailed;
import org.fastspread.plugin.cluster.wire.MessagePipe;

/**
 * The Spark driver. The database starts it through {@code spark-submit}, with its own version as
 * the argument, and talks to it over standard input and output. It ends when its input does.
 */
public final class SparkDriver {
  /** Left alone, Spark tries a standalone master for a minute. */
  private static final int MASTER_SECONDS = 15;

  private static final int BEREFT_SECONDS = 3;
  private static final int STOPPING_SECONDS = 8;
  private static final long POLL_NANOS = 100_000_000;

  private final MessagePipe pipe =
      new MessagePipe(System.in, new FileOutputStream(FileDescriptor.out));
  private final CompletableFuture<SparkJobs> jobs = new CompletableFuture<>();

  private SparkDriver() {}

  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("The database submits this jar itself. Use fastspread's option --spark.");
      System.exit(2);
    }
    System.setOut(System.err);
    SparkDriver driver = new SparkDriver();
    String version = SparkDriver.class.getPackage().getImplementationVersion();
    // Classes that run from a folder have no version.
    if (!arguments[0].equals(version) && !arguments[0].equals("null")) {
      driver.fail(
          "the job jar has version %s, and the database %s".formatted(version, arguments[0]));
    }
    driver.inBackground("fastspread-orders", driver::obey);
    driver.orFail(driver::connectAndWatch);
  }

  private void connectAndWatch() {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.log.level", "WARN")
            .setAppName("fastspread")
            .set("spark.dynamicAllocation.enabled", "false")
            // Results are passed on as they come, so their total does not matter.
            .set("spark.driver.maxResultSize", "0");
    if (conf.get("spark.master").startsWith("spark://")) {
      Thread connecting = Thread.currentThread();
      inBackground("fastspread-patience", () -> limitWaitForMaster(connecting));
    }
    JavaSparkContext spark = new JavaSparkContext(conf);
    jobs.complete(new SparkJobs(spark, this::send));
    watch(spark);
  }

  /** Reports the cores on offer for as long as the application is of use. */
  private void watch(JavaSparkContext spark) {
    int reported = -1;
    long lastOffer = 0;
    while (!spark.sc().isStopped()) {
      // The driver counts as an executor, and Spark takes the parallelism to be 2 at least.
      boolean offered = spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1;
      int cores = offered ? spark.defaultParallelism() : 0;
      if (cores != reported) {
        send(new CoresOffered(cores));
        reported = cores;
      }
      if (offered) {
        lastOffer = System.nanoTime();
      } else if (lastOffer != 0
          && System.nanoTime() - lastOffer > SECONDS.toNanos(BEREFT_SECONDS)) {
        // The master may have gone too, and Spark would wait for ever. A new driver finds out.
        fail("every executor was lost. If the workers still run, raise spark.executor.memory");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    send(new DriverFailed("the application was stopped"));
    exit(0);
  }

  /** Only the time that the thread spends waiting counts: a busy machine is slow to load Spark. */
  private void limitWaitForMaster(Thread connecting) {
    long waited = 0;
    while (!jobs.isDone()) {
      LockSupport.parkNanos(POLL_NANOS);
      waited += connecting.getState() == Thread.State.RUNNABLE ? 0 : POLL_NANOS;
      if (waited > SECONDS.toNanos(MASTER_SECONDS)) {
        fail(
            "no master answered within %d s. Check the address, and that the master runs the same version of Spark"
                .formatted(MASTER_SECONDS));
      }
    }
  }

  private void obey() {
    try {
      for (var order = pipe.receive(); order != null; order = pipe.receive()) {
        jobs.join().obey(order);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    exit(0);
  }

  private void send(DriverMessage message) {
    try {
      pipe.send(message);
    } catch (IOException e) {
      // The database has gone, so the input is at its end too, and that ends the process.
      System.err.println("The database no longer listens: " + e.getMessage());
    }
  }

  private void inBackground(String name, Runnable work) {
    Thread thread = new Thread(() -> orFail(work), name);
    thread.setDaemon(true);
    thread.start();
  }

  private void orFail(Runnable work) {
    try {
      work.run();
    } catch (Throwable e) { // Scala throws checked exceptions undeclared.
      e.printStackTrace();
      fail(SparkJobs.firstLine(e));
    }
  }

  private void fail(String cause) {
    System.err.println("Stopping: " + cause);
    send(new DriverFailed(cause));
    exit(1);
  }

  /** Spark's shutdown hooks release the cores and delete its files, but may wait on the network. */
  private static void exit(int status) {
    CompletableFuture.delayedExecutor(STOPPING_SECONDS, SECONDS, Runnable::run)
        .execute(() -> Runtime.getRuntime().halt(status));
    System.exit(status);
  }
}
