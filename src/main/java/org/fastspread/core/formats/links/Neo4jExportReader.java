package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.RecordRows;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;

/**
 * Neo4j's own CSV files: that of APOC, with nodes and relationships in one table, and that of
 * Browser, with whole nodes, relationships or paths in its cells.
 */
public final class Neo4jExportReader {
  private static final List<String> APOC = List.of("_id", "_labels", "_start", "_end", "_type");
  private static final String TEXT = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final String PROPERTIES = "\\{(?:" + TEXT + "|[^\"}]++)*+}";
  private static final Pattern ENTITY =
      Pattern.compile(
          "\\([^(){]*+(?:"
              + PROPERTIES
              + ")?\\)|\\[[^\\[\\]{]*+(?:"
              + PROPERTIES
              + ")?]|"
              + PROPERTIES);
  private static final Pattern NODE = Pattern.compile("\\((?::[^(){]++|)\\{|\\{\"?\\w++\"?:");
  private static final Pattern PROPERTY =
      Pattern.compile(
          "[{,]\\s*+[\"`]?([^\"`:,{}]++)[\"`]?:\\s*+(" + TEXT + "|\\[[^\\]]*+]|[^,}]*+)");

  /** Longer cells would take the patterns too long. */
  private static final int LONGEST_CELL = 20_000;

  private final Table table;
  private final RecordRows nodes;
  private final RecordRows links;
  private final Map<String, String> idOfNode = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  private Neo4jExportReader(Table table, NetworkDraft draft) {
    this.table = table;
    nodes = new RecordRows(table.input(), draft);
    links = new RecordRows(table.input(), draft);
  }

  public static boolean recognises(Table table) {
    return isApoc(table)
        || NODE.matcher(table.sample().get(table.sample().size() - 1).cell(0)).lookingAt();
  }

  public static void read(Table table, NetworkDraft draft) throws IOException {
    Neo4jExportReader reader = new Neo4jExportReader(table, draft);
    table.forEach(isApoc(table) ? reader::apocRow : reader::browserRow);
    NodesAndLinks.read(reader.nodes, reader.links, draft);
  }

  private static boolean isApoc(Table table) {
    return table.header().stream().map(Neo4jExportReader::untyped).toList().containsAll(APOC);
  }

  private static String untyped(String name) {
    String bare = name.replaceFirst(":\\w++$", "");
    return bare.startsWith("_") ? bare.toLowerCase(Locale.ROOT) : bare;
  }

  private void apocRow(Row row) {
    table.checkWidth(row);
    Map<String, String> cells = new LinkedHashMap<>();
    for (int column = 0; column < row.width(); column++) {
      if (!row.cell(column).isEmpty()) {
        cells.put(untyped(table.name(column)), row.cell(column));
      }
    }
    if (cells.containsKey("_start") || cells.containsKey("_end")) {
      link(cells.getOrDefault("_start", ""), cells.getOrDefault("_end", ""), cells, row);
    } else {
      node(cells.getOrDefault("_id", ""), cells, row);
    }
  }

  /** Links each node in the row to the next, with the values of the relationship among them. */
  private void browserRow(Row split) {
    // A file of one column has no delimiter, so an unquoted path was split at its blanks.
    boolean cut = split.cell(0).startsWith("(") && !split.cell(0).endsWith(")");
    Row row = cut ? new Row(split.line(), List.of(String.join(" ", split.cells()))) : split;
    List<String> ends = new ArrayList<>();
    List<Map<String, String>> relationships = new ArrayList<>();
    Map<String, String> plain = new LinkedHashMap<>();
    for (int column = 0; column < row.width(); column++) {
      String cell = row.cell(column);
      if (cell.length() > LONGEST_CELL) {
        throw table.input().overLimit(row.line(), LONGEST_CELL, "characters in a node or a path");
      }
      Matcher entity = ENTITY.matcher(cell);
      if (!entity.lookingAt() && table.hasHeader()) {
        plain.put(table.name(column), cell);
      }
      int at = 0;
      for (;
          at < cell.length() && entity.region(at, cell.length()).lookingAt();
          at = nextEntity(cell, entity.end())) {
        String text = entity.group();
        if (text.startsWith("[")
            || (text.startsWith("{") && column == 1 && row.cell(2).startsWith("{"))) {
          relationships.add(properties(text));
        } else {
          ends.add(declared(text, row));
        }
      }
      if (at < cell.length() && (at > 0 || cell.startsWith("(:"))) {
        throw table
            .input()
            .error(
                row.line(),
                "%s is no node, relationship or path as Neo4j writes them."
                    .formatted(Phrases.quote(cell.substring(at))));
      }
    }
    if (ends.isEmpty() && !idOfNode.isEmpty()) {
      throw table.input().error(row.line(), "%s holds no node.".formatted(row.quoted()));
    }
    for (int k = 1; k < ends.size(); k++) {
      link(
          ends.get(k - 1),
          ends.get(k),
          k <= relationships.size() ? relationships.get(k - 1) : plain,
          row);
    }
  }

  private static int nextEntity(String path, int from) {
    int at = from;
    while (at < path.length() && "<->".indexOf(path.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** The export has no ids, so nodes are the same if all their properties are. */
  private String declared(String text, Row row) {
    return idOfNode.computeIfAbsent(
        text,
        unused -> {
          Map<String, String> values = properties(text);
          String name =
              Stream.of("id", "name", "title", "code")
                  .map(values::get)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(Integer.toString(idOfNode.size() + 1));
          int count = uses.merge(name, 1, Integer::sum);
          String id = count == 1 ? name : "%s (%s)".formatted(name, count);
          values.remove("id");
          node(id, values, row);
          return id;
        });
  }

  private static Map<String, String> properties(String entity) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Matcher property = PROPERTY.matcher(entity); property.find(); ) {
      String value = property.group(2).strip();
      values.put(
          property.group(1).strip(),
          value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
              ? value.substring(1, value.length() - 1).replace("\\\"", "\"")
              : value);
    }
    return values;
  }

  private void node(String id, Map<String, String> properties, Row row) {
    Map<String, String> values = new LinkedHashMap<>(Map.of("id", id));
    properties.forEach(
        (name, value) ->
            values.putIfAbsent(
                name.equals("_id") ? "id" : name.equals("id") ? "attribute_id" : name, value));
    nodes.add(row.line(), values);
  }

  private void link(String source, String target, Map<String, String> properties, Row row) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("source", source);
    values.put("target", target);
    properties.entrySet().stream()
        .filter(entry -> !APOC.contains(entry.getKey()))
        .forEach(entry -> values.putIfAbsent(entry.getKey(), entry.getValue()));
    links.add(row.line(), values);
  }
}
