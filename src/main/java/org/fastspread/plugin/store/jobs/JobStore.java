package org.fastspread.plugin.store.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.NotFoundException;
import org.fastspread.plugin.store.DeletedNodes;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.JsonProperties;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Creates and finds runs and studies, within one transaction. */
public record JobStore(Transaction tx) {
  private static final Comparator<Job> OLDEST_FIRST =
      Comparator.comparing(Job::createdAt).thenComparing(Job::id);

  /**
   * What to store as a new job.
   *
   * @param kind of a study; null for a run
   */
  public record JobDraft(
      OpenNetwork open, @Nullable String kind, Map<String, Object> configuration) {
    JobType type() {
      return kind == null ? JobType.RUN : JobType.STUDY;
    }
  }

  /** Stores a job as queued. */
  public Job create(JobDraft draft) {
    return create(draft, UUID.randomUUID().toString());
  }

  /**
   * Stores a job as queued, unless the same request came with this key before.
   *
   * @param request what the client sent, before defaults were filled in and a seed was drawn
   */
  public Job createOnce(
      JobType type, String key, Map<String, Object> request, Supplier<JobDraft> draft) {
    String digest =
        UUID.nameUUIDFromBytes(JsonProperties.write(request).getBytes(UTF_8)).toString();
    Optional<Job> earlier = find(type, idFor(type, key));
    if (earlier.isEmpty()) {
      JobDraft checked = draft.get();
      // The one :SpreadStore node serves as the lock that makes look-up and creation one step.
      Schema.store(tx).ifPresent(tx::acquireWriteLock);
      earlier = find(type, idFor(type, key));
      if (earlier.isEmpty()) {
        Job job = create(checked, idFor(type, key));
        job.node().setProperty("idempotencyKey", key);
        job.node().setProperty("requestDigest", digest);
        return job;
      }
    }
    if (!digest.equals(earlier.get().node().getProperty("requestDigest", null))) {
      throw new ConflictException(
          "`idempotencyKey` was used for %s %s, with another request. Use a new key."
              .formatted(type.noun(), earlier.get().id()));
    }
    return earlier.get();
  }

  private static String idFor(JobType type, String idempotencyKey) {
    return UUID.nameUUIDFromBytes((type.noun() + ":" + idempotencyKey).getBytes(UTF_8)).toString();
  }

  private Job create(JobDraft draft, String id) {
    Schema.raiseVersion(tx);
    Node anchor = draft.open().lockedAnchor();
    Node node = tx.createNode(draft.type().label());
    node.setProperty("id", id);
    node.setProperty(Schema.OWNER, draft.open().name());
    node.setProperty("status", Status.QUEUED.word());
    node.setProperty("configuration", JsonProperties.write(draft.configuration()));
    node.setProperty("fingerprint", draft.open().fingerprint());
    StoredProperties.set(node, "kind", draft.kind());
    StoredProperties.stamp(node, "createdAt");
    node.createRelationshipTo(anchor, Schema.ON);
    return new Job(tx, node, draft.type());
  }

  public Job get(JobType type, String id) {
    return find(type, id).orElseThrow(() -> unknown(type, id));
  }

  public static NotFoundException unknown(JobType type, String id) {
    return new NotFoundException(
        "There is no %1$s '%2$s'. spread.%1$s.list() shows those that are stored."
            .formatted(type.noun(), id));
  }

  /** The run or study with this id. */
  public Optional<Job> find(String id) {
    return find(JobType.RUN, id).or(() -> find(JobType.STUDY, id));
  }

  private Optional<Job> find(JobType type, String id) {
    return id == null ? Optional.empty() : matching(type, Map.of("id", id)).stream().findFirst();
  }

  /** Oldest first. A filter that is empty lets everything through. */
  public List<Job> list(
      JobType type,
      Optional<String> network,
      Optional<Status> status,
      Optional<String> idempotencyKey) {
    Map<String, Object> properties = new HashMap<>();
    network.ifPresent(name -> properties.put(Schema.OWNER, name));
    status.ifPresent(wanted -> properties.put("status", wanted.word()));
    if (idempotencyKey.isEmpty()) {
      return matching(type, properties);
    }
    return find(type, idFor(type, idempotencyKey.get())).stream()
        .filter(job -> job.node().getAllProperties().entrySet().containsAll(properties.entrySet()))
        .toList();
  }

  /** The runs and studies that are queued or running, oldest first. */
  public List<Job> pending() {
    Set<String> seen = new HashSet<>();
    return Arrays.stream(JobType.values())
        .flatMap(
            type ->
                Stream.of(Status.QUEUED, Status.RUNNING)
                    .flatMap(status -> matching(type, Map.of("status", status.word())).stream()))
        // One that starts between the two look-ups is found twice.
        .filter(job -> seen.add(job.id()))
        .sorted(OLDEST_FIRST)
        .toList();
  }

  private List<Job> matching(JobType type, Map<String, Object> properties) {
    try (ResourceIterator<Node> nodes =
        properties.isEmpty()
            ? tx.findNodes(type.label())
            : tx.findNodes(type.label(), properties)) {
      return DeletedNodes.map(nodes.stream(), node -> new Job(tx, node, type))
          .sorted(OLDEST_FIRST)
          .toList();
    }
  }
}
