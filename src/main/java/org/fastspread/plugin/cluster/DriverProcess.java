package org.fastspread.plugin.cluster;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.fastspread.core.batch.Bulky;
import org.fastspread.core.support.UnavailableException;
import org.fastspread.plugin.cluster.wire.DriverMessage;
import org.fastspread.plugin.cluster.wire.DriverMessage.CancelJob;
import org.fastspread.plugin.cluster.wire.DriverMessage.CoresOffered;
import org.fastspread.plugin.cluster.wire.DriverMessage.DriverFailed;
import org.fastspread.plugin.cluster.wire.DriverMessage.DropParcel;
import org.fastspread.plugin.cluster.wire.DriverMessage.JobAborted;
import org.fastspread.plugin.cluster.wire.DriverMessage.ShareParcel;
import org.fastspread.plugin.cluster.wire.DriverMessage.StartJob;
import org.fastspread.plugin.cluster.wire.DriverMessage.TaskDone;
import org.fastspread.plugin.cluster.wire.MessagePipe;
import org.fastspread.plugin.cluster.wire.Parcels;
import org.jspecify.annotations.Nullable;

/**
 * A running Spark driver, and the bulky data that it has broadcast. Safe to share among threads.
 *
 * <p>The driver ends when its standard input closes, so it does not outlive this process.
 */
final class DriverProcess implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final int CLOSING_SECONDS = 10;

  private final Process process;
  private final MessagePipe pipe;
  private final AtomicLong numbers = new AtomicLong();
  private final Map<Bulky, Long> bulk = new WeakHashMap<>();
  private final Map<Long, BlockingQueue<DriverMessage>> inboxes = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
  private volatile boolean accepted;
  private volatile int cores;

  private DriverProcess(Process process) {
    this.process = process;
    pipe = new MessagePipe(process.getInputStream(), process.getOutputStream());
  }

  /** Returns at once, while the driver is still starting. */
  static DriverProcess start(SparkSettings settings) {
    try {
      DriverProcess driver = new DriverProcess(settings.driver().start());
      Thread listener = new Thread(driver::listen, "fastspread-spark");
      listener.setDaemon(true);
      listener.start();
      return driver;
    } catch (IOException e) {
      throw new UnavailableException("Spark's driver cannot be started: " + e.getMessage());
    }
  }

  /** Whether the master has ever accepted this driver. */
  boolean accepted() {
    return accepted;
  }

  int cores() {
    return cores;
  }

  /** Why the driver has ended, or null while it runs. */
  @Nullable String failure() {
    return failure.get();
  }

  /** The number of the data's parcel, which stays broadcast for as long as the data lives. */
  long shareOnce(Bulky data) {
    synchronized (bulk) {
      Long known = bulk.get(data);
      if (known != null) {
        return known;
      }
      long parcel = share(Parcels.pack(data));
      bulk.put(data, parcel);
      CLEANER.register(data, () -> drop(parcel));
      return parcel;
    }
  }

  long share(byte[] bytes) {
    long parcel = numbers.incrementAndGet();
    send(new ShareParcel(parcel, bytes));
    return parcel;
  }

  void drop(long parcel) {
    send(new DropParcel(parcel));
  }

  /** Starts a job, whose messages go to the inbox until {@link #endJob}. Returns its number. */
  long startJob(long batch, long[] bulk, long[] bounds, BlockingQueue<DriverMessage> inbox) {
    long job = numbers.incrementAndGet();
    inboxes.put(job, inbox);
    send(new StartJob(job, batch, bulk, bounds));
    return job;
  }

  void endJob(long job) {
    inboxes.remove(job);
    send(new CancelJob(job));
  }

  private void send(DriverMessage message) {
    try {
      pipe.send(message);
    } catch (IOException e) {
      fail("its driver stopped listening");
    }
  }

  private void listen() {
    try {
      for (var message = pipe.receive(); message != null; message = pipe.receive()) {
        if (message instanceof CoresOffered offer) {
          cores = offer.cores();
          accepted = true;
        } else if (message instanceof TaskDone done) {
          forward(done.job(), done);
        } else if (message instanceof JobAborted aborted) {
          forward(aborted.job(), aborted);
        } else if (message instanceof DriverFailed failed) {
          fail(failed.cause());
        }
      }
      fail("its driver ended");
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      fail("its driver's answer cannot be read (" + e + ")");
    } finally {
      close();
    }
  }

  private void forward(long job, DriverMessage message) {
    BlockingQueue<DriverMessage> inbox = inboxes.get(job);
    if (inbox != null) {
      inbox.add(message);
    }
  }

  private void fail(String cause) {
    failure.compareAndSet(null, cause);
  }

  /** Lets the driver take leave of the master, and kills it if that takes long. */
  @Override
  public void close() {
    fail("its driver was stopped");
    // Closing waits for a sender, and a sender waits for a driver that hangs.
    var unused = process.onExit().orTimeout(CLOSING_SECONDS, SECONDS).exceptionally(late -> kill());
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      kill();
    }
    process.onExit().join();
  }

  private Process kill() {
    process.toHandle().destroyForcibly();
    return process;
  }
}
