package org.fastspread.plugin.store.networks;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;

/**
 * Keeps networks in arrays between calls, and never a stale one.
 *
 * <p>A transaction evicts what it touches before it commits, and a read is kept only if no edit
 * committed while it ran. The arrays are held softly, so they give way when the heap runs short.
 */
public final class NetworkCache implements TransactionEventListener<Boolean> {
  private static final int MOST_NETWORKS = 64;

  private record CacheEntry(SoftReference<Snapshot> snapshot, NetworkFacts facts, long[] members) {}

  private final Map<GraphShape, CacheEntry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private int editsCommitting;
  private long editsBegun;

  Snapshot get(GraphShape shape, Supplier<Snapshot> read) {
    long quietSince;
    synchronized (this) {
      CacheEntry entry = entries.get(shape);
      Snapshot known = entry == null ? null : entry.snapshot().get();
      if (known != null) {
        return known;
      }
      quietSince = editsCommitting == 0 ? editsBegun : -1;
    }
    Snapshot snapshot = read.get();
    CacheEntry entry =
        new CacheEntry(
            new SoftReference<>(snapshot),
            NetworkFacts.of(snapshot.network()),
            Arrays.stream(snapshot.internalIds()).sorted().toArray());
    synchronized (this) {
      if (quietSince == editsBegun) {
        entries.put(shape, entry);
        if (entries.size() > MOST_NETWORKS) {
          entries.remove(entries.keySet().iterator().next());
        }
      }
    }
    return snapshot;
  }

  synchronized Optional<NetworkFacts> facts(GraphShape shape) {
    return Optional.ofNullable(entries.get(shape)).map(CacheEntry::facts);
  }

  @Override
  public Boolean beforeCommit(TransactionData data, Transaction tx, GraphDatabaseService db) {
    if (Edits.onlyBookkeeping(data)) {
      return false;
    }
    Map<GraphShape, CacheEntry> held;
    synchronized (this) {
      editsCommitting++;
      editsBegun++;
      held = Map.copyOf(entries);
    }
    if (!held.isEmpty()) {
      Edits edits = Edits.of(data, held.keySet());
      synchronized (this) {
        entries
            .entrySet()
            .removeIf(entry -> edits.touch(entry.getKey(), entry.getValue().members()));
      }
    }
    return true;
  }

  @Override
  public void afterCommit(TransactionData data, @Nullable Boolean edit, GraphDatabaseService db) {
    ended(edit);
  }

  @Override
  public void afterRollback(TransactionData data, @Nullable Boolean edit, GraphDatabaseService db) {
    ended(edit);
  }

  private synchronized void ended(@Nullable Boolean edit) {
    if (edit != null && edit) {
      editsCommitting--;
    }
  }
}
