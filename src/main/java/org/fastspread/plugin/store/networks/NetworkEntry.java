package org.fastspread.plugin.store.networks;

import java.util.List;
import java.util.Map;
import org.fastspread.core.network.Doubt;
import org.fastspread.plugin.store.JsonProperties;
import org.fastspread.plugin.store.StoredProperties;
import org.neo4j.graphdb.Node;

/**
 * What a {@code :SpreadNetwork} node says.
 *
 * @param kind {@code loaded}, {@code generated} or {@code defined}
 * @param configuration the keys with which it was made
 */
public record NetworkEntry(
    String name,
    String kind,
    GraphShape shape,
    NetworkFacts facts,
    List<String> warnings,
    List<Doubt> doubts,
    Map<String, Object> configuration) {

  NetworkEntry with(NetworkFacts currentFacts, List<String> currentWarnings) {
    return new NetworkEntry(
        name, kind, shape, currentFacts, currentWarnings, doubts, configuration);
  }

  void writeTo(Node node) {
    node.setProperty("name", name);
    node.setProperty("kind", kind);
    node.setProperty("warnings", warnings.toArray(String[]::new));
    node.setProperty("configuration", JsonProperties.write(configuration));
    StoredProperties.stamp(node, "createdAt");
    DoubtProperties.write(node, doubts);
    shape.writeTo(node);
    facts.writeTo(node);
  }

  static NetworkEntry readFrom(Node node) {
    return new NetworkEntry(
        StoredProperties.text(node, "name"),
        StoredProperties.text(node, "kind"),
        GraphShape.readFrom(node),
        NetworkFacts.readFrom(node),
        List.of((String[]) node.getProperty("warnings")),
        DoubtProperties.read(node),
        JsonProperties.read(node, "configuration"));
  }
}
