package org.fastspread.plugin.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fastspread.core.network.Merge;
import org.fastspread.core.support.Suggestions;
import org.fastspread.plugin.store.networks.GraphShape;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The keys of {@code spread.network.define}, checked against what the graph holds. */
public final class DefineKeys {
  public static final List<String> NAMES =
      List.of("nodeLabel", "relationshipType", "relationshipWeightProperty", "idProperty", "merge");

  private DefineKeys() {}

  public static GraphShape read(Config config, Transaction tx) {
    String label = inUse(config, "nodeLabel", "node", tx.getAllLabelsInUse(), Label::name);
    if (GraphShape.isOurs(label)) {
      throw config.error("nodeLabel", "is '" + label + "', which is one of fastspread's own.");
    }
    String type =
        inUse(
            config,
            "relationshipType",
            "relationship",
            tx.getAllRelationshipTypesInUse(),
            RelationshipType::name);
    String weight = config.optionalText("relationshipWeightProperty").orElse(null);
    if (weight != null) {
      try (ResourceIterator<Relationship> all =
          tx.findRelationships(RelationshipType.withName(type))) {
        if (all.stream().noneMatch(relationship -> relationship.hasProperty(weight))) {
          throw config.error(
              "relationshipWeightProperty",
              "is '%s', which no :%s relationship has.".formatted(weight, type));
        }
      }
    }
    List<String> rules =
        Arrays.stream(Merge.values()).map(rule -> rule.name().toLowerCase(Locale.ROOT)).toList();
    return new GraphShape(
        null,
        label,
        type,
        weight,
        config.optionalText("idProperty").orElse(null),
        Merge.valueOf(config.choice("merge", rules, "mean").toUpperCase(Locale.ROOT)));
  }

  private static <T> String inUse(
      Config config, String key, String holder, Iterable<T> tokens, Function<T, String> name) {
    String given = config.text(key);
    List<String> names = new ArrayList<>();
    tokens.forEach(token -> names.add(name.apply(token)));
    if (!names.contains(given)) {
      throw config.error(
          key,
          "is '%s', which no %s has.%s"
              .formatted(given, holder, Suggestions.didYouMean(given, names)));
    }
    return given;
  }
}
