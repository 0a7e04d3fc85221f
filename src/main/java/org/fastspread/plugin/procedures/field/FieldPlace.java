package org.fastspread.plugin.procedures.field;

import java.util.Map;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.fastspread.plugin.store.networks.PlaceLabels;
import org.jspecify.annotations.Nullable;

/** A place as the sheets show it. The label is the name, told apart from any namesakes. */
record FieldPlace(String id, String name, String label, Map<String, Object> attributes) {
  /** A place that has left the network since is known by its id alone. */
  static FieldPlace of(String id, OpenNetwork open, PlaceLabels labels) {
    int node = open.network().indexOf(id);
    return node < 0
        ? new FieldPlace(id, id, id, Map.of())
        : new FieldPlace(id, labels.name(node), labels.label(node), open.attributes(node));
  }

  @Nullable Double latitude() {
    return degrees("latitude");
  }

  @Nullable Double longitude() {
    return degrees("longitude");
  }

  private @Nullable Double degrees(String key) {
    return attributes.get(key) instanceof Number degrees ? degrees.doubleValue() : null;
  }
}
