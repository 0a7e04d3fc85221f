package org.fastspread.plugin.store.networks;

import org.fastspread.plugin.store.Schema;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Neo4j's numeric node ids. They are deprecated in favour of strings, which would cost several
 * times the memory and time on millions of links. They are never stored.
 */
@SuppressWarnings({"removal", "deprecation"})
final class InternalIds {
  private InternalIds() {}

  static long of(Node node) {
    return node.getId();
  }

  static long start(Relationship relationship) {
    return relationship.getStartNodeId();
  }

  static long end(Relationship relationship) {
    return relationship.getEndNodeId();
  }

  static Node node(Transaction tx, long id) {
    return tx.getNodeById(id);
  }

  /** The nodes with this label that belong to a network. */
  static long[] owned(Transaction tx, Label label, String network) {
    return all(tx.findNodes(label, Schema.OWNER, network));
  }

  /** In ascending order. */
  static long[] all(ResourceIterator<Node> nodes) {
    try (nodes) {
      return nodes.stream().mapToLong(InternalIds::of).sorted().toArray();
    }
  }
}
