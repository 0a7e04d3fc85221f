package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.input.Xml;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;

/** GEXF of any version. Time is ignored, and nested nodes are flattened. */
public final class GexfReader {
  private record Definition(String name, String type) {}

  private final Input input;
  private final NetworkDraft draft;
  private final Xml xml;
  private final Sightings changing = new Sightings();
  private String edgeType = "";
  private final DeclaredGraph graph;
  private final Map<String, Definition> ofNodes = new HashMap<>();
  private final Map<String, Definition> ofEdges = new HashMap<>();
  private final Map<Definition, String> nodeDefaults = new LinkedHashMap<>();

  private GexfReader(Input input, NetworkDraft draft) throws IOException {
    this.input = input;
    this.draft = draft;
    this.xml = new Xml(input);
    this.graph = new DeclaredGraph(input, draft);
  }

  public static boolean recognises(Input input) throws IOException {
    return Xml.root(input).equals("gexf");
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    GexfReader reader = new GexfReader(input, draft);
    reader.xml.children(reader::member);
    reader.xml.finish();
    reader.graph.finish();
    if (reader.changing.count() > 0
        && input.options().links().weighted()
        && input.options().links().weight() == null) {
      input.doubt(
          Doubt.of(
                  DoubtKind.UNUSED_WEIGHTS,
                  "Some weights change over time%s, and only the last of each counts. `weightColumn: 'weight'` accepts that, and `weighted: false` counts every link as 1."
                      .formatted(reader.changing.where(input)))
              .at(reader.changing.lines())
              .offer(
                  Remedy.of("Take the last weight").with("weightColumn", "weight"),
                  Remedy.of("Count every link as 1").with("weighted", false)));
    }
  }

  private void member(String element) throws IOException {
    switch (element) {
      case "graph", "nodes", "edges" -> {
        edgeType = xml.attribute("defaultedgetype", edgeType);
        xml.children(this::member);
      }
      case "attributes" -> definitions(xml.attribute("class", "node").equalsIgnoreCase("edge"));
      case "node" -> node();
      case "edge" -> edge();
      default -> {}
    }
  }

  private void definitions(boolean edges) throws IOException {
    xml.children(
        "attribute",
        attribute -> {
          String id = xml.required("id");
          String title = xml.attribute("title", id);
          // Gephi keeps weights that change over time in an attribute that it calls Weight.
          boolean weight =
              edges && (id.equalsIgnoreCase("weight") || title.equalsIgnoreCase("weight"));
          Definition definition =
              new Definition(weight ? "weight" : title, xml.attribute("type", "string"));
          draft.reserve(300L + id.length() + definition.name.length(), xml.line());
          (edges ? ofEdges : ofNodes).put(id, definition);
          xml.children(
              "default",
              unused -> {
                if (edges) {
                  graph.values().put(-1, definition.name, xml.text(), xml.line());
                } else {
                  nodeDefaults.put(definition, xml.text());
                }
              });
        });
  }

  private void node() throws IOException {
    int line = xml.line();
    int node = graph.node(xml.required("id"), line);
    BiConsumer<Definition, String> set =
        (d, text) -> graph.attribute(node, d.name, AttributeText.typed(d.type, text), line);
    set.accept(new Definition("label", "string"), xml.attribute("label", ""));
    nodeDefaults.forEach(set);
    xml.children(
        element -> {
          if (element.equals("attvalues")) {
            xml.children(unused -> set.accept(definition(ofNodes), xml.attribute("value", "")));
          } else if (element.equals("position")) {
            set.accept(new Definition("x", "double"), xml.attribute("x", ""));
            set.accept(new Definition("y", "double"), xml.attribute("y", ""));
          } else {
            member(element);
          }
        });
  }

  private void edge() throws IOException {
    int link =
        graph.link(
            xml.required("source"),
            xml.required("target"),
            xml.attribute("type", edgeType).equals("undirected"),
            xml.line());
    graph.values().put(link, "weight", xml.attribute("weight", ""), xml.line());
    Set<String> seen = new HashSet<>();
    xml.children(
        "attvalues",
        list ->
            xml.children(
                unused -> {
                  String name = definition(ofEdges).name;
                  boolean again = !seen.add(name);
                  if (again && name.equals("weight")) {
                    changing.add(xml.line(), name);
                  } else if (again) {
                    input
                        .warnings()
                        .tally(
                            "Values of links that change over time, of which the last counts",
                            xml.line());
                  }
                  graph.values().put(link, name, xml.attribute("value", ""), xml.line());
                }));
  }

  /** Version 1.0 refers to a definition with "id", later ones with "for". */
  private Definition definition(Map<String, Definition> definitions) {
    String old = xml.attribute("id");
    String id = old != null ? xml.attribute("for", old) : xml.required("for");
    return definitions.getOrDefault(id, new Definition(id, "string"));
  }
}
