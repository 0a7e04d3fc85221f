package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Xml;
import org.fastspread.core.formats.values.AttributeText;

/** GraphML, as networkx, igraph, Gephi and yEd write it. Nested graphs are flattened. */
public final class GraphmlReader {
  private record Key(String name, String type) {}

  private final Input input;
  private final NetworkDraft draft;
  private final Xml xml;
  private final DeclaredGraph graph;
  private final Map<String, Key> nodeKeys = new HashMap<>();
  private final Map<String, Key> edgeKeys = new HashMap<>();
  private final Map<Key, String> nodeDefaults = new LinkedHashMap<>();
  private int graphs;
  private boolean undirected;

  private GraphmlReader(Input input, NetworkDraft draft) throws IOException {
    this.input = input;
    this.draft = draft;
    this.xml = new Xml(input);
    this.graph = new DeclaredGraph(input, draft);
  }

  public static boolean recognises(Input input) throws IOException {
    return Xml.root(input).equals("graphml");
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    GraphmlReader reader = new GraphmlReader(input, draft);
    reader.xml.children(reader::topLevel);
    reader.xml.finish();
    reader.graph.finish();
  }

  private void topLevel(String element) throws IOException {
    if (element.equals("key")) {
      key();
    } else if (element.equals("graph")) {
      if (graphs++ == 0) {
        undirected = xml.attribute("edgedefault", "").equals("undirected");
        xml.children(this::member);
      } else {
        input.warnings().tally("Graphs after the first, ignored", xml.line());
      }
    }
  }

  private void member(String element) throws IOException {
    switch (element) {
      case "key" -> key();
      case "node" -> node();
      case "edge" -> edge();
      case "hyperedge" ->
          throw input.error(
              xml.line(), "a hyperedge cannot be read. Write it as links between pairs.");
      default -> {}
    }
  }

  private void key() throws IOException {
    String id = xml.required("id");
    String owner = xml.attribute("for", "all");
    boolean drawing = xml.attribute("yfiles.type") != null;
    Key key =
        new Key(
            xml.attribute("attr.name", id),
            drawing ? "drawing" : xml.attribute("attr.type", "string"));
    draft.reserve(300L + id.length() + key.name.length(), xml.line());
    boolean ofNodes = owner.equals("node") || owner.equals("all");
    boolean ofEdges = owner.equals("edge") || owner.equals("all");
    if (ofNodes) {
      nodeKeys.put(id, key);
    }
    if (ofEdges) {
      edgeKeys.put(id, key);
    }
    xml.children(
        "default",
        unused -> {
          String text = xml.text();
          if (ofNodes) {
            nodeDefaults.put(key, text);
          }
          if (ofEdges) {
            graph.values().put(-1, key.name, text, xml.line());
          }
        });
  }

  private void node() throws IOException {
    int line = xml.line();
    int node = graph.node(xml.required("id"), line);
    if (xml.attribute("yfiles.foldertype") != null) {
      graph.markAsGroup(node);
    }
    nodeDefaults.forEach(
        (key, text) -> graph.attribute(node, key.name, AttributeText.typed(key.type, text), line));
    xml.children(
        element -> {
          if (element.equals("graph")) {
            graph.markAsGroup(node);
            xml.children(this::member);
          } else if (element.equals("data")) {
            Key key = keyOfData(nodeKeys);
            if (key.type.equals("drawing")) {
              drawing(node);
            } else {
              graph.attribute(node, key.name, AttributeText.typed(key.type, xml.text()), line);
            }
          }
        });
  }

  /** yEd keeps a node's label and position inside its drawing. */
  private void drawing(int node) throws IOException {
    xml.children(
        element -> {
          int line = xml.line();
          if (element.equals("NodeLabel")) {
            graph.attribute(node, "label", AttributeText.typed("string", xml.text().strip()), line);
          } else if (element.equals("Geometry")) {
            graph.attribute(node, "x", AttributeText.typed("double", xml.attribute("x", "")), line);
            graph.attribute(node, "y", AttributeText.typed("double", xml.attribute("y", "")), line);
          } else {
            drawing(node);
          }
        });
  }

  private void edge() throws IOException {
    int link =
        graph.link(
            xml.required("source"),
            xml.required("target"),
            xml.attribute("directed", undirected ? "false" : "true").equals("false"),
            xml.line());
    graph.values().put(link, "weight", xml.attribute("weight", ""), xml.line());
    xml.children(
        "data",
        unused -> graph.values().put(link, keyOfData(edgeKeys).name, xml.text(), xml.line()));
  }

  private Key keyOfData(Map<String, Key> keys) {
    String id = xml.required("key");
    return keys.getOrDefault(id, new Key(id, "string"));
  }
}
