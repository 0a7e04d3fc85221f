package org.fastspread.plugin.procedures.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.plugin.store.networks.AttributeProperties;

/** Enough of a network to draw it: all of it, or nodes and links at even steps. */
final class NetworkPreview {
  private static final int MOST_NODES = 5_000;
  private static final int MOST_LINKS = 10_000;
  private static final List<String> SHOWN = List.of("name", "latitude", "longitude", "x", "y");

  private NetworkPreview() {}

  static Map<String, Object> of(AttributedNetwork read) {
    Network whole = read.network();
    int count = Math.min(whole.nodeCount(), MOST_NODES);
    Network part =
        whole.induced(
            IntStream.range(0, count)
                .map(k -> (int) ((long) k * whole.nodeCount() / count))
                .toArray());
    int step = 1 + Math.max(0, part.linkCount() - 1) / MOST_LINKS;
    List<Map<String, Object>> links = new ArrayList<>();
    for (int node = 0, seen = 0; node < count; node++) {
      for (int arc = part.offsets()[node]; arc < part.offsets()[node + 1]; arc++) {
        if (part.neighbours()[arc] > node && seen++ % step == 0) {
          links.add(
              Map.of(
                  "source",
                  part.id(node),
                  "target",
                  part.id(part.neighbours()[arc]),
                  "weight",
                  part.weights()[arc]));
        }
      }
    }
    return Map.of(
        "nodes",
        IntStream.range(0, count).mapToObj(node -> node(read, part.id(node))).toList(),
        "links",
        links,
        "complete",
        count == whole.nodeCount() && step == 1);
  }

  private static Map<String, Object> node(AttributedNetwork read, String id) {
    Map<String, Object> node = new HashMap<>(Map.of("id", id));
    Map<String, Attribute> own = read.attributes().getOrDefault(id, Map.of());
    for (String name : SHOWN) {
      Attribute value = own.get(name);
      if (value != null
          && (name.equals("name") == value instanceof Attribute.Text)
          && !(value instanceof Attribute.Flag)) {
        node.put(name, AttributeProperties.toProperty(value));
      }
    }
    return node;
  }
}
