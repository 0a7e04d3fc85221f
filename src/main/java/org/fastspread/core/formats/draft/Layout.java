package org.fastspread.core.formats.draft;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Kernel;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Units;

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

  /** Refuses the keys that this layout cannot honour and whose loss would change the network. */
  public void refuseKeys(Input input) {
    LoadOptions.Places places = input.options().places();
    boolean distances = input.options().links().areDistances();
    boolean measured = this == PLACES || distances;
    String forDistances = "needs places with coordinates, or `distances: true`.";
    refuse(
        input,
        distances && this == PLACES,
        "distances",
        "is for files that give distances, but this one gives places.");
    refuse(input, !measured && places.neighbours() != null, "neighbours", forDistances);
    refuse(input, !measured && places.joinParts() != null, "joinParts", forDistances);
    refuse(input, !measured && places.units() != null, "units", forDistances);
    refuse(input, !measured && places.kernel() == Kernel.GRAVITY, "kernel", forDistances);
    refuse(
        input,
        distances && places.units() == Units.DEGREES,
        "units",
        "must be a length, such as 'metres', for distances.");
    refuse(
        input, this != PLACES && places.borders() != null, "borders", "needs polygons in GeoJSON.");
    refuse(
        input,
        this != LINK_ROWS
            && this != DECLARED_GRAPH
            && input.options().checks().missingWeight() != null,
        "missingWeight",
        "is for lists of links and graph formats.");
  }

  private static void refuse(Input input, boolean wrong, String key, String cause) {
    if (wrong) {
      throw input.keyError(key, cause);
    }
  }

  /** A warning if the user gave keys that mean nothing for this layout. */
  public Optional<String> unusedKeys(LoadOptions options) {
    LoadOptions.LinkOptions links = options.links();
    LoadOptions.Nodes nodes = options.nodes();
    boolean located = this == PLACES || nodes.table() != null;
    Map<String, Boolean> unused = new LinkedHashMap<>();
    unused.put("sourceColumn", links.source() != null && this != LINK_ROWS && this != NOMINATIONS);
    unused.put("targetColumn", links.target() != null && this != LINK_ROWS);
    unused.put(
        "weightColumn", links.weight() != null && this != LINK_ROWS && this != DECLARED_GRAPH);
    unused.put("bipartite", links.bipartite() != null && this != LINK_ROWS && this != MATRIX);
    unused.put("idColumn", nodes.id() != null && this != PLACES && this != DECLARED_GRAPH);
    unused.put("latitudeColumn", nodes.latitude() != null && !located);
    unused.put("longitudeColumn", nodes.longitude() != null && !located);
    unused.put("nodeTableIdColumn", nodes.tableId() != null && nodes.table() == null);
    boolean measured = this == PLACES || links.areDistances();
    Kernel kernel = options.places().kernel();
    unused.put("radiusKm", options.places().radiusKm() != null && !measured);
    unused.put("kernel", kernel != null && kernel != Kernel.FLAT && !measured);
    unused.values().removeIf(isUnused -> !isUnused);
    return unused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Ignored keys that do not apply to this kind of file: `%s`."
                .formatted(String.join("`, `", unused.keySet())));
  }
}
