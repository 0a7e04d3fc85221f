package org.fastspread.core.formats.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.core.text.CsvCells;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network for Gephi, networkx and spreadsheets. Each method returns the lines of the file,
 * with their line ends, and makes them only as they are consumed.
 */
public final class NetworkExport {

  private NetworkExport() {}

  /** Undirected GraphML. Names are also given as `label`, which Gephi shows. */
  public static Stream<String> graphml(AttributedNetwork attributed) {
    Network network = attributed.network();
    Map<String, String> types = types(attributed);
    List<String> names = new ArrayList<>(types.keySet());
    List<String> head = new ArrayList<>();
    head.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    head.add("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (int k = 0; k < names.size(); k++) {
      head.add(key("d" + k, "node", names.get(k), Objects.requireNonNull(types.get(names.get(k)))));
    }
    boolean labelled = types.containsKey("name") && !types.containsKey("label");
    if (labelled) {
      head.add(key("label", "node", "label", "string"));
    }
    head.add(key("weight", "edge", "weight", "double"));
    head.add("  <graph edgedefault=\"undirected\">\n");
    Stream<String> nodes =
        IntStream.range(0, network.nodeCount())
            .mapToObj(node -> graphmlNode(attributed, node, names, labelled));
    Stream<String> links =
        links(
            network,
            (source, target, weight) ->
                "    <edge source=\""
                    + xml(source)
                    + "\" target=\""
                    + xml(target)
                    + "\">"
                    + data("weight", weight)
                    + "</edge>\n");
    return Stream.concat(
        Stream.concat(head.stream(), nodes),
        Stream.concat(links, Stream.of("  </graph>\n", "</graphml>\n")));
  }

  /** A row for each node: its id, then its attributes. */
  public static Stream<String> nodesCsv(AttributedNetwork attributed) {
    Network network = attributed.network();
    List<String> names = new ArrayList<>(types(attributed).keySet());
    Stream<String> rows =
        IntStream.range(0, network.nodeCount())
            .mapToObj(network::id)
            .map(
                id -> {
                  Map<String, Attribute> own = attributed.attributes().getOrDefault(id, Map.of());
                  return row(CsvCells.text(id), names.stream().map(name -> csv(own.get(name))));
                });
    return Stream.concat(Stream.of(row("id", names.stream().map(CsvCells::text))), rows);
  }

  /** A row for each link. Gephi needs the type, or it takes the links to be directed. */
  public static Stream<String> linksCsv(AttributedNetwork attributed) {
    return Stream.concat(
        Stream.of("source,target,weight,type\r\n"),
        links(
            attributed.network(),
            (source, target, weight) ->
                row(
                    CsvCells.text(source),
                    Stream.of(CsvCells.text(target), weight, "Undirected"))));
  }

  interface LinkLine {
    String of(String source, String target, String weight);
  }

  /** Without flatMap, which an iterator would drain into a buffer. */
  static Stream<String> links(Network network, LinkLine line) {
    int[] neighbours = network.neighbours();
    int[] owners = new int[neighbours.length];
    for (int node = 0; node < network.nodeCount(); node++) {
      Arrays.fill(owners, network.offsets()[node], network.offsets()[node + 1], node);
    }
    return IntStream.range(0, neighbours.length)
        .filter(arc -> owners[arc] < neighbours[arc])
        .mapToObj(
            arc ->
                line.of(
                    network.id(owners[arc]),
                    network.id(neighbours[arc]),
                    Double.toString(network.weights()[arc])));
  }

  /** The GraphML type of each attribute, by name. */
  private static Map<String, String> types(AttributedNetwork attributed) {
    Map<String, String> types = new TreeMap<>();
    for (Map<String, Attribute> own : attributed.attributes().values()) {
      own.forEach((name, value) -> types.merge(name, type(value), NetworkExport::commonType));
    }
    return types;
  }

  private static String type(Attribute value) {
    if (value instanceof Attribute.Whole) {
      return "long";
    }
    return value instanceof Attribute.Real
        ? "double"
        : value instanceof Attribute.Flag ? "boolean" : "string";
  }

  private static String commonType(String a, String b) {
    return a.equals(b) ? a : Set.of(a, b).equals(Set.of("long", "double")) ? "double" : "string";
  }

  private static String key(String id, String owner, String name, String type) {
    return "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
        .formatted(id, owner, xml(name), type);
  }

  private static String graphmlNode(
      AttributedNetwork attributed, int node, List<String> names, boolean labelled) {
    String id = attributed.network().id(node);
    Map<String, Attribute> own = attributed.attributes().getOrDefault(id, Map.of());
    StringBuilder line = new StringBuilder("    <node id=\"").append(xml(id)).append("\">");
    for (int k = 0; k < names.size(); k++) {
      line.append(data("d" + k, AttributeText.text(own.get(names.get(k)))));
    }
    return line.append(labelled ? data("label", AttributeText.text(own.get("name"))) : "")
        .append("</node>\n")
        .toString();
  }

  private static String data(String key, String text) {
    return text.isEmpty() ? "" : "<data key=\"" + key + "\">" + xml(text) + "</data>";
  }

  /** Characters that XML 1.0 cannot hold in any form become U+FFFD. */
  private static String xml(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                boolean allowed =
                    c >= ' '
                        && Character.getType(c) != Character.SURROGATE
                        && c != 0xfffe
                        && c != 0xffff;
                escaped.appendCodePoint(allowed ? c : 0xfffd);
              }
            });
    return escaped.toString();
  }

  private static String row(String first, Stream<String> others) {
    return Stream.concat(Stream.of(first), others).collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String csv(@Nullable Attribute value) {
    return value instanceof Attribute.Text text
        ? CsvCells.text(text.value())
        : AttributeText.text(value);
  }
}
