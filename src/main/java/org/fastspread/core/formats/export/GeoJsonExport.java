package org.fastspread.core.formats.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Writes a network for QGIS: a point for each node, then a line for each link. */
public final class GeoJsonExport {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private GeoJsonExport() {}

  /** The lines of the file. A node without coordinates, and its links, have no geometry. */
  public static Stream<String> of(AttributedNetwork attributed) {
    Network network = attributed.network();
    List<String> ids = IntStream.range(0, network.nodeCount()).mapToObj(network::id).toList();
    // Projected coordinates serve only where there are no degrees; QGIS then asks for their system.
    List<String> axes =
        Stream.of(List.of("longitude", "latitude"), List.of("x", "y"))
            .filter(names -> ids.stream().anyMatch(id -> position(attributed, id, names) != null))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "`format` is 'geojson', but no node has a latitude and a longitude. Load the network with a `nodeTable` that gives them."));
    Stream<String> points =
        IntStream.range(0, ids.size())
            .mapToObj(
                node -> (node > 0 ? "," : "") + point(attributed, ids.get(node), axes) + "\n");
    Stream<String> lines =
        NetworkExport.links(
            network,
            (source, target, weight) -> {
              ArrayNode from = position(attributed, source, axes);
              ArrayNode to = position(attributed, target, axes);
              ObjectNode line =
                  feature(
                      "LineString",
                      from == null || to == null ? null : JSON.arrayNode().add(from).add(to));
              line.putObject("properties")
                  .put("source", source)
                  .put("target", target)
                  .put("weight", Double.parseDouble(weight));
              return "," + line + "\n";
            });
    return Stream.concat(
        Stream.concat(Stream.of("{\"type\":\"FeatureCollection\",\"features\":[\n"), points),
        Stream.concat(lines, Stream.of("]}\n")));
  }

  private static ObjectNode point(AttributedNetwork attributed, String id, List<String> axes) {
    ObjectNode point = feature("Point", position(attributed, id, axes));
    ObjectNode properties = point.putObject("properties").put("id", id);
    attributed
        .attributes()
        .getOrDefault(id, Map.of())
        .forEach((name, value) -> properties.putIfAbsent(name, json(value)));
    return point;
  }

  private static ObjectNode feature(String type, @Nullable ArrayNode coordinates) {
    ObjectNode feature = JSON.objectNode().put("type", "Feature").putNull("geometry");
    if (coordinates != null) {
      feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
    }
    return feature;
  }

  private static @Nullable ArrayNode position(
      AttributedNetwork attributed, String id, List<String> axes) {
    Map<String, Attribute> own = attributed.attributes().getOrDefault(id, Map.of());
    ArrayNode position = JSON.arrayNode();
    axes.stream()
        .map(name -> json(own.get(name)))
        .filter(JsonNode::isNumber)
        .forEach(position::add);
    return position.size() == 2 ? position : null;
  }

  private static JsonNode json(@Nullable Attribute value) {
    if (value instanceof Attribute.Whole whole) {
      return JSON.numberNode(whole.value());
    } else if (value instanceof Attribute.Real real && Double.isFinite(real.value())) {
      return JSON.numberNode(real.value());
    } else if (value instanceof Attribute.Flag flag) {
      return JSON.booleanNode(flag.value());
    }
    return value instanceof Attribute.Text text ? JSON.textNode(text.value()) : JSON.nullNode();
  }
}
