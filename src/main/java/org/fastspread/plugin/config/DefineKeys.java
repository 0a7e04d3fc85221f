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
      List.of(
          "nodeLabel",
          "relationshipType",
          "relationshipWeightProperty",
          "idProperty",
          "merge",
          "confirm");

  private DefineKeys() {}

  public static GraphShape read(Config config, Transaction tx) {
    List<String> labels = inUse(config, "nodeLabel", "node", tx.getAllLabelsInUse(), Label::name);
    for (String label : labels) {
      if (GraphShape.isOurs(label)) {
        throw config.error("nodeLabel", "is '" + label + "', which is one of fastspread's own.");
      }
    }
    List<String> types =
        inUse(
            config,
            "relationshipType",
            "relationship",
            tx.getAllRelationshipTypesInUse(),
            RelationshipType::name);
    String weight = config.optionalText("relationshipWeightProperty").orElse(null);
    if (weight != null && types.stream().noneMatch(type -> anyHas(tx, type, weight))) {
      throw config.error(
          "relationshipWeightProperty",
          "is '%s', which no :%s relationship has.".formatted(weight, String.join("|", types)));
    }
    List<String> rules =
        Arrays.stream(Merge.values()).map(rule -> rule.name().toLowerCase(Locale.ROOT)).toList();
    return new GraphShape(
        null,
        labels,
        types,
        weight,
        config.optionalText("idProperty").orElse(null),
        Merge.valueOf(config.choice("merge", rules, "mean").toUpperCase(Locale.ROOT)));
  }

  private static boolean anyHas(Transaction tx, String type, String property) {
    try (ResourceIterator<Relationship> all =
        tx.findRelationships(RelationshipType.withName(type))) {
      return all.stream().anyMatch(relationship -> relationship.hasProperty(property));
    }
  }

  /** One name, or a list of names. */
  private static <T> List<String> inUse(
      Config config, String key, String holder, Iterable<T> tokens, Function<T, String> name) {
    List<String> given =
        config.raw(key) instanceof List<?> ? config.ids(key) : List.of(config.text(key));
    if (given.isEmpty()) {
      throw config.error(key, "is an empty list, but must hold at least one name.");
    }
    List<String> names = new ArrayList<>();
    tokens.forEach(token -> names.add(name.apply(token)));
    for (String one : given) {
      if (!names.contains(one)) {
        throw config.error(
            key,
            "%s '%s', which no %s has.%s"
                .formatted(
                    given.size() == 1 ? "is" : "lists",
                    one,
                    holder,
                    Suggestions.didYouMean(one, names)));
      }
    }
    return given.stream().distinct().toList();
  }
}
