package org.fastspread.core.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.links.NodesAndLinks;
import org.fastspread.core.formats.places.PlacesReader;
import org.fastspread.core.formats.table.RecordRows;
import org.fastspread.core.formats.values.ColumnNames;

/**
 * Links in JSON: a list of objects or of arrays, or an object with `links` or `edges` and perhaps
 * `nodes`, as networkx, D3, Cytoscape and graphology write it.
 */
public final class JsonReader {
  private static final Pattern START =
      Pattern.compile("\\s*+(?:(?:\\[\\s*+)?\\{\\s*+[\"}]|\\[\\s*+[\\[\\]])");
  private static final List<String> BY_POSITION = List.of("source", "target", "weight");

  /** The members under which some writers keep a record's values. */
  private static final Set<String> WRAPPERS =
      Set.of("data", "attributes", "properties", "metadata");

  private final Input input;
  private final NetworkDraft draft;

  private JsonReader(Input input, NetworkDraft draft) {
    this.input = input;
    this.draft = draft;
  }

  public static boolean recognises(Input input) throws IOException {
    return START.matcher(input.head()).lookingAt();
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    JsonNode root = JsonTree.parse(input, draft);
    if (GeoJsonReader.recognises(root)) {
      GeoJsonReader.read(input, draft, root);
      return;
    } else if (root.path("type").asText().equals("Topology")) {
      throw input.error("it is TopoJSON. Save it as GeoJSON.");
    }
    input.countIn("record");
    new JsonReader(input, draft).graph(root);
  }

  private void graph(JsonNode root) throws IOException {
    JsonNode graph =
        Stream.of(root, root.path("elements"), root.path("graph"))
            .filter(node -> node.has("links") || node.has("edges"))
            .findFirst()
            .orElse(root);
    JsonNode links =
        graph.isArray() ? graph : graph.has("links") ? graph.path("links") : graph.path("edges");
    JsonNode nodes = graph.path("nodes");
    if (!links.isArray() || (links.isEmpty() && nodes.isEmpty())) {
      throw input.error(
          "the JSON holds no links. Give a list like [{\"source\": \"a\", \"target\": \"b\", \"weight\": 2}], alone or under \"links\", or GeoJSON.");
    }
    if (!nodes.isArray() && !nodes.isMissingNode() && !nodes.isNull()) {
      throw input.error("in the JSON, \"nodes\" must be a list.");
    }
    if (root.path("directed").isBoolean() && !root.path("directed").booleanValue()) {
      draft.setUndirected();
    }
    RecordRows linkRows = new RecordRows(input, draft);
    Set<String> named = new HashSet<>();
    for (int i = 0; i < links.size(); i++) {
      Map<String, String> link = link(links.get(i), i + 1);
      named.add(link.getOrDefault("source", link.getOrDefault("from", "")));
      linkRows.add(i + 1, link);
    }
    List<String> names = graph.isArray() ? linkRows.table().header() : List.of();
    if (ColumnNames.hasCoordinates(names)
        && ColumnNames.directedEnds(names) == null
        && input.options().links().source() == null) {
      PlacesReader.read(linkRows.table(), draft, Map.of());
    } else {
      NodesAndLinks.read(nodes(nodes, named), linkRows, draft);
    }
  }

  private Map<String, String> link(JsonNode link, int number) {
    if (link.isObject()) {
      return values(link);
    } else if (!link.isArray() || link.size() < 2 || link.size() > BY_POSITION.size()) {
      throw input.error(
          number,
          "a link in JSON must be an object, or a list of source, target and perhaps weight.");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int k = 0; k < link.size(); k++) {
      if (k == 2 && link.get(k).isObject()) {
        values(link.get(k)).forEach(values::putIfAbsent);
      } else {
        values.put(BY_POSITION.get(k), text(link.get(k)));
      }
    }
    return values;
  }

  /** Nodes without ids are named by their names, or as in early D3 by their positions from 0. */
  private RecordRows nodes(JsonNode nodes, Set<String> named) {
    List<Map<String, String>> all =
        nodes
            .valueStream()
            .map(node -> node.isObject() ? values(node) : Map.of("id", text(node)))
            .toList();
    String key =
        Stream.of("id", "key", "name", "label")
            .filter(
                name ->
                    all.stream()
                        .anyMatch(
                            node ->
                                node.containsKey(name)
                                    && (name.equals("id") || named.contains(node.get(name)))))
            .findFirst()
            .orElse(null);
    RecordRows rows = new RecordRows(input, draft);
    for (int i = 0; i < all.size(); i++) {
      Map<String, String> values = new LinkedHashMap<>();
      values.put("id", key == null ? Integer.toString(i) : all.get(i).getOrDefault(key, ""));
      all.get(i).forEach(values::putIfAbsent);
      rows.add(i + 1, values);
    }
    return rows;
  }

  /** The members of an object as cells. */
  static Map<String, String> values(JsonNode object) {
    Map<String, String> values = new LinkedHashMap<>();
    object.forEachEntry(
        (name, value) -> {
          if (value.isObject() && WRAPPERS.contains(name)) {
            values(value).forEach(values::putIfAbsent);
          } else {
            values.put(name, text(value.has("id") ? value.path("id") : value));
          }
        });
    return values;
  }

  static String text(JsonNode value) {
    if (value.isNull() || (value.isDouble() && Double.isNaN(value.doubleValue()))) {
      return "NA";
    }
    return value.isContainerNode() ? value.toString() : value.asText();
  }
}
