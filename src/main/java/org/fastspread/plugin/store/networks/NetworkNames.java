package org.fastspread.plugin.store.networks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.fastspread.core.support.ConflictException;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.store.Schema;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/**
 * Who is writing under which network name in one database. All writes to a database go through one
 * server, so a lock in memory is enough, and a crash releases it.
 */
public final class NetworkNames {
  private enum Holder {
    CALL,
    RECOVERY
  }

  private final Map<String, Holder> holders = new HashMap<>();

  /** Takes a name. It waits for recovery, but another call has simply won. */
  void claim(String name, Monitor monitor) {
    while (!tryClaim(name, Holder.CALL)) {
      monitor.checkCancelled();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  private synchronized boolean tryClaim(String name, Holder claimant) {
    Holder holder = holders.putIfAbsent(name, claimant);
    if (holder == Holder.CALL && claimant == Holder.CALL) {
      throw new ConflictException(
          "Another call is writing or dropping network '%s'. Wait for it, or choose another name."
              .formatted(name));
    }
    return holder == null;
  }

  synchronized void release(String name) {
    holders.remove(name);
  }

  /** Completes or removes whatever loads and drops a crash cut short. */
  public void recover(GraphDatabaseService db) {
    try (Transaction tx = db.beginTx()) {
      Schema.checkVersion(tx);
    }
    for (String name : Switchover.unsettled(db)) {
      if (tryClaim(name, Holder.RECOVERY)) {
        try {
          Switchover.settle(db, name);
        } finally {
          release(name);
        }
      }
    }
  }
}
