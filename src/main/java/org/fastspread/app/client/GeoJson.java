package org.fastspread.app.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Rows as an RFC 7946 collection of points. */
public final class GeoJson {
  public static final String MEDIA_TYPE = "application/geo+json";

  private GeoJson() {}

  /** A row without a latitude and a longitude stays, as a feature without geometry. */
  public static ObjectNode of(List<? extends JsonNode> rows) {
    ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
    ArrayNode features = collection.putArray("features");
    for (JsonNode row : rows) {
      ObjectNode feature = features.addObject().put("type", "Feature");
      JsonNode latitude = row.path("latitude");
      JsonNode longitude = row.path("longitude");
      if (latitude.isNumber() && longitude.isNumber()) {
        ObjectNode point = feature.putObject("geometry").put("type", "Point");
        point.putArray("coordinates").add(longitude).add(latitude);
      } else {
        feature.putNull("geometry");
      }
      feature.set("properties", row);
    }
    return collection;
  }
}
