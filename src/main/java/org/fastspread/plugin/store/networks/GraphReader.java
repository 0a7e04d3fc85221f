package org.fastspread.plugin.store.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** Reads a network from the graph into arrays, as one transaction sees it. */
public final class GraphReader {
  private final GraphShape shape;
  private final NetworkBuilder builder = new NetworkBuilder();
  private final long[] members;
  private final String[] ids;
  private long unweighted;

  private GraphReader(GraphShape shape, long[] members) {
    this.shape = shape;
    this.members = members;
    this.ids = new String[members.length];
  }

  public static Snapshot read(Transaction tx, GraphShape shape, Monitor monitor) {
    return new GraphReader(shape, shape.members(tx)).read(tx, monitor);
  }

  private Snapshot read(Transaction tx, Monitor monitor) {
    for (int k = 0; k < members.length; k++) {
      monitor.checkCancelled();
      ids[k] = id(InternalIds.node(tx, members[k]));
      if (builder.node(ids[k]) != k) {
        throw new InvalidInputException(
            "Two :%s nodes have '%s' as their `%s`. Ids must differ: mend them, or use another `idProperty`."
                .formatted(shape.labelText(), ids[k], shape.idProperty()));
      }
    }
    RelationshipType[] types = shape.types();
    for (int k = 0; k < members.length; k++) {
      monitor.checkCancelled();
      try (ResourceIterable<Relationship> outgoing =
          InternalIds.node(tx, members[k]).getRelationships(Direction.OUTGOING, types)) {
        for (Relationship relationship : outgoing) {
          int other = Arrays.binarySearch(members, InternalIds.end(relationship));
          if (other >= 0) {
            builder.link(k, other, weight(relationship, k, other));
          }
        }
      }
    }
    Network network = builder.build(shape.merge());
    long[] internalIds = new long[members.length];
    Arrays.setAll(internalIds, node -> members[builder.node(network.id(node))]);
    return new Snapshot(network, internalIds, warnings());
  }

  private String id(Node node) {
    if (shape.idProperty() == null) {
      return node.getElementId();
    }
    Object id = node.getProperty(shape.idProperty(), null);
    Optional<String> text = NodeIds.of(id);
    if (text.isPresent()) {
      return text.get();
    }
    throw new InvalidInputException(
        "The :%s node with element id %s has %s `%s`. Every node needs a string or an integer there."
            .formatted(
                shape.labelText(),
                node.getElementId(),
                id == null ? "no" : id + " as its",
                shape.idProperty()));
  }

  private double weight(Relationship relationship, int from, int to) {
    if (shape.weightProperty() == null) {
      return 1;
    }
    Object weight = relationship.getProperty(shape.weightProperty(), null);
    if (weight == null) {
      unweighted++;
      return 1;
    }
    if (weight instanceof Number number) {
      return number.doubleValue();
    }
    throw new InvalidInputException(
        "The link between '%s' and '%s' has '%s' as its `%s`. Weights must be numbers."
            .formatted(ids[from], ids[to], weight, shape.weightProperty()));
  }

  private List<String> warnings() {
    NetworkBuilder.Counts counts = builder.counts();
    List<String> warnings = new ArrayList<>();
    warn(warnings, unweighted, "Relationships without a weight, counted as 1");
    warn(warnings, counts.selfLoops(), "Self-loops, ignored");
    warn(warnings, counts.zeroWeights(), "Relationships of weight 0, ignored");
    warn(warnings, counts.repeats(), "Repeated relationships, merged");
    warn(warnings, counts.mutualPairs(), "Pairs related in both directions, merged");
    return warnings;
  }

  private static void warn(List<String> warnings, long count, String what) {
    if (count > 0) {
      warnings.add(what + ": " + count + ".");
    }
  }
}
