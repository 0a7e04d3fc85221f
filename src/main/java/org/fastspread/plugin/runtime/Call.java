package org.fastspread.plugin.runtime;

import java.util.Optional;
import java.util.function.Function;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.config.ControlContext;
import org.fastspread.plugin.config.KeyFaults;
import org.fastspread.plugin.config.NetworkKeys;
import org.fastspread.plugin.config.SamplingKeys;
import org.fastspread.plugin.config.ScenarioKeys;
import org.fastspread.plugin.store.jobs.JobStore;
import org.fastspread.plugin.store.networks.NetworkCatalog;
import org.fastspread.plugin.store.networks.NetworkSlot;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/** One call of a procedure: its keys, its transaction, its progress and its cancellation. */
public final class Call implements AutoCloseable {
  private static final long MEGABYTE = 1 << 20;

  private final GraphDatabaseService db;
  private final Transaction tx;
  private final Environment environment;
  private final Config config;
  private final Activity activity = new Activity();
  private final Monitor monitor;
  private final NetworkCatalog networks;
  private @Nullable String jobId;
  private boolean checkOnly;

  public Call(
      GraphDatabaseService db,
      Transaction tx,
      TerminationGuard guard,
      Environment environment,
      Config config) {
    this.db = db;
    this.tx = tx;
    this.environment = environment;
    this.config = config;
    this.monitor =
        activity.monitor(
            () -> {
              guard.check();
              config.faults().requireNone();
            },
            environment.cluster());
    // Most keys are read after the network, so a wrong one must not stop the network's reading.
    this.networks =
        new NetworkCatalog(
            tx,
            environment.shared().cache(),
            environment.seesCommittedGraph(),
            activity.monitor(guard, Optional.empty()));
  }

  /**
   * Runs a procedure's body, and fails with all the wrong values that it reads. They stop the body
   * when it starts to work or write, and outrank whatever else their stand-ins made it throw.
   */
  public <T> T perform(Function<Call, T> body) {
    KeyFaults faults = config.faults();
    faults.collect(true);
    try {
      return body.apply(this);
    } finally {
      faults.collect(false);
      faults.requireNone();
    }
  }

  /** Makes the progress visible, and the call stoppable, under this id until it closes. */
  public void publishAs(String id) {
    if (!tryPublishAs(id)) {
      throw new ConflictException(
          "`jobId` is '%s', which a call under way is using.".formatted(id));
    }
  }

  /** As {@link #publishAs}, but false if a call under way has this id. */
  public boolean tryPublishAs(String id) {
    boolean free = activities().begin(id, activity);
    if (free) {
      jobId = id;
    }
    return free;
  }

  /** Says that the keys are only being checked; see {@link ControlContext#checkOnly()}. */
  public void checkOnly() {
    checkOnly = true;
  }

  public GraphDatabaseService database() {
    return db;
  }

  public Transaction transaction() {
    return tx;
  }

  public Config config() {
    return config;
  }

  public Monitor monitor() {
    return monitor;
  }

  public ImportDirectory imports() {
    return environment.imports();
  }

  public Activities activities() {
    return environment.shared().activities();
  }

  public JobStore jobs() {
    return new JobStore(tx);
  }

  public NetworkCatalog networks() {
    return networks;
  }

  /** The network, after the keys {@code component} and {@code alpha}. */
  public OpenNetwork open(String network) {
    return networks().open(network, NetworkKeys.read(config));
  }

  /** Reads the scenario's keys but for its control, and the seed and the concurrency. */
  public ControlContext setting(OpenNetwork open) {
    return new ControlContext(
        db,
        open,
        ScenarioKeys.read(config, open),
        SamplingKeys.seed(config),
        SamplingKeys.concurrency(config),
        monitor,
        checkOnly);
  }

  /** Takes a network's name for writing. Reads the key {@code discardRuns}. */
  public NetworkSlot claim(String network, boolean replace) {
    var consent =
        new NetworkSlot.Consent(
            replace, config.flag("discardRuns", false), environment.hasWritten().getAsBoolean());
    config.faults().requireNone();
    Environment.Shared shared = environment.shared();
    return NetworkSlot.claim(
        db, shared.names(), shared.indexes(), network, consent, activities()::stop, monitor);
  }

  /**
   * Refuses work that needs more than four fifths of the heap, before it allocates.
   *
   * @param remedy what the user can lower, as the start of a sentence
   */
  public void requireMemory(long bytes, String remedy) {
    long allowed = Runtime.getRuntime().maxMemory() / 5 * 4;
    if (bytes > allowed) {
      throw new LimitException(
          "This needs about %d MB, but the heap has room for %d MB. %s, or give the database a larger heap."
              .formatted(bytes / MEGABYTE, allowed / MEGABYTE, remedy));
    }
  }

  @Override
  public void close() {
    if (jobId != null) {
      activities().end(jobId);
      jobId = null;
    }
  }
}
