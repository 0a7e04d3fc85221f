package org.fastspread.plugin.store;

import java.util.List;
import java.util.Optional;
import org.fastspread.core.support.ConflictException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The labels, types and format version of what is stored. */
public final class Schema {
  /** Raise it, with a migration, whenever an earlier release could misread what is written. */
  public static final long FORMAT_VERSION = 2;

  static final Label STORE = Label.label("SpreadStore");
  public static final Label NETWORK = Label.label("SpreadNetwork");
  public static final Label NODE = Label.label("SpreadNode");
  public static final Label RUN = Label.label("SpreadRun");
  public static final Label DETAIL = Label.label("SpreadRunDetail");
  public static final Label STUDY = Label.label("SpreadStudy");

  /** A node of a load that is not yet complete. */
  public static final Label STAGED = Label.label("SpreadStaged");

  /** Something dropped that is not yet deleted. */
  public static final Label RETIRED = Label.label("SpreadRetired");

  /** Marks a name whose nodes are being exchanged. */
  public static final Label SWITCH = Label.label("SpreadSwitch");

  public static final List<Label> LABELS =
      List.of(STORE, NETWORK, NODE, RUN, DETAIL, STUDY, STAGED, RETIRED, SWITCH);

  public static final RelationshipType LINK = RelationshipType.withName("LINK");
  public static final RelationshipType ON = RelationshipType.withName("ON");
  public static final RelationshipType CONTROLS = RelationshipType.withName("CONTROLS");
  public static final RelationshipType RELEASES_AT = RelationshipType.withName("RELEASES_AT");
  public static final RelationshipType REACHED = RelationshipType.withName("REACHED");
  public static final RelationshipType INCLUDES = RelationshipType.withName("INCLUDES");
  public static final RelationshipType HAS_DETAIL = RelationshipType.withName("HAS_DETAIL");

  /** The property that ties a node, run or study to its network's name. */
  public static final String OWNER = "network";

  private Schema() {}

  /** Refuses data that a later release wrote. */
  public static void checkVersion(Transaction tx) {
    Object stored = store(tx).map(node -> node.getProperty("formatVersion", 0L)).orElse(0L);
    if (!(stored instanceof Long version) || version > FORMAT_VERSION) {
      throw new ConflictException(
          ("This database holds fastspread data of format version %s, but this release reads"
                  + " versions up to %d. Upgrade fastspread; nothing was changed.")
              .formatted(stored, FORMAT_VERSION));
    }
  }

  public static Optional<Node> store(Transaction tx) {
    return first(tx.findNodes(STORE));
  }

  public static Optional<Node> first(ResourceIterator<Node> nodes) {
    try (nodes) {
      return nodes.hasNext() ? Optional.of(nodes.next()) : Optional.empty();
    }
  }

  /**
   * Shuts out earlier releases, before something is written that they could misread. Version 2 only
   * adds to version 1, so no data changes, and a store that is only read stays as it is.
   */
  public static void raiseVersion(Transaction tx) {
    store(tx)
        .filter(
            node ->
                node.getProperty("formatVersion", 0L) instanceof Long old && old < FORMAT_VERSION)
        .ifPresent(node -> node.setProperty("formatVersion", FORMAT_VERSION));
  }

  /**
   * Stamps the format version, where that is still to do.
   *
   * @param raise false if the caller may hold the lock on an earlier stamp
   */
  public static synchronized void install(GraphDatabaseService db, boolean raise) {
    try (Transaction tx = db.beginTx()) {
      if (store(tx).isEmpty()) {
        tx.createNode(STORE).setProperty("formatVersion", FORMAT_VERSION);
      } else if (raise) {
        raiseVersion(tx);
      }
      tx.commit();
    }
  }
}
