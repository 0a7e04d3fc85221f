package org.fastspread.plugin.store.networks;

import java.util.List;
import org.fastspread.core.network.Network;

/**
 * A network as it was read from the graph.
 *
 * @param internalIds Neo4j's id of each node, in node order
 * @param warnings what was merged, dropped or assumed in reading
 */
public record Snapshot(Network network, long[] internalIds, List<String> warnings) {}
