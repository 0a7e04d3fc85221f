package org.fastspread.plugin.store.networks;

import org.fastspread.core.network.Fingerprint;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.plugin.store.StoredProperties;
import org.neo4j.graphdb.Node;

/** The measures of a network at one moment. */
public record NetworkFacts(
    long nodeCount,
    long linkCount,
    long componentCount,
    long largestComponentSize,
    double totalWeight,
    double maxStrength,
    String fingerprint) {

  public static NetworkFacts of(Network network) {
    Partition components = network.components();
    return new NetworkFacts(
        network.nodeCount(),
        network.linkCount(),
        components.count(),
        components.count() == 0 ? 0 : components.size(0),
        network.totalWeight(),
        network.maxStrength(),
        Fingerprint.of(network).hex());
  }

  void writeTo(Node node) {
    node.setProperty("nodeCount", nodeCount);
    node.setProperty("linkCount", linkCount);
    node.setProperty("componentCount", componentCount);
    node.setProperty("largestComponentSize", largestComponentSize);
    node.setProperty("totalWeight", totalWeight);
    node.setProperty("maxStrength", maxStrength);
    node.setProperty("fingerprint", fingerprint);
  }

  static NetworkFacts readFrom(Node node) {
    return new NetworkFacts(
        StoredProperties.integer(node, "nodeCount"),
        StoredProperties.integer(node, "linkCount"),
        StoredProperties.integer(node, "componentCount"),
        StoredProperties.integer(node, "largestComponentSize"),
        StoredProperties.number(node, "totalWeight"),
        StoredProperties.number(node, "maxStrength"),
        StoredProperties.text(node, "fingerprint"));
  }
}
