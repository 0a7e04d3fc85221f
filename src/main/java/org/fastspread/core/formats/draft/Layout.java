package org.fastspread.core.formats.draft;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.LoadOptions;

/** How a file gives its links, which decides the keys that have an effect. */
public enum Layout {
  LINK_ROWS("links"),
  PLACES("places"),
  MATRIX("matrix"),
  DECLARED_GRAPH("graph"),
  NEIGHBOUR_LISTS("neighbours"),
  NOMINATIONS("nominations");

  private final String label;

  Layout(String label) {
    this.label = label;
  }

  /** The public name. */
  public String label() {
    return label;
  }

  /** A warning if the user gave keys that mean nothing for this layout. */
  public Optional<String> unusedKeys(LoadOptions options) {
    LoadOptions.LinkOptions links = options.links();
    LoadOptions.Nodes nodes = options.nodes();
    boolean located = this == PLACES || nodes.table() != null;
    Map<String, Boolean> unused = new LinkedHashMap<>();
    unused.put("sourceColumn", links.source() != null && this != LINK_ROWS);
    unused.put("targetColumn", links.target() != null && this != LINK_ROWS);
    unused.put(
        "weightColumn", links.weight() != null && this != LINK_ROWS && this != DECLARED_GRAPH);
    unused.put("bipartite", links.bipartite() != null && this != LINK_ROWS && this != MATRIX);
    unused.put("idColumn", nodes.id() != null && this != PLACES && this != DECLARED_GRAPH);
    unused.put("latitudeColumn", nodes.latitude() != null && !located);
    unused.put("longitudeColumn", nodes.longitude() != null && !located);
    unused.put("nodeTableIdColumn", nodes.tableId() != null && nodes.table() == null);
    unused.put("radiusKm", options.places().radiusKm() != null && this != PLACES);
    unused.put("kernel", options.places().kernel() != Kernel.FLAT && this != PLACES);
    unused.values().removeIf(isUnused -> !isUnused);
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Ignored keys that do not apply to this kind of file: `%s`."
                .formatted(String.join("`, `", unused.keySet())));
  }
}
