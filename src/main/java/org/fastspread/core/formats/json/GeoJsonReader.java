package org.fastspread.core.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Format;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.formats.links.NodesAndLinks;
import org.fastspread.core.formats.places.PlacesReader;
import org.fastspread.core.formats.table.RecordRows;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** GeoJSON. Points and polygons are places, and lines that name their two ends are links. */
final class GeoJsonReader {
  private static final Set<String> NAME_WORDS = Set.of("name", "nom", "nombre", "nome", "nm", "en");

  private final Input input;
  private final NetworkDraft draft;
  private final boolean degrees;
  private final Map<Integer, Map<String, String>> places = new LinkedHashMap<>();
  private final Map<Integer, Geometry> polygons = new HashMap<>();
  private final RecordRows links;
  private final Sightings lines = new Sightings();
  private int located;

  private GeoJsonReader(Input input, NetworkDraft draft) {
    this.input = input;
    this.draft = draft;
    Units units = input.options().places().units();
    degrees = units == null || units == Units.DEGREES;
    links = new RecordRows(input, draft);
  }

  static boolean recognises(JsonNode root) {
    return root.has("features")
        || (root.isArray() ? root.path(0) : root).path("type").asText().equals("Feature");
  }

  static void read(Input input, NetworkDraft draft, JsonNode root) throws IOException {
    input.countIn("feature");
    draft.reading().setFormat(Format.GEOJSON);
    GeoJsonReader reader = new GeoJsonReader(input, draft);
    String system = root.at("/crs/properties/name").asText();
    if (input.options().places().units() == null
        && system.matches(
            ".*EPSG:+(3857|900913|32[67]\\d\\d|27700|258\\d\\d|269\\d\\d|2154|3035)")) {
      throw input.error(
          "the coordinates are projected (%s). Say so with `units: 'metres'`, or save the layer as EPSG:4326."
              .formatted(Phrases.quote(system)));
    } else if (system.matches(".*EPSG:+(3857|900913)")) {
      input.doubt(
          Doubt.of(
              DoubtKind.LAYOUT,
              "The coordinates are in Web Mercator, which stretches distances away from the equator. Save the layer as EPSG:4326, or near the equator set `confirm: 'layout'`."));
    }
    List<JsonNode> features =
        root.isArray()
            ? root.valueStream().toList()
            : root.has("features") ? root.path("features").valueStream().toList() : List.of(root);
    for (int i = 0; i < features.size(); i++) {
      input.monitor().checkCancelled();
      reader.add(features.get(i), i + 1);
    }
    reader.finish();
  }

  private void add(JsonNode feature, int number) {
    Geometry shape = new Geometries(input, number).of(feature.path("geometry"));
    Map<String, String> values = JsonReader.values(feature.path("properties"));
    boolean namesEnds =
        ColumnNames.directedEnds(List.copyOf(values.keySet())) != null
            || input.options().links().source() != null;
    if (shape.getDimension() == 1 || (shape.isEmpty() && namesEnds)) {
      if (namesEnds) {
        links.add(number, values);
      } else {
        lines.add(number, "");
      }
      return;
    }
    if (feature.hasNonNull("id")) {
      values.putIfAbsent("id", JsonReader.text(feature.path("id")));
    }
    // The geometry is the position, whatever the properties say.
    values.keySet().removeIf(name -> isCoordinate(List.of(name)));
    Coordinate centre = shape.isEmpty() ? null : Geometries.centroid(shape, degrees);
    values.put(degrees ? "latitude" : "y", centre == null ? "" : Double.toString(centre.y));
    values.put(degrees ? "longitude" : "x", centre == null ? "" : Double.toString(centre.x));
    places.put(number, values);
    located += centre == null ? 0 : 1;
    if (centre != null && shape.getDimension() == 2) {
      polygons.put(number, shape);
    }
  }

  private boolean isCoordinate(List<String> name) {
    return degrees
        ? ColumnNames.latitude(name) >= 0 || ColumnNames.longitude(name) >= 0
        : ColumnNames.north(name) >= 0 || ColumnNames.east(name) >= 0;
  }

  private void finish() throws IOException {
    if (places.isEmpty() && links.isEmpty()) {
      throw input.error(
          "the GeoJSON holds no points or polygons, and no lines that name their ends. Give lines the properties source and target, or name others with `sourceColumn` and `targetColumn`.");
    }
    if (lines.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.ENDS,
                  "Left out %s that do not name their ends%s. To make them links, name two properties with `sourceColumn` and `targetColumn`."
                      .formatted(Phrases.count(lines.count(), "line"), lines.where(input)))
              .at(lines.lines()));
    }
    String label = labelProperty();
    RecordRows rows = new RecordRows(input, draft);
    places.forEach(
        (number, values) -> {
          Map<String, String> row = new LinkedHashMap<>();
          if (!links.isEmpty()) {
            ColumnKey key = input.options().nodes().id();
            row.put(
                "id",
                values.getOrDefault(
                    key != null ? key.text() : "id",
                    values.getOrDefault(label == null ? "name" : label, "")));
          }
          values.forEach(row::putIfAbsent);
          if (label != null) {
            row.put("name", values.getOrDefault(label, ""));
          }
          rows.add(number, row);
        });
    if (links.isEmpty()) {
      PlacesReader.read(rows.table(), draft, polygons.size() == located ? polygons : Map.of());
    } else {
      NodesAndLinks.read(rows, links, draft);
    }
  }

  /** Where no property is plainly the name: of those like NAME_2 or ADM2_EN, the most distinct. */
  private @Nullable String labelProperty() {
    List<String> names =
        places.values().stream()
            .flatMap(values -> values.keySet().stream())
            .distinct()
            .limit(Limits.MAX_ATTRIBUTES)
            .toList();
    if (ColumnNames.name(names) >= 0) {
      return null;
    }
    return names.stream()
        .filter(name -> ColumnNames.words(name).stream().anyMatch(NAME_WORDS::contains))
        .max(
            Comparator.comparingLong(
                name ->
                    places.values().stream().map(values -> values.get(name)).distinct().count()))
        .orElse(null);
  }
}
