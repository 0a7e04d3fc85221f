package org.fastspread.plugin.store.networks;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.support.NotFoundException;
import org.fastspread.core.support.SpreadException;
import org.fastspread.core.support.Suggestions;
import org.fastspread.plugin.store.DeletedNodes;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Finds and reads networks for one call. */
public final class NetworkCatalog {
  private static final int POLLS_FOR_SWITCH = 1200;
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Transaction tx;
  private final NetworkCache cache;
  private final BooleanSupplier seesCommittedGraph;
  private final Monitor monitor;
  private final Map<String, Optional<String>> fingerprints = new HashMap<>();

  /**
   * A catalogue that uses the cache only while the transaction sees the committed graph, all of it
   * and nothing else.
   */
  public NetworkCatalog(
      Transaction tx, NetworkCache cache, BooleanSupplier seesCommittedGraph, Monitor monitor) {
    this.tx = tx;
    this.cache = cache;
    this.seesCommittedGraph = seesCommittedGraph;
    this.monitor = monitor;
  }

  public OpenNetwork open(String name, NetworkView view) {
    awaitSwitch(name);
    Node anchor = anchor(name);
    NetworkEntry entry = NetworkEntry.readFrom(anchor);
    OpenNetwork open = new OpenNetwork(tx, anchor, entry, snapshot(entry.shape()), view);
    if (!open.isCurrent()) {
      throw new ConflictException(
          "Network '%s' was dropped or replaced while it was being read. Try again."
              .formatted(name));
    }
    if (open.whole().nodeCount() == 0) {
      throw new InvalidInputException(
          "Network '%s' has no nodes any more. Drop it, or add nodes.".formatted(name));
    }
    return open;
  }

  /** The entry with today's counts, which edits through Cypher may have changed. */
  public NetworkEntry get(String name) {
    awaitSwitch(name);
    return refreshed(NetworkEntry.readFrom(anchor(name)));
  }

  /** All entries by name, as {@link #get} gives them. */
  public List<NetworkEntry> list() {
    List<NetworkEntry> entries;
    try (ResourceIterator<Node> anchors = tx.findNodes(Schema.NETWORK)) {
      entries = DeletedNodes.map(anchors.stream(), NetworkEntry::readFrom).toList();
    }
    return entries.stream()
        .sorted(Comparator.comparing(NetworkEntry::name))
        .map(entry -> isSwitching(entry.name()) ? entry : refreshed(entry))
        .toList();
  }

  /**
   * Whether the network is gone, unreadable, or differs from the one with this fingerprint. It is
   * read once at most, however many runs ask.
   */
  public boolean hasChanged(String name, String fingerprint) {
    return !fingerprints.computeIfAbsent(name, this::fingerprint).equals(Optional.of(fingerprint));
  }

  private Optional<String> fingerprint(String name) {
    try {
      return Optional.of(facts(GraphShape.readFrom(anchor(name))).fingerprint());
    } catch (SpreadException | org.neo4j.graphdb.NotFoundException e) {
      return Optional.empty();
    }
  }

  private NetworkEntry refreshed(NetworkEntry entry) {
    try {
      return entry.with(facts(entry.shape()), entry.warnings());
    } catch (InvalidInputException | org.neo4j.graphdb.NotFoundException e) {
      String problem = "The counts are those at creation, since it cannot be read now. ";
      return entry.with(
          entry.facts(),
          Stream.concat(entry.warnings().stream(), Stream.of(problem + e.getMessage())).toList());
    }
  }

  private NetworkFacts facts(GraphShape shape) {
    Optional<NetworkFacts> known =
        seesCommittedGraph.getAsBoolean() ? cache.facts(shape) : Optional.empty();
    return known.orElseGet(() -> NetworkFacts.of(snapshot(shape).network()));
  }

  private Snapshot snapshot(GraphShape shape) {
    return seesCommittedGraph.getAsBoolean()
        ? cache.get(shape, () -> GraphReader.read(tx, shape, monitor))
        : GraphReader.read(tx, shape, monitor);
  }

  private Node anchor(String name) {
    return find(tx, name).orElseThrow(() -> unknown(tx, name));
  }

  static Optional<Node> find(Transaction tx, String name) {
    if (name == null) {
      throw new InvalidInputException("`network` is null, but must be a network's name.");
    }
    return Schema.first(tx.findNodes(Schema.NETWORK, "name", name));
  }

  static NotFoundException unknown(Transaction tx, String name) {
    try (ResourceIterator<Node> anchors = tx.findNodes(Schema.NETWORK)) {
      List<String> names =
          DeletedNodes.map(anchors.stream(), node -> StoredProperties.text(node, "name")).toList();
      return new NotFoundException(
          "There is no network '%s'.%s spread.network.list() shows those that are loaded."
              .formatted(name, Suggestions.didYouMean(name, names)));
    }
  }

  private boolean isSwitching(String name) {
    return name != null
        && Schema.first(tx.findNodes(Schema.SWITCH, Schema.OWNER, name)).isPresent();
  }

  private void awaitSwitch(String name) {
    for (int polls = 0; isSwitching(name); polls++) {
      if (polls == POLLS_FOR_SWITCH) {
        throw new ConflictException(
            "Network '%s' is being replaced. Try again shortly.".formatted(name));
      }
      monitor.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
