package org.fastspread.plugin.store.networks;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/**
 * A series of transactions of bounded size. Closing it rolls back what {@link #commit} has not
 * committed.
 */
final class Batches implements AutoCloseable {
  private final GraphDatabaseService db;
  private final int size;
  private Transaction tx;
  private int operations;

  Batches(GraphDatabaseService db, int size) {
    this.db = db;
    this.size = size;
    this.tx = db.beginTx();
  }

  /** The current transaction. Entities from before a commit must be looked up again. */
  Transaction tx() {
    return tx;
  }

  /** Counts operations, and commits if they fill the batch. Returns true if they did. */
  boolean count(int done) {
    operations += done;
    boolean full = operations >= size;
    if (full) {
      commit();
    }
    return full;
  }

  void commit() {
    tx.commit();
    tx = db.beginTx();
    operations = 0;
  }

  @Override
  public void close() {
    tx.close();
  }
}
