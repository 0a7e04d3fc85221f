package org.fastspread.plugin.store.networks;

import java.util.Map;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.store.Schema;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;

/** Writes a network in batches under a label that no query of a user or procedure looks at. */
final class Staging {
  private static final int BATCH = 10_000;

  private Staging() {}

  static void write(
      GraphDatabaseService db, String name, AttributedNetwork source, Monitor monitor) {
    Network network = source.network();
    double work = network.nodeCount() + (double) network.linkCount();
    long done = 0;
    long[] internalIds = new long[network.nodeCount()];
    try (Batches batches = new Batches(db, BATCH)) {
      for (int node = 0; node < internalIds.length; node++) {
        Node stored = batches.tx().createNode(Schema.STAGED);
        stored.setProperty(Schema.OWNER, name);
        stored.setProperty("id", network.id(node));
        Map<String, Attribute> attributes =
            source.attributes().getOrDefault(network.id(node), Map.of());
        attributes.forEach(
            (key, value) ->
                stored.setProperty(
                    AttributeProperties.property(key), AttributeProperties.toProperty(value)));
        internalIds[node] = InternalIds.of(stored);
        step(batches, ++done / work, monitor);
      }
      for (int node = 0; node < internalIds.length; node++) {
        Node from = null;
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          int other = network.neighbours()[arc];
          if (other > node) {
            from = from != null ? from : InternalIds.node(batches.tx(), internalIds[node]);
            from.createRelationshipTo(
                    InternalIds.node(batches.tx(), internalIds[other]), Schema.LINK)
                .setProperty("weight", network.weights()[arc]);
            from = step(batches, ++done / work, monitor) ? null : from;
          }
        }
      }
      batches.commit();
    }
  }

  private static boolean step(Batches batches, double share, Monitor monitor) {
    boolean committed = batches.count(1);
    if (committed) {
      monitor.checkCancelled();
      monitor.progress(share);
    }
    return committed;
  }
}
