package org.fastspread.core.formats.places;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;
import static org.fastspread.core.formats.Loads.warnings;

import java.util.Map;
import java.util.Random;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Merge;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
  private static final double DEGREE_KM = 6371.0088 * Math.PI / 180;
  private static final String PAIR = "id,lat,lon\na,0,0\nb,0,1\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lat,lon\na,-1.5,30\nb,-1.5,31\nc,-1.5,33\n",
        "Longitude (deg);Village;Latitude (deg)\n30,000;a;-1,500\n31,000;b;-1,500\n33,000;c;-1,500\n",
        "Sites\nname\tlng\tlat\na\t30°E\t1°30'S\nb\t31 E\t1.5 S\nc\t33°0'0\"E\t−1.5\n",
      })
  void withoutARadiusTheSmallestThatConnectsIsTaken(String text) {
    AttributedNetwork read = read(text);
    assertThat(links(read)).isEqualTo("a-b b-c");
    assertThat(warnings(read)).contains("within 222 km", "`radiusKm`");
    assertThat(read.attributes().get("a"))
        .containsEntry("latitude", new Attribute.Real(-1.5))
        .containsEntry("longitude", new Attribute.Real(30));
    assertThat(links(text, "radiusKm", 112)).isEqualTo("a-b c");
  }

  @Test
  void namesThatRepeatAreNoIds() {
    AttributedNetwork read = read("name,lat,lon,zip,pop\nPader,0,0,01,5\nPader,0,1,02,6\n");
    assertThat(links(read)).isEqualTo("1-2");
    assertThat(read.attributes().get("2"))
        .containsEntry("name", new Attribute.Text("Pader"))
        .containsEntry("zip", new Attribute.Text("02"))
        .containsEntry("pop", new Attribute.Whole(6));
  }

  @Test
  void kernelsWeighByDistance() {
    assertThat(read(PAIR, "kernel", "exponential", "scaleKm", 50).network().totalWeight())
        .isCloseTo(Math.exp(-DEGREE_KM / 50), within(1e-12));
    assertThat(read(PAIR, "kernel", "exponential").network().totalWeight())
        .isCloseTo(Math.exp(-3), within(1e-12));
    assertThat(read(PAIR, "kernel", "power", "exponent", 1).network().totalWeight())
        .isCloseTo(1 / DEGREE_KM, within(1e-12));
    assertThat(read(PAIR + "c,0,1\n", "kernel", "power", "exponent", 1).network().totalWeight())
        .isCloseTo(3 / DEGREE_KM, within(1e-12));
  }

  @Test
  void keysNameCoordinatesThatTheHeaderDoesNot() {
    assertThat(links("x,y\n0.5,0.5\n1.5,0.5\n", "latitudeColumn", "y", "longitudeColumn", "x"))
        .isEqualTo("1-2");
    assertThat(links("a 0.5 0.5\nb 1.5 0.5\n", "latitudeColumn", 3, "longitudeColumn", 2))
        .isEqualTo("a-b");
    refusal("name,x,y\na,1,2\nb,3,4\n", "radiusKm", 5).hasMessageContaining("`latitudeColumn`");
  }

  @Test
  void faultsAreRefusedWithTheirLine() {
    refusal(PAIR + "c,95,0\n").hasMessageContaining("line 4: the latitude '95'");
    refusal(PAIR + "c,,0\n").hasMessageContaining("line 4: the latitude is missing");
    refusal(PAIR + "a,1,1\n").hasMessageContaining("line 4: the id 'a' is already on line 2");
  }

  /** Clusters at a pole and on the date line, with places that coincide. Exact: no false alarms. */
  @Test
  void theIndexAgreesWithAllPairs() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      int count = 2 + random.nextInt(150);
      double[] latitudes = new double[count];
      double[] longitudes = new double[count];
      for (int i = 0; i < count; i++) {
        latitudes[i] = seed % 3 == 0 ? 90 - random.nextInt(5) : 5 * random.nextGaussian();
        longitudes[i] =
            seed % 2 == 0
                ? (random.nextBoolean() ? 1 : -1) * (180 - random.nextInt(9))
                : 360 * random.nextDouble() - 180;
      }
      SpatialIndex index = new SpatialIndex(latitudes, longitudes, Units.DEGREES, Monitor.NONE);
      double radius = index.spanningTree().stream().mapToDouble(PlacePair::km).max().orElseThrow();
      NetworkBuilder indexed = new NetworkBuilder();
      NetworkBuilder all = new NetworkBuilder();
      NetworkBuilder shorter = new NetworkBuilder();
      index.forEachPair(radius, (a, b, km) -> indexed.link("" + a, "" + b, 1));
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
          all.link("" + a, "" + b, index.kilometres(a, b) <= radius ? 1 : 0);
          shorter.link("" + a, "" + b, index.kilometres(a, b) < radius - 1e-6 ? 1 : 0);
        }
      }
      Network found = indexed.build(Merge.SUM);
      assertThat(links(AttributedNetwork.bare(found)))
          .isEqualTo(links(AttributedNetwork.bare(all.build())));
      assertThat(found.components().count()).isEqualTo(1);
      assertThat(shorter.build().components().count()).isGreaterThan(1);
    }
  }

  @Test
  void aNodeTableAddsAttributesAndNodes() {
    AttributedNetwork read =
        read(
            "a b\n",
            "nodeTable",
            "Label;Id;Lat;Lon;Size\nAnn;a;1,5;2;0,5\nCy;c;;;\n".getBytes(UTF_8));
    assertThat(links(read)).isEqualTo("a-b c");
    assertThat(read.attributes().get("a"))
        .isEqualTo(
            Map.of(
                "name",
                new Attribute.Text("Ann"),
                "latitude",
                new Attribute.Real(1.5),
                "longitude",
                new Attribute.Real(2),
                "Size",
                new Attribute.Real(0.5)));
    assertThat(warnings(read)).contains("adds 1 node", "no row for 1 node");
  }

  @Test
  void aNodeTableWithoutIdsFollowsTheRowsOfAMatrix() {
    AttributedNetwork read =
        read(
            "0.9,0.1\n0.1,0.9\n",
            "nodeTable",
            "lon,lat,pop\n7.1,1.5,2\n7.2,1.6,1\n".getBytes(UTF_8));
    assertThat(read.attributes().get("2")).containsEntry("longitude", new Attribute.Real(7.2));
    assertThat(warnings(read)).contains("`nodeTableIdColumn`");
  }

  @Test
  void aNodeTableOfOtherNodesIsRefused() {
    refusal("a b\n", "nodeTable", "id,name\nx,Ann\n".getBytes(UTF_8))
        .hasMessageStartingWith("The node table")
        .hasMessageContaining("`nodeTableIdColumn`");
    refusal("1 2\n", "nodeTable", "id,name\n01,Ann\n02,Bob\n".getBytes(UTF_8))
        .hasMessageContaining("`nodeTableIdColumn`");
  }
}
