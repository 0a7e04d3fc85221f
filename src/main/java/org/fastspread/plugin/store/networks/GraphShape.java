package org.fastspread.plugin.store.networks;

import org.fastspread.core.network.Merge;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Where a network's nodes and links stand in the graph. The names only ever reach the Java API,
 * never a query.
 *
 * @param owner the name that our own nodes carry; null for a user's graph, where the label decides
 * @param weightProperty null where every relationship weighs 1
 * @param idProperty null where element ids serve
 */
public record GraphShape(
    @Nullable String owner,
    String nodeLabel,
    String relationshipType,
    @Nullable String weightProperty,
    @Nullable String idProperty,
    Merge merge) {

  /** The shape of a network that was loaded or generated. */
  public static GraphShape stored(String name) {
    return new GraphShape(name, Schema.NODE.name(), Schema.LINK.name(), "weight", "id", Merge.MEAN);
  }

  /** Whether nodes with this label are made, and deleted, by the plugin. */
  public static boolean isOurs(String label) {
    return Schema.LABELS.stream().anyMatch(ours -> ours.name().equals(label));
  }

  ResourceIterator<Node> nodes(Transaction tx) {
    Label label = Label.label(nodeLabel);
    return owner == null ? tx.findNodes(label) : tx.findNodes(label, Schema.OWNER, owner);
  }

  void writeTo(Node network) {
    if (owner == null) {
      network.setProperty("nodeLabel", nodeLabel);
      network.setProperty("relationshipType", relationshipType);
      network.setProperty("merge", merge.name());
      StoredProperties.set(network, "relationshipWeightProperty", weightProperty);
      StoredProperties.set(network, "idProperty", idProperty);
    }
  }

  static GraphShape readFrom(Node network) {
    if (!network.hasProperty("nodeLabel")) {
      return stored(StoredProperties.text(network, "name"));
    }
    return new GraphShape(
        null,
        StoredProperties.text(network, "nodeLabel"),
        StoredProperties.text(network, "relationshipType"),
        StoredProperties.optionalText(network, "relationshipWeightProperty"),
        StoredProperties.optionalText(network, "idProperty"),
        Merge.valueOf(StoredProperties.text(network, "merge")));
  }
}
