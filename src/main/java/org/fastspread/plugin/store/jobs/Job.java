package org.fastspread.plugin.store.jobs;

import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.JsonProperties;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Lock;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** A stored run or study, within one transaction. */
public final class Job {
  private final Transaction tx;
  private final Node node;
  private final JobType type;
  private final String id;
  private final String network;
  private final ZonedDateTime createdAt;

  Job(Transaction tx, Node node, JobType type) {
    this.tx = tx;
    this.node = node;
    this.type = type;
    this.id = StoredProperties.text(node, "id");
    this.network = StoredProperties.text(node, Schema.OWNER);
    this.createdAt = (ZonedDateTime) node.getProperty("createdAt");
  }

  Node node() {
    return node;
  }

  public JobType type() {
    return type;
  }

  public String id() {
    return id;
  }

  public String network() {
    return network;
  }

  public ZonedDateTime createdAt() {
    return createdAt;
  }

  public Optional<ZonedDateTime> finishedAt() {
    return Optional.ofNullable((ZonedDateTime) node.getProperty("finishedAt", null));
  }

  /** One that was dropped meanwhile counts as cancelled. */
  public Status status() {
    try {
      return node.hasLabel(type.label())
          ? Status.of(StoredProperties.text(node, "status"))
          : Status.CANCELLED;
    } catch (NotFoundException dropped) {
      return Status.CANCELLED;
    }
  }

  /** The status, which nobody else can change until this transaction ends. */
  public Status lockedStatus() {
    tx.acquireWriteLock(node);
    return status();
  }

  /**
   * Whether the result is still wanted; if so, it stays so until this transaction ends. The network
   * is locked first, as it is by whoever drops it.
   */
  public boolean lockForResult(OpenNetwork open) {
    return open.lock() && !lockedStatus().hasEnded();
  }

  /** The status once any change that is under way has committed. It keeps no lock. */
  public Status settledStatus() {
    try (Lock unused = tx.acquireReadLock(node)) {
      return status();
    }
  }

  public Map<String, Object> configuration() {
    return JsonProperties.read(node, "configuration");
  }

  /** Of a study: {@code compare}, {@code sweep} or {@code plan}. */
  public String kind() {
    return StoredProperties.text(node, "kind");
  }

  public @Nullable String label() {
    return StoredProperties.optionalText(node, "label");
  }

  public @Nullable String studyId() {
    return StoredProperties.optionalText(node, "studyId");
  }

  public @Nullable String error() {
    return StoredProperties.optionalText(node, "error");
  }

  /** Of the network at the time of the result. */
  public String fingerprint() {
    return StoredProperties.text(node, "fingerprint");
  }

  /** How often it was started without a clean end. */
  public long attempts() {
    return StoredProperties.integer(node, "attempts");
  }

  public void start() {
    node.setProperty("status", Status.RUNNING.word());
    node.setProperty("attempts", attempts() + 1);
  }

  /** Puts it back in the queue, and takes back the attempt. */
  public void requeue() {
    if (status() == Status.RUNNING) {
      node.setProperty("status", Status.QUEUED.word());
      node.setProperty("attempts", attempts() - 1);
    }
  }

  public void end(Status status, @Nullable String error) {
    node.setProperty("status", status.word());
    StoredProperties.set(node, "error", error);
    StoredProperties.stamp(node, "finishedAt");
  }

  void complete(OpenNetwork open, Map<String, Object> configuration) {
    node.setProperty("configuration", JsonProperties.write(configuration));
    node.setProperty("fingerprint", open.fingerprint());
    end(Status.DONE, null);
  }

  /** A study's runs, in the order of its rows. */
  public List<Job> runs() {
    return outgoing(Schema.INCLUDES).stream()
        .sorted(
            Comparator.comparingLong(included -> StoredProperties.integer(included, "position")))
        .map(included -> new Job(tx, included.getEndNode(), JobType.RUN))
        .toList();
  }

  List<Relationship> outgoing(RelationshipType relationshipType) {
    try (ResourceIterable<Relationship> all =
        node.getRelationships(Direction.OUTGOING, relationshipType)) {
      return all.stream().toList();
    }
  }

  /** Deletes it with its details and, for a study, its runs. */
  public void delete() {
    runs().forEach(Job::delete);
    List<Node> details =
        outgoing(Schema.HAS_DETAIL).stream().map(Relationship::getEndNode).toList();
    details.forEach(Job::detachDelete);
    detachDelete(node);
  }

  private static void detachDelete(Node node) {
    try (ResourceIterable<Relationship> all = node.getRelationships()) {
      all.forEach(Relationship::delete);
    }
    node.delete();
  }
}
