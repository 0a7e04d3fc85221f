package org.fastspread.plugin.store.networks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fastspread.plugin.store.Schema;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.event.LabelEntry;
import org.neo4j.graphdb.event.PropertyEntry;
import org.neo4j.graphdb.event.TransactionData;

/**
 * What a committing transaction did that can change a network. In doubt, it changed everything.
 *
 * @param nodes those whose id, membership or links changed
 * @param labels those that some node gained
 * @param owners the stored networks that some node joined
 */
record Edits(boolean unknown, long[] nodes, Set<String> labels, Set<Object> owners) {
  private static final List<Label> BOOKKEEPING = List.of(Schema.RUN, Schema.STUDY, Schema.DETAIL);

  /** True if it only added or updated runs and studies, as a busy queue does all the time. */
  static boolean onlyBookkeeping(TransactionData data) {
    try {
      return !data.deletedNodes().iterator().hasNext()
          && !data.deletedRelationships().iterator().hasNext()
          && !data.removedLabels().iterator().hasNext()
          && all(data.assignedLabels()).map(LabelEntry::node).allMatch(Edits::isBookkeeping)
          && nodeProperties(data).map(PropertyEntry::entity).allMatch(Edits::isBookkeeping)
          && Stream.concat(
                  all(data.createdRelationships()),
                  relationshipProperties(data).map(PropertyEntry::entity))
              .allMatch(relationship -> isBookkeeping(relationship.getStartNode()));
    } catch (RuntimeException unreadable) {
      return false;
    }
  }

  private static boolean isBookkeeping(Node node) {
    return all(node.getLabels()).count() == 1 && BOOKKEEPING.stream().anyMatch(node::hasLabel);
  }

  /** The edits that matter to networks of these shapes. */
  static Edits of(TransactionData data, Set<GraphShape> shapes) {
    try {
      return collect(data, shapes);
    } catch (RuntimeException unreadable) {
      return new Edits(true, new long[0], Set.of(), Set.of());
    }
  }

  private static Edits collect(TransactionData data, Set<GraphShape> shapes) {
    Set<String> watchedLabels =
        shapes.stream().flatMap(shape -> shape.nodeLabels().stream()).collect(Collectors.toSet());
    Set<String> types =
        shapes.stream()
            .flatMap(shape -> shape.relationshipTypes().stream())
            .collect(Collectors.toSet());
    Set<String> idProperties = watched(shapes, GraphShape::idProperty);
    Set<String> weightProperties = watched(shapes, GraphShape::weightProperty);

    LongStream.Builder nodes = LongStream.builder();
    Set<String> labels = new HashSet<>();
    Set<Object> owners = new HashSet<>();
    for (LabelEntry gained : data.assignedLabels()) {
      labels.add(gained.label().name());
      if (gained.label().name().equals(Schema.NODE.name())) {
        owners.add(gained.node().getProperty(Schema.OWNER, ""));
      }
    }
    for (PropertyEntry<Node> assigned : data.assignedNodeProperties()) {
      if (assigned.key().equals(Schema.OWNER) && assigned.entity().hasLabel(Schema.NODE)) {
        owners.add(assigned.value());
      }
    }
    all(data.deletedNodes()).forEach(node -> nodes.add(InternalIds.of(node)));
    all(data.removedLabels())
        .filter(lost -> watchedLabels.contains(lost.label().name()))
        .forEach(lost -> nodes.add(InternalIds.of(lost.node())));
    nodeProperties(data)
        .filter(entry -> entry.key().equals(Schema.OWNER) || idProperties.contains(entry.key()))
        .forEach(entry -> nodes.add(InternalIds.of(entry.entity())));
    Stream.of(
            all(data.createdRelationships()),
            all(data.deletedRelationships()),
            relationshipProperties(data)
                .filter(entry -> weightProperties.contains(entry.key()))
                .map(PropertyEntry::entity))
        .flatMap(Function.identity())
        .filter(relationship -> types.contains(relationship.getType().name()))
        .forEach(relationship -> nodes.add(InternalIds.start(relationship)));
    return new Edits(false, nodes.build().sorted().distinct().toArray(), labels, owners);
  }

  /** Whether a network with these members, in ascending order, may have changed. */
  boolean touch(GraphShape shape, long[] members) {
    return unknown
        || (shape.owner() == null
            ? shape.nodeLabels().stream().anyMatch(labels::contains)
            : owners.contains(shape.owner()))
        || (nodes.length < members.length ? intersect(nodes, members) : intersect(members, nodes));
  }

  private static boolean intersect(long[] few, long[] many) {
    return Arrays.stream(few).anyMatch(id -> Arrays.binarySearch(many, id) >= 0);
  }

  private static Set<String> watched(Set<GraphShape> shapes, Function<GraphShape, String> name) {
    Set<String> names = new HashSet<>();
    shapes.forEach(shape -> names.add(name.apply(shape)));
    return names;
  }

  private static Stream<PropertyEntry<Node>> nodeProperties(TransactionData data) {
    return Stream.concat(all(data.assignedNodeProperties()), all(data.removedNodeProperties()));
  }

  private static Stream<PropertyEntry<Relationship>> relationshipProperties(TransactionData data) {
    return Stream.concat(
        all(data.assignedRelationshipProperties()), all(data.removedRelationshipProperties()));
  }

  private static <T> Stream<T> all(Iterable<T> items) {
    return StreamSupport.stream(items.spliterator(), false);
  }
}
