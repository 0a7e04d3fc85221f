package org.fastspread.plugin.store.networks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.store.Indexes;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * The sole right to create, replace or drop the network of one name. Each of those is all or
 * nothing, and commits on its own, whatever becomes of the caller's transaction.
 */
public final class NetworkSlot implements AutoCloseable {
  private static final int LONGEST_NAME = 200;

  /**
   * What the caller agrees to lose.
   *
   * @param callerHasWritten the caller's transaction may hold locks on the old network, for which
   *     ours would wait for ever
   */
  public record Consent(boolean replace, boolean discardRuns, boolean callerHasWritten) {}

  private final GraphDatabaseService db;
  private final NetworkNames names;
  private final Indexes indexes;
  private final String name;
  private final Consent consent;
  private final Consumer<String> stopJob;

  private NetworkSlot(
      GraphDatabaseService db,
      NetworkNames names,
      Indexes indexes,
      String name,
      Consent consent,
      Consumer<String> stopJob) {
    this.db = db;
    this.names = names;
    this.indexes = indexes;
    this.name = name;
    this.consent = consent;
    this.stopJob = stopJob;
  }

  /**
   * Takes the name, and refuses at once if consent is lacking.
   *
   * @param stopJob is given the id of each run and study that is discarded
   */
  public static NetworkSlot claim(
      GraphDatabaseService db,
      NetworkNames names,
      Indexes indexes,
      String name,
      Consent consent,
      Consumer<String> stopJob,
      Monitor monitor) {
    if (name == null
        || name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidInputException(
          "`name` must have 1 to %d characters, not all blank, and no control characters."
              .formatted(LONGEST_NAME));
    }
    names.claim(name, monitor);
    NetworkSlot slot = new NetworkSlot(db, names, indexes, name, consent, stopJob);
    try (Transaction tx = db.beginTx()) {
      NetworkCatalog.find(tx, name).ifPresent(old -> slot.checkConsent(tx));
      Switchover.settle(db, name);
      return slot;
    } catch (RuntimeException e) {
      slot.close();
      throw e;
    }
  }

  /** Stores a network of our own nodes. */
  public void store(NetworkEntry entry, AttributedNetwork source, Monitor monitor) {
    Schema.install(db, !consent.callerHasWritten());
    indexes.ensure();
    try {
      Staging.write(db, name, source, monitor.slice(0, 0.95));
      monitor.checkCancelled();
      exchange(entry);
    } finally {
      Switchover.settle(db, name);
    }
  }

  /** Stores a network that only points at the user's graph. */
  public void define(NetworkEntry entry) {
    Schema.install(db, !consent.callerHasWritten());
    indexes.ensure();
    exchange(entry);
    Switchover.settle(db, name);
  }

  /** Removes the network and its runs, and returns what it was when made. */
  public NetworkEntry drop() {
    NetworkEntry dropped;
    try (Transaction tx = db.beginTx()) {
      dropped =
          NetworkEntry.readFrom(
              NetworkCatalog.find(tx, name).orElseThrow(() -> NetworkCatalog.unknown(tx, name)));
    }
    exchange(null);
    Switchover.settle(db, name);
    return dropped;
  }

  private void exchange(@Nullable NetworkEntry entry) {
    List<String> discarded = new ArrayList<>();
    try (Batches batches = Switchover.batches(db)) {
      Transaction tx = batches.tx();
      Optional<Node> old = NetworkCatalog.find(tx, name);
      if (old.isPresent()) {
        tx.acquireWriteLock(old.get());
        checkConsent(tx);
        old.get().setProperty(Schema.OWNER, name);
        retire(old.get(), Schema.NETWORK);
        for (JobType type : JobType.values()) {
          for (long id : InternalIds.owned(tx, type.label(), name)) {
            discarded.add(retireJob(InternalIds.node(tx, id), type));
          }
        }
      }
      if (entry != null) {
        entry.writeTo(tx.createNode(Schema.NETWORK));
      }
      Switchover.begin(tx, name);
      Switchover.finish(batches, name);
    }
    discarded.forEach(stopJob);
  }

  private String retireJob(Node job, JobType type) {
    retire(job, type.label());
    try (ResourceIterable<Relationship> details =
        job.getRelationships(Direction.OUTGOING, Schema.HAS_DETAIL)) {
      for (Relationship detail : details) {
        detail.getEndNode().setProperty(Schema.OWNER, name);
        retire(detail.getEndNode(), Schema.DETAIL);
      }
    }
    return StoredProperties.text(job, "id");
  }

  private static void retire(Node node, Label label) {
    node.removeLabel(label);
    node.addLabel(Schema.RETIRED);
  }

  private void checkConsent(Transaction tx) {
    int runs = InternalIds.owned(tx, Schema.RUN, name).length;
    int studies = InternalIds.owned(tx, Schema.STUDY, name).length;
    String loss =
        "its %d %s and %d %s"
            .formatted(
                runs, runs == 1 ? "run" : "runs", studies, studies == 1 ? "study" : "studies");
    boolean losesJobs = runs + studies > 0 && !consent.discardRuns();
    if (!consent.replace()) {
      throw new ConflictException(
          "`replace` is not set, and network '%s' exists. Choose another name, or set `replace: true`%s."
              .formatted(name, losesJobs ? " and, to lose " + loss + ", `discardRuns: true`" : ""));
    }
    if (losesJobs) {
      throw new ConflictException(
          "`discardRuns` is not set, and network '%s' would lose %s. Set `discardRuns: true` to go ahead."
              .formatted(name, loss));
    }
    if (consent.callerHasWritten()) {
      throw new ConflictException(
          "Network '%s' cannot be replaced or dropped by a transaction that has written. Commit first."
              .formatted(name));
    }
  }

  @Override
  public void close() {
    names.release(name);
  }
}
