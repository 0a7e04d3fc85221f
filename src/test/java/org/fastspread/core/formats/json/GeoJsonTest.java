package org.fastspread.core.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;

import java.util.stream.Collectors;
import org.fastspread.core.formats.export.GeoJsonExport;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Doubt;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  private static String square(String name, double west, double south) {
    return "{'type': 'Feature', 'properties': {'NAME_1': 'North', 'NAME_2': '%s'}, 'geometry': {'type': 'Polygon', 'coordinates': [[[%2$s, %3$s], [%4$s, %3$s], [%4$s, %5$s], [%2$s, %5$s], [%2$s, %3$s]]]}}"
        .formatted(name, west, south, west + 1, south + 1);
  }

  private static String collection(String... features) {
    return ("{'type': 'FeatureCollection', 'features': [" + String.join(",", features) + "]}")
        .replace('\'', '"');
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': '%s', 'coordinates': %s}}"
        .formatted(properties, type, coordinates);
  }

  @Test
  void polygonsAreLinkedAlongBordersButNotAtCorners() {
    String map =
        collection(
            square("a", 30, 0), square("b", 31, 0), square("c", 31, 1), square("d", 32, 0.5));
    AttributedNetwork read = read(map);
    assertThat(links(read)).isEqualTo("a-b b-c b-d c-d");
    assertThat(read.doubts()).isEmpty();
    assertThat(read.attributes().get("a"))
        .containsEntry("longitude", new Attribute.Real(30.5))
        .containsEntry("latitude", new Attribute.Real(0.5));
    assertThat(links(map, "radiusKm", 160)).contains("a-c");
  }

  @Test
  void anIslandIsDoubtedAndCanBeJoined() {
    String map = collection(square("a", 30, 0), square("b", 31, 0), square("c", 35, 0));
    assertThat(read(map).doubts())
        .singleElement()
        .extracting(Doubt::text)
        .asString()
        .contains("'c' (feature 3)");
    assertThat(links(map, "joinParts", true)).isEqualTo("a-b b-c");
  }

  @Test
  void aShapeAcrossTheDateLineHasItsCentroidThere() {
    String fiji =
        feature(
            "'id': 'a'",
            "MultiPolygon",
            "[[[[177, 0], [180, 0], [180, 1], [177, 1]]], [[[-180, 0], [-179, 0], [-179, 1], [-180, 1], [-180, 0]]]]");
    assertThat(read(collection(fiji)).attributes().get("a"))
        .containsEntry("longitude", new Attribute.Real(179));
  }

  @Test
  void projectedPointsNeedTheirUnit() {
    String map =
        collection(
            feature("'name': 'a'", "Point", "[500000, 9783000, 1400]"),
            feature("'name': 'b'", "MultiPoint", "[[500500, 9783000]]"));
    refusal(map).hasMessageContaining("feature 1").hasMessageContaining("`units: 'metres'`");
    assertThat(links(map, "units", "metres", "kernel", "power")).isEqualTo("a-b:4");
  }

  @Test
  void faultsAreRefusedWithTheirFeature() {
    String point = feature("'name': 'a'", "Point", "[30, 1]");
    refusal(collection(point, "{'type': 'Feature', 'geometry': null}"))
        .hasMessageContaining("feature 2: the latitude is missing");
    refusal(collection(point, feature("", "Polygon", "[[[1, 2], [2, 3]]]")))
        .hasMessageContaining("feature 2: a ring");
    refusal(collection(point), "borders", true).hasMessageStartingWith("`borders`");
    refusal(collection(feature("", "LineString", "[[1, 2], [2, 3]]")))
        .hasMessageContaining("`sourceColumn`");
  }

  @Test
  void anExportComesBackWithItsLinksAndAttributes() {
    AttributedNetwork network =
        read(
            "a,b,0.25\nb,c,3\n",
            "nodeTable",
            "id,name,lat,lon,pop\na,\"\"\"Tomé\"\"\",1.5,30,12\nb,Bo,2,31,7\nc,Cala,,,9\n"
                .getBytes(UTF_8));
    AttributedNetwork back = read(GeoJsonExport.of(network).collect(Collectors.joining()));
    assertThat(links(back)).isEqualTo("a-b:0.25 b-c:3");
    assertThat(back.attributes()).isEqualTo(network.attributes());
  }
}
