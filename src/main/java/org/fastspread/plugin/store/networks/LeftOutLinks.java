package org.fastspread.plugin.store.networks;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.support.Monitor;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * The relationships of a user's graph that make no link, because only one end has a network's
 * label.
 *
 * @param labels those of the other ends
 */
public record LeftOutLinks(GraphShape shape, long count, long kept, Set<String> labels) {
  private static final int MOST_LABELS = 12;

  /** From this share of the relationships on, a label was probably forgotten. */
  private static final double DOUBTFUL = 0.1;

  public static LeftOutLinks of(Transaction tx, GraphShape shape, Monitor monitor) {
    long[] members = shape.members(tx);
    Set<String> labels = new TreeSet<>();
    long count = 0;
    long kept = 0;
    for (long member : members) {
      monitor.checkCancelled();
      Node node = InternalIds.node(tx, member);
      try (ResourceIterable<Relationship> all = node.getRelationships(shape.types())) {
        for (Relationship relationship : all) {
          Node other = relationship.getOtherNode(node);
          if (Arrays.binarySearch(members, InternalIds.of(other)) >= 0) {
            kept += InternalIds.start(relationship) == member ? 1 : 0;
          } else {
            count++;
            if (labels.size() < MOST_LABELS) {
              other.getLabels().forEach(label -> labels.add(label.name()));
            }
          }
        }
      }
    }
    return new LeftOutLinks(shape, count, kept, labels);
  }

  public List<String> warnings() {
    return count == 0
        ? List.of()
        : List.of(
            "Left out %s of %s, because one end lacks the label :%s.%s"
                .formatted(
                    Phrases.number(count),
                    Phrases.count(count + kept, "relationship"),
                    shape.labelText(),
                    labels.isEmpty()
                        ? " Those ends have no label."
                        : " To include them, give `nodeLabel` a list that also has %s."
                            .formatted(Phrases.list(labels))));
  }

  public List<Doubt> doubts(Set<DoubtKind> confirmed) {
    return count < DOUBTFUL * (double) (count + kept) || confirmed.contains(DoubtKind.LEFT_OUT)
        ? List.of()
        : warnings().stream().map(text -> Doubt.of(DoubtKind.LEFT_OUT, text)).toList();
  }
}
