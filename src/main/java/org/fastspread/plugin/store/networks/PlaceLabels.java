package org.fastspread.plugin.store.networks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Names for people, which tell namesakes apart: "Kigali", but "Jefferson (Alabama)". */
public final class PlaceLabels {
  /** Beyond this, reading every name would take longer than the call, so each label has its id. */
  private static final int MOST_COMPARED = 100_000;

  private static final List<String> AREAS =
      List.of("state", "province", "region", "district", "county", "city", "country");

  private final OpenNetwork open;
  private @Nullable Map<String, List<Integer>> byName;

  public PlaceLabels(OpenNetwork open) {
    this.open = open;
  }

  /** The property {@code name}, or else the id. */
  public static String name(@Nullable Node node, String id) {
    return node != null && node.getProperty("name", null) instanceof String name && !name.isBlank()
        ? name
        : id;
  }

  public String name(int node) {
    return name(open.node(node), open.network().id(node));
  }

  /** The name; and if another place has it too, an area that only this one lies in, or the id. */
  public String label(int node) {
    String name = name(node);
    String id = open.network().id(node);
    if (open.network().nodeCount() > MOST_COMPARED) {
      return name.equals(id) ? id : name + " (" + id + ")";
    }
    List<Integer> namesakes = byName().getOrDefault(name, List.of());
    if (namesakes.size() < 2) {
      return name;
    }
    String area = AREAS.stream().flatMap(key -> own(key, node, namesakes)).findFirst().orElse(id);
    return name + " (" + area + ")";
  }

  private Stream<String> own(String key, int node, List<Integer> namesakes) {
    return open.node(node).getProperty(key, null) instanceof String area
            && !area.isBlank()
            && namesakes.stream()
                .noneMatch(k -> k != node && area.equals(open.node(k).getProperty(key, null)))
        ? Stream.of(area)
        : Stream.empty();
  }

  private Map<String, List<Integer>> byName() {
    if (byName == null) {
      byName = new HashMap<>();
      for (int node = 0; node < open.network().nodeCount(); node++) {
        byName.computeIfAbsent(name(node), unused -> new ArrayList<>()).add(node);
      }
    }
    return byName;
  }
}
