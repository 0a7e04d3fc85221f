package org.fastspread.plugin.store.networks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fastspread.core.network.Fingerprint;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.ConflictException;
import org.fastspread.plugin.store.Schema;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** A network as one call sees it: in arrays, with the way back to its nodes in the graph. */
public final class OpenNetwork {
  private final Transaction tx;
  private final Node anchor;
  private final NetworkEntry entry;
  private final Object createdAt;
  private final Snapshot snapshot;
  private final Network network;

  OpenNetwork(
      Transaction tx, Node anchor, NetworkEntry entry, Snapshot snapshot, NetworkView view) {
    this.tx = tx;
    this.anchor = anchor;
    this.entry = entry;
    this.createdAt = anchor.getProperty("createdAt");
    this.snapshot = snapshot;
    this.network = view.of(snapshot.network());
  }

  public Transaction transaction() {
    return tx;
  }

  public String name() {
    return entry.name();
  }

  /** The warnings of its load that may mean that the network is wrong. */
  public List<String> doubts() {
    return DoubtProperties.texts(entry.doubts());
  }

  /** True where the nodes are the user's own. */
  public boolean isDefined() {
    return entry.shape().owner() == null;
  }

  /** True for the node properties that say which nodes the network has, and what their ids are. */
  public boolean dependsOn(String property) {
    return property.equals(entry.shape().idProperty())
        || (!isDefined() && property.equals(Schema.OWNER));
  }

  /** The network after {@code component} and {@code alpha}. */
  public Network network() {
    return network;
  }

  /** The network as it is stored. */
  public Network whole() {
    return snapshot.network();
  }

  /** The graph's node for a node of {@link #network()}. */
  public Node node(int node) {
    boolean all = network.nodeCount() == whole().nodeCount();
    int inWhole = all ? node : whole().components().members(0)[node];
    return InternalIds.node(tx, snapshot.internalIds()[inWhole]);
  }

  /** A node's properties, without those that only place it in the network. */
  public Map<String, Object> attributes(int node) {
    Map<String, Object> attributes = new TreeMap<>(node(node).getAllProperties());
    if (!isDefined()) {
      attributes.keySet().removeAll(Arrays.asList("id", Schema.OWNER));
    }
    return attributes;
  }

  /** The heap that the arrays take, for ids of ordinary length. */
  public long bytes() {
    long stored = 100L * whole().nodeCount() + 24L * whole().linkCount();
    return network.equals(whole())
        ? stored
        : stored + 16L * network.nodeCount() + 24L * network.linkCount();
  }

  public String fingerprint() {
    return Fingerprint.of(whole()).hex();
  }

  /** The {@code :SpreadNetwork} node, held against drop and replace until the transaction ends. */
  public Node lockedAnchor() {
    if (!lock()) {
      throw new ConflictException(
          "Network '%s' was dropped or replaced meanwhile, so nothing was stored."
              .formatted(name()));
    }
    return anchor;
  }

  public boolean lock() {
    tx.acquireWriteLock(anchor);
    return isCurrent();
  }

  boolean isCurrent() {
    try {
      return anchor.hasLabel(Schema.NETWORK)
          && createdAt.equals(anchor.getProperty("createdAt", null));
    } catch (NotFoundException deleted) {
      return false;
    }
  }
}
