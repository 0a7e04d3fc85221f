package org.fastspread.plugin.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexCreator;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;

/** Makes the indexes of one database. They only speed up look-ups, so no call depends on them. */
public final class Indexes {
  /** The transaction that waits for us may itself hold a lock on these labels. */
  private static final long PATIENCE_SECONDS = 5;

  private record Index(String name, Label label, List<String> properties) {}

  private static final List<Index> ALL =
      List.of(
          new Index("spread_node_network", Schema.NODE, List.of(Schema.OWNER)),
          new Index("spread_node_id", Schema.NODE, List.of(Schema.OWNER, "id")),
          new Index("spread_run_id", Schema.RUN, List.of("id")),
          new Index("spread_run_status", Schema.RUN, List.of("status")));

  private final Supplier<GraphDatabaseService> database;
  private final BiConsumer<String, Throwable> warn;

  /**
   * Makes nothing yet.
   *
   * @param database the server's own handle. A procedure's handle passes the procedure's mode on to
   *     its transactions, and a WRITE procedure may not change the schema.
   * @param warn writes to the server's log
   */
  public Indexes(Supplier<GraphDatabaseService> database, BiConsumer<String, Throwable> warn) {
    this.database = database;
    this.warn = warn;
  }

  /**
   * Makes those that are missing, unless the database holds nothing of ours. Failures are logged.
   */
  public synchronized void ensure() {
    for (Index index : ALL) {
      try (Transaction tx = database.get().beginTx(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        if (Schema.store(tx).isPresent() && !exists(tx, index)) {
          IndexCreator creator = tx.schema().indexFor(index.label()).withName(index.name());
          for (String property : index.properties()) {
            creator = creator.on(property);
          }
          creator.create();
          tx.commit();
        }
      } catch (RuntimeException e) {
        warn.accept(
            "Index %s was not created, so look-ups are slower. The next load or start tries again."
                .formatted(index.name()),
            e);
      }
    }
  }

  /** Under any name, since Neo4j refuses a second index of the same properties. */
  private static boolean exists(Transaction tx, Index index) {
    for (IndexDefinition present : tx.schema().getIndexes(index.label())) {
      List<String> properties = new ArrayList<>();
      present.getPropertyKeys().forEach(properties::add);
      if (present.getIndexType() == IndexType.RANGE && properties.equals(index.properties())) {
        return true;
      }
    }
    return false;
  }
}
