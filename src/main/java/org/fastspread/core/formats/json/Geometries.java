package org.fastspread.core.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes the shape of a GeoJSON feature. */
record Geometries(Input input, int feature) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Empty if the feature has none. */
  Geometry of(JsonNode geometry) {
    JsonNode at = geometry.path("coordinates");
    String type = geometry.path("type").asText();
    if (geometry.isNull() || geometry.isMissingNode() || (at.isArray() && at.isEmpty())) {
      return FACTORY.createPoint();
    }
    return switch (type) {
      case "Point" -> FACTORY.createPoint(position(at));
      case "MultiPoint" -> FACTORY.createMultiPointFromCoords(positions(at));
      case "LineString" -> line(at);
      case "MultiLineString" -> FACTORY.buildGeometry(parts(at).map(this::line).toList());
      case "Polygon" -> polygon(at);
      case "MultiPolygon" ->
          FACTORY.createMultiPolygon(parts(at).map(this::polygon).toArray(Polygon[]::new));
      case "GeometryCollection" ->
          FACTORY.createGeometryCollection(
              parts(geometry.path("geometries")).map(this::of).toArray(Geometry[]::new));
      default ->
          throw input.error(
              feature, "%s is no type of geometry in GeoJSON.".formatted(Phrases.quote(type)));
    };
  }

  /** The centre of mass. In degrees, a shape that spans the date line is first made whole. */
  static Coordinate centroid(Geometry shape, boolean degrees) {
    if (!degrees || shape.getEnvelopeInternal().getWidth() <= 180) {
      return shape.getCentroid().getCoordinate();
    }
    Geometry whole = shape.copy();
    for (Coordinate corner : whole.getCoordinates()) {
      corner.x += corner.x < 0 ? 360 : 0;
    }
    whole.geometryChanged();
    return (whole.getEnvelopeInternal().getWidth() <= 180 ? whole : shape)
        .getCentroid()
        .getCoordinate();
  }

  private Geometry line(JsonNode at) {
    Coordinate[] corners = positions(at);
    if (corners.length < 2) {
      throw input.error(feature, "a line needs at least two positions.");
    }
    return FACTORY.createLineString(corners);
  }

  private Polygon polygon(JsonNode at) {
    LinearRing[] rings = parts(at).map(this::ring).toArray(LinearRing[]::new);
    return rings.length == 0
        ? FACTORY.createPolygon()
        : FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
  }

  /** A ring that is left open is closed. */
  private LinearRing ring(JsonNode at) {
    Coordinate[] corners = positions(at);
    if (corners.length > 0 && !corners[0].equals2D(corners[corners.length - 1])) {
      corners = Arrays.copyOf(corners, corners.length + 1);
      corners[corners.length - 1] = corners[0].copy();
    }
    if (corners.length < 4) {
      throw input.error(feature, "a ring of a polygon needs at least three corners.");
    }
    return FACTORY.createLinearRing(corners);
  }

  private Coordinate[] positions(JsonNode at) {
    return parts(at).map(this::position).toArray(Coordinate[]::new);
  }

  private Coordinate position(JsonNode at) {
    double x = Numbers.approximate(at.path(0).asText());
    double y = Numbers.approximate(at.path(1).asText());
    if (!(Math.abs(x) + Math.abs(y) < 1e12)) {
      throw input.error(feature, "a position must be two numbers, the longitude first.");
    }
    return new Coordinate(x, y);
  }

  private Stream<JsonNode> parts(JsonNode list) {
    if (!list.isArray()) {
      throw input.error(feature, "the coordinates are not nested as the type of geometry needs.");
    }
    return list.valueStream();
  }
}
