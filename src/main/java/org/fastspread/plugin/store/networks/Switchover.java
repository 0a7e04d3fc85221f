package org.fastspread.plugin.store.networks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fastspread.plugin.store.DeletedNodes;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Exchanges the nodes under a name for the staged ones, so that a crash at any moment leaves the
 * old network or the new one.
 *
 * <p>The transaction that creates the {@code :SpreadSwitch} marker is the point of no return.
 * Before it, staged nodes are rubbish. After it, the old nodes are retired and the staged ones
 * published, here or by whoever finds the marker. Up to {@value #RELABELLED_AT_ONCE} nodes, all of
 * that is this one transaction.
 */
final class Switchover {
  private static final int RELABELLED_AT_ONCE = 100_000;
  private static final int DELETED_AT_ONCE = 10_000;

  private Switchover() {}

  static Batches batches(GraphDatabaseService db) {
    return new Batches(db, RELABELLED_AT_ONCE);
  }

  static void begin(Transaction tx, String name) {
    Node marker = tx.createNode(Schema.SWITCH);
    marker.setProperty(Schema.OWNER, name);
    marker.setProperty("retired", false);
  }

  /** Finishes the exchange that has begun under this name, if any, and commits. */
  static void finish(Batches batches, String name) {
    Optional<Node> marker = marker(batches, name);
    if (marker.isEmpty()) {
      return;
    }
    if (!(Boolean) marker.get().getProperty("retired")) {
      relabel(batches, name, Schema.NODE, Schema.RETIRED);
      marker(batches, name).orElseThrow().setProperty("retired", true);
    }
    relabel(batches, name, Schema.STAGED, Schema.NODE);
    marker(batches, name).orElseThrow().delete();
    batches.commit();
  }

  /** Finishes what was begun under this name, then deletes what is left over. */
  static void settle(GraphDatabaseService db, String name) {
    try (Batches batches = batches(db)) {
      finish(batches, name);
    }
    try (Batches batches = new Batches(db, DELETED_AT_ONCE)) {
      for (Label rubbish : List.of(Schema.STAGED, Schema.RETIRED)) {
        for (long id : InternalIds.owned(batches.tx(), rubbish, name)) {
          delete(batches, id);
        }
      }
      batches.commit();
    }
  }

  /** The names under which something is left to settle. */
  static Set<String> unsettled(GraphDatabaseService db) {
    Set<String> names = new TreeSet<>();
    try (Transaction tx = db.beginTx()) {
      for (Label label : List.of(Schema.SWITCH, Schema.STAGED, Schema.RETIRED)) {
        try (ResourceIterator<Node> nodes = tx.findNodes(label)) {
          DeletedNodes.map(nodes.stream(), node -> StoredProperties.text(node, Schema.OWNER))
              .forEach(names::add);
        }
      }
    }
    return names;
  }

  private static Optional<Node> marker(Batches batches, String name) {
    return Schema.first(batches.tx().findNodes(Schema.SWITCH, Schema.OWNER, name));
  }

  private static void relabel(Batches batches, String name, Label from, Label to) {
    for (long id : InternalIds.owned(batches.tx(), from, name)) {
      Node node = InternalIds.node(batches.tx(), id);
      node.removeLabel(from);
      node.addLabel(to);
      batches.count(1);
    }
  }

  private static void delete(Batches batches, long id) {
    while (true) {
      Node node = InternalIds.node(batches.tx(), id);
      List<Relationship> some;
      try (ResourceIterable<Relationship> relationships = node.getRelationships()) {
        some = relationships.stream().limit(DELETED_AT_ONCE).toList();
      }
      some.forEach(Relationship::delete);
      if (some.size() < DELETED_AT_ONCE) {
        node.delete();
        batches.count(some.size() + 1);
        return;
      }
      batches.commit();
    }
  }
}
