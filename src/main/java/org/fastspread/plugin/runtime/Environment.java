package org.fastspread.plugin.runtime;

import java.util.function.BooleanSupplier;
import org.fastspread.plugin.store.networks.NetworkCache;
import org.fastspread.plugin.store.networks.NetworkNames;

/**
 * What the kernel extension gives a procedure, beyond the public API.
 *
 * @param hasWritten whether the calling transaction holds changes
 * @param mayUseCache false where the caller sees only part of the graph, or where the listener does
 *     not hear every commit, as in a cluster
 */
public record Environment(
    Shared shared, ImportDirectory imports, BooleanSupplier hasWritten, boolean mayUseCache) {

  /** What all calls to one running database share. */
  public record Shared(NetworkCache cache, NetworkNames names, Activities activities) {
    Shared() {
      this(new NetworkCache(), new NetworkNames(), new Activities());
    }
  }
}
