package org.fastspread.core.formats.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;

import java.util.Random;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceLinksTest {
  private static final String LINE =
      "id,easting,northing,pop\na,500000,100,10\nb,501000,100,20\nc,503000,100,30\nd,550000,100,10\ne,551000,100,30\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1°30'36\"S",
        "1 30 36 S",
        "S 1 30 36",
        "-1 30 36",
        "1º 30’ 36’’ s",
        "1˚30′36″ South",
        "1:30:36S",
        "1d30m36sS",
        "1° 30,6' S",
        "S01 30.600",
        "013036S",
        "1-30-36S",
        "1o30´36´´S",
        "1.51°S",
        "-1°30'36''",
        "1 deg 30' 36.00\" S"
      })
  void degreesAsPeopleTypeThem(String latitude) {
    Attribute read =
        read("id\tlat\tlon\na\t" + latitude + "\t30\n").attributes().get("a").get("latitude");
    assertThat(((Attribute.Real) read).value()).isCloseTo(-1.51, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1 75 00 S, degrees", "30 5 0 E, swapped", "9783000, projected"})
  void whatIsNoLatitudeIsRefused(String latitude, String message) {
    refusal("id,lat,lon\na," + latitude + ",30\n")
        .hasMessageContaining("line 2")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nom,Nord,Est\n#loc+name,#geo+lat,#geo+lon\n",
        "#loc+name,#geo +lat,#geo +lon\n",
        "Sites, 2020\nname,lat,lon\n,#geo+lat,#geo+lon\n"
      })
  void hxlTagsAreNoPlaceAndMayNameTheColumns(String heading) {
    assertThat(links(heading + "a,1,30\nb,1,31\n")).isEqualTo("a-b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y",
        "id,UTM_E,UTM_N",
        "id,POINT_X,POINT_Y",
        "id,Easting (m),Northing (m)",
        "id,lon,lat"
      })
  void projectedCoordinatesNeedTheirUnit(String header) {
    String text = header + "\na,500000,9783000\nb,500300,9783400\nc,502000,9783000\n";
    refusal(text).hasMessageContaining("projected").hasMessageContaining("`units: 'metres'`");
    AttributedNetwork read = read(text, "units", "metres", "radiusKm", 0.5, "kernel", "power");
    assertThat(links(read)).isEqualTo("a-b:4 c");
    assertThat(read.attributes().get("a")).containsOnlyKeys("x", "y");
  }

  @Test
  void nearestNeighboursAreJoinedByTheShortestLinks() {
    assertThat(links(LINE, "units", "m", "neighbours", 1)).isEqualTo("a-b b-c c-d d-e");
    assertThat(links(LINE, "units", "m", "neighbours", 1, "joinParts", false))
        .isEqualTo("a-b b-c d-e");
    assertThat(links(LINE, "units", "m", "radiusKm", 3, "joinParts", true))
        .isEqualTo("a-b a-c b-c c-d d-e");
  }

  @Test
  void theNearestAgreeWithAllPairs() {
    Random random = new Random(3);
    SpatialIndex index =
        new SpatialIndex(
            random.doubles(200, -90, 90).toArray(),
            random.doubles(200, -180, 180).toArray(),
            Units.DEGREES,
            Monitor.NONE);
    for (int place = 0; place < 200; place++) {
      int own = place;
      assertThat(index.nearest(place, 5))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, 200)
                  .filter(other -> other != own)
                  .mapToObj(other -> index.pair(own, other))
                  .sorted(PlacePair.BY_DISTANCE)
                  .limit(5)
                  .toList());
    }
  }

  @Test
  void gravityWeighsByBothPopulationsAndTheDistance() {
    assertThat(links(LINE, "units", "m", "radiusKm", 2, "kernel", "gravity"))
        .isEqualTo("a-b:0.5 b-c:0.375 d-e:0.75");
    refusal(LINE + "f,552000,100,\n", "units", "m", "kernel", "gravity")
        .hasMessageContaining("line 7: the place 'f' has nothing");
    refusal("id,lat,lon\na,1,1\nb,2,2\n", "kernel", "gravity")
        .hasMessageStartingWith("`populationColumn`");
  }

  @Test
  void distancesBecomeWeights() {
    String matrix = ",a,b,c\na,0,1000,4000\nb,1000,0,2000\nc,4000,2000,0\n";
    assertThat(links(matrix, "distances", true)).isEqualTo("a-b a-c:0.0625 b-c:0.25");
    assertThat(links(matrix, "distances", true, "units", "metres", "radiusKm", 2, "kernel", "flat"))
        .isEqualTo("a-b b-c");
    assertThat(links(matrix, "distances", true, "neighbours", 1, "exponent", 1))
        .isEqualTo("a-b b-c:0.5");
    assertThat(links("from,to,km,lanes\na,b,2,1\na,b,9,4\nb,c,4,1\nc,d,NA,1\n", "distances", true))
        .isEqualTo("a-b b-c:0.25 d");
  }
}
