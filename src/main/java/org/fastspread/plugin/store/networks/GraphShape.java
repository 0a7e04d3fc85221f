package org.fastspread.plugin.store.networks;

import java.util.Arrays;
import java.util.List;
import org.fastspread.core.network.Merge;
import org.fastspread.plugin.store.Schema;
import org.fastspread.plugin.store.StoredProperties;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Where a network's nodes and links stand in the graph. The names only ever reach the Java API,
 * never a query.
 *
 * @param owner the name that our own nodes carry; null for a user's graph, where the label decides
 * @param nodeLabels a node belongs if it has any of them
 * @param weightProperty null where every relationship weighs 1
 * @param idProperty null where element ids serve
 */
public record GraphShape(
    @Nullable String owner,
    List<String> nodeLabels,
    List<String> relationshipTypes,
    @Nullable String weightProperty,
    @Nullable String idProperty,
    Merge merge) {

  /** The shape of a network that was loaded or generated. */
  public static GraphShape stored(String name) {
    return new GraphShape(
        name, List.of(Schema.NODE.name()), List.of(Schema.LINK.name()), "weight", "id", Merge.MEAN);
  }

  /** Whether nodes with this label are made, and deleted, by the plugin. */
  public static boolean isOurs(String label) {
    return Schema.LABELS.stream().anyMatch(ours -> ours.name().equals(label));
  }

  /** The internal ids of its nodes, in ascending order. */
  long[] members(Transaction tx) {
    long[] all =
        nodeLabels.stream()
            .map(Label::label)
            .map(
                label ->
                    InternalIds.all(
                        owner == null
                            ? tx.findNodes(label)
                            : tx.findNodes(label, Schema.OWNER, owner)))
            .flatMapToLong(Arrays::stream)
            .toArray();
    return nodeLabels.size() == 1 ? all : Arrays.stream(all).sorted().distinct().toArray();
  }

  RelationshipType[] types() {
    return relationshipTypes.stream()
        .map(RelationshipType::withName)
        .toArray(RelationshipType[]::new);
  }

  /** The labels as messages give them, without the first colon. */
  String labelText() {
    return String.join("|", nodeLabels);
  }

  void writeTo(Node network) {
    if (owner == null) {
      network.setProperty("nodeLabel", property(nodeLabels));
      network.setProperty("relationshipType", property(relationshipTypes));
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
        names(network, "nodeLabel"),
        names(network, "relationshipType"),
        StoredProperties.optionalText(network, "relationshipWeightProperty"),
        StoredProperties.optionalText(network, "idProperty"),
        Merge.valueOf(StoredProperties.text(network, "merge")));
  }

  /** One name is stored as a string, and several as a list. */
  private static Object property(List<String> names) {
    return names.size() == 1 ? names.get(0) : names.toArray(String[]::new);
  }

  private static List<String> names(Node network, String key) {
    return network.getProperty(key) instanceof String[] several
        ? List.of(several)
        : List.of(StoredProperties.text(network, key));
  }
}
