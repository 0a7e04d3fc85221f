package org.fastspread.core.formats.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * What a graph format declares: nodes with attributes, and links with named values, in any order.
 * Only at the end is it known which value is the weight, and what the nodes are called.
 */
final class DeclaredGraph {
  private static final int NODE_BYTES = 150;
  private static final int ATTRIBUTE_BYTES = 120;
  private static final int LINK_BYTES = 30;

  private static final class Node {
    final String id;
    final int handle;
    final int line;
    final Map<String, Attribute> attributes = new LinkedHashMap<>(2);
    boolean declared;
    boolean group;
    boolean linked;

    Node(String id, int handle, int line) {
      this.id = id;
      this.handle = handle;
      this.line = line;
    }
  }

  private final Input input;
  private final NetworkDraft draft;
  private final Map<String, Node> byId = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final Set<String> attributeNames = new LinkedHashSet<>();
  private final IntStream.Builder ends = IntStream.builder();
  private final LinkValues values;
  private int links;
  private final IntStream.Builder lines = IntStream.builder();
  private boolean anyDirected;

  DeclaredGraph(Input input, NetworkDraft draft) {
    this.input = input;
    this.draft = draft;
    draft.setLayout(Layout.DECLARED_GRAPH);
    this.values = new LinkValues(input, draft);
  }

  /** Declares a node and returns its handle. */
  int node(String id, int line) {
    Node node = find(id, line);
    if (node.declared) {
      input.warnings().tally("Nodes that are declared again, merged by id", line);
    }
    node.declared = true;
    return node.handle;
  }

  /** Marks a node as a box that is drawn around others. It is left out unless it has links. */
  void markAsGroup(int node) {
    nodes.get(node).group = true;
  }

  /** Adds a link that the file says has no direction, or else may have one. */
  int link(String source, String target, boolean undirected, int line) {
    Node from = find(source, line);
    Node to = find(target, line);
    from.linked = true;
    to.linked = true;
    anyDirected |= !undirected;
    ends.add(from.handle).add(to.handle);
    lines.add(line);
    draft.expectLinks(links + 1L, line);
    draft.reserve(LINK_BYTES, line);
    return links++;
  }

  boolean has(String id) {
    return byId.containsKey(id);
  }

  void attribute(int node, String name, @Nullable Attribute value, int line) {
    if (value == null) {
      return;
    }
    if (attributeNames.add(name) && attributeNames.size() > Limits.MAX_ATTRIBUTES) {
      throw input.overLimit(line, Limits.MAX_ATTRIBUTES, "node attributes");
    }
    draft.reserve(
        ATTRIBUTE_BYTES
            + name.length()
            + (value instanceof Attribute.Text text ? text.value().length() : 0L),
        line);
    nodes.get(node).attributes.put(name, value);
  }

  /** Adds a link and returns its number, for {@link #values()}. */
  int link(String source, String target, int line) {
    return link(source, target, false, line);
  }

  LinkValues values() {
    return values;
  }

  /** Hands everything to the draft. */
  void finish() {
    Map<String, String> renamed = fixedMeanings();
    String idAttribute = idAttribute(renamed);
    int[] handles = new int[nodes.size()];
    boolean anyDeclared = nodes.stream().anyMatch(node -> node.declared);
    for (Node node : nodes) {
      input.monitor().checkCancelled();
      if (node.group && !node.linked) {
        input.warnings().tally("Group boxes, which are no nodes", node.line);
        continue;
      } else if (isMissing(node)) {
        handles[node.handle] = NetworkDraft.MISSING;
        continue;
      }
      int known = draft.ids().size();
      String id =
          idAttribute == null ? node.id : AttributeText.text(node.attributes.get(idAttribute));
      int handle = draft.node(id, node.line);
      if (idAttribute != null && (id.isEmpty() || handle < known)) {
        throw input.error(
            node.line,
            "the node %s has no %s of its own, so `idColumn` cannot name that."
                .formatted(Phrases.quote(node.id), Phrases.quote(idAttribute)));
      }
      if (anyDeclared && !node.declared) {
        input.warnings().tally("Nodes that links name but that are not declared, added", node.line);
      }
      handles[node.handle] = handle;
      node.attributes.forEach(
          (name, value) ->
              draft.attribute(
                  handle,
                  renamed.getOrDefault(name, name),
                  AttributeText.fitted(renamed.getOrDefault(name, name), value),
                  node.line));
    }
    int[] both = ends.build().toArray();
    double[] weights = values.weights(links);
    int[] at = lines.build().toArray();
    for (int link = 0; link < links; link++) {
      if (!Double.isNaN(weights[link])) {
        draft.link(handles[both[2 * link]], handles[both[2 * link + 1]], weights[link], at[link]);
      }
    }
    if (!anyDirected) {
      draft.setUndirected();
    }
  }

  /** A declared node is taken at its word, unless the user lists its id or name as missing. */
  private boolean isMissing(Node node) {
    return input.options().checks().missingValues() != null
        && Stream.of(
                node.id,
                AttributeText.text(node.attributes.get("name")),
                AttributeText.text(node.attributes.get("label")))
            .anyMatch(text -> !text.isEmpty() && draft.isMissing(text, node.line));
  }

  private Node find(String id, int line) {
    Node node = byId.get(id);
    if (node == null) {
      draft.expectNodes(nodes.size() + 1L, line);
      draft.reserve((long) NODE_BYTES + id.length(), line);
      node = new Node(id, nodes.size(), line);
      byId.put(id, node);
      nodes.add(node);
    }
    return node;
  }

  /** The attributes that hold names and coordinates, with the names that those are stored under. */
  private Map<String, String> fixedMeanings() {
    List<String> names = List.copyOf(attributeNames);
    Map<String, String> renamed = new HashMap<>();
    int name =
        ColumnNames.find(names, "name") >= 0
            ? ColumnNames.find(names, "name")
            : ColumnNames.find(names, "label");
    if (name >= 0) {
      renamed.put(names.get(name), "name");
    }
    if (ColumnNames.hasCoordinates(names)) {
      renamed.put(names.get(ColumnNames.latitude(names)), "latitude");
      renamed.put(names.get(ColumnNames.longitude(names)), "longitude");
    }
    return renamed;
  }

  private @Nullable String idAttribute(Map<String, String> renamed) {
    ColumnKey given = input.options().nodes().id();
    if (given == null) {
      return null;
    }
    List<String> names = List.copyOf(attributeNames);
    int own = ColumnNames.find(names, given.text());
    int found =
        own >= 0 ? own : ColumnNames.first(names, name -> given.text().equals(renamed.get(name)));
    if (found < 0 && !given.text().equals("id")) {
      throw input.keyError(
          "idColumn",
          "is %s, but the nodes have %s."
              .formatted(
                  Phrases.quote(given.text()),
                  names.isEmpty() ? "no attributes" : "the attributes " + Phrases.list(names)));
    }
    return found < 0 ? null : names.get(found);
  }
}
