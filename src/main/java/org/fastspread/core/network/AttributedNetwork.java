package org.fastspread.core.network;

import java.util.List;
import java.util.Map;

/**
 * A network with what its source said about the nodes.
 *
 * @param attributes by node id, then by name; nodes without any may be absent
 * @param warnings one sentence for each kind of thing that was dropped, merged or guessed
 * @param doubts those of the warnings that may mean that the network is wrong
 */
public record AttributedNetwork(
    Network network,
    Map<String, Map<String, Attribute>> attributes,
    List<String> warnings,
    List<Doubt> doubts) {

  public static AttributedNetwork bare(Network network) {
    return new AttributedNetwork(network, Map.of(), List.of(), List.of());
  }
}
