package org.fastspread.plugin.runtime;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fastspread.core.batch.Cluster;
import org.fastspread.plugin.store.Indexes;
import org.fastspread.plugin.store.networks.NetworkCache;
import org.fastspread.plugin.store.networks.NetworkNames;

/**
 * What the kernel extension gives a procedure, beyond the public API.
 *
 * @param hasWritten whether the calling transaction holds changes
 * @param seesCommittedGraph whether the cache may serve the caller: not if it has written or sees
 *     only part of the graph, nor where the listener does not hear every commit, as in a cluster
 * @param isStopping whether the server has begun to shut down
 * @param cluster where large simulations go, if not to this machine
 */
public record Environment(
    Shared shared,
    ImportDirectory imports,
    BooleanSupplier hasWritten,
    BooleanSupplier seesCommittedGraph,
    BooleanSupplier isStopping,
    Optional<Cluster> cluster) {

  /** What all calls to one running database share. */
  public record Shared(
      NetworkCache cache, NetworkNames names, Activities activities, Indexes indexes) {
    Shared(Indexes indexes) {
      this(new NetworkCache(), new NetworkNames(), new Activities(), indexes);
    }
  }
}
