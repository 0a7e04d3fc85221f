package org.fastspread.plugin.config;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Suggestions;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** Keys whose values are node ids. */
public final class NodeKeys {
  private static final int MOST_SEARCHED = 50_000;

  private NodeKeys() {}

  /** The listed nodes, each once, in the order given. */
  public static int[] listed(Config config, String key, OpenNetwork open) {
    return config.ids(key).stream()
        .mapToInt(id -> node(config, key, id, open))
        .distinct()
        .toArray();
  }

  /** The listed nodes, each once, in ascending order. */
  public static int[] set(Config config, String key, OpenNetwork open) {
    return Arrays.stream(listed(config, key, open)).sorted().toArray();
  }

  /** As {@link #set}, and there must be at least one. */
  public static int[] nonEmptySet(Config config, String key, OpenNetwork open) {
    int[] nodes = set(config, key, open);
    if (nodes.length == 0) {
      throw config.error(key, "is empty, but must list at least one node.");
    }
    return nodes;
  }

  /** The node with this id; the key is blamed if there is none. */
  public static int node(Config config, String key, String id, OpenNetwork open) {
    Network network = open.network();
    int node = network.indexOf(id);
    // Loading composes accents, so the file's own spelling of an id may differ from the stored one.
    node = node >= 0 ? node : network.indexOf(Normalizer.normalize(id, Normalizer.Form.NFC));
    if (node >= 0) {
      return node;
    }
    if (open.whole().indexOf(id) >= 0) {
      throw config.error(
          key,
          "names node '%s', which lies outside the largest component. Leave it out, or drop `component`."
              .formatted(id));
    }
    List<String> ids =
        IntStream.range(0, Math.min(network.nodeCount(), MOST_SEARCHED))
            .mapToObj(network::id)
            .toList();
    throw config.error(
        key,
        "names node '%s', which is not in network '%s'.%s spread.network.nodes lists the ids."
            .formatted(id, open.name(), Suggestions.didYouMean(id, ids)));
  }
}
