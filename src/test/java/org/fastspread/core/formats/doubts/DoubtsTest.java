package org.fastspread.core.formats.doubts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.doubts;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;
import static org.fastspread.core.formats.Loads.warnings;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.Loads;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
  private static final String FLOWS = "origin,destination,trips\n";
  private static final String VILLAGES =
      "name,lat,lon,pop\na,-2.0,30.0,10\nb,-2.05,30.02,20\nc,-2.1,30.0,30\nd,-2.0,30.07,40\ne,-2.08,30.08,50\n";

  static Stream<Arguments> doubtful() {
    return Stream.of(
        arguments(
            "noSharedIds",
            "line 2",
            "year,from_zone,zone_b\n2019,1,2\n2019,2,3\n2020,3,1\n2020,1,3\n"),
        arguments(
            "noSharedIds", "'ann'", "person,club,hours\nann,chess,1\nbob,chess,2\nann,golf,4\n"),
        arguments("droppedRows", "lines 2, 3, 5", "from,to\na,a\nb,b\na,b\nc,c\n"),
        arguments("droppedRows", "no links", "from,to,weight\na,b,0\n"),
        arguments("missingIds", "lines 3, 4", "from,to\nZA,BW\nZA,NA\nNA,BW\n"),
        arguments("missingIds", "'NULL'", "from\tto\n1\t2\n2\tNULL\n"),
        arguments("missingIds", "empty", "from,to\na,b\nc,\n"),
        arguments("missingIds", "'#N/A'", "from,to\n1,2\n#N/A,2\n2,3\n"),
        arguments("missingIds", "'#BEZUG!'", "von;nach\na;b\nb;#BEZUG!\n"),
        arguments("missingIds", "'NA'", ",a,b,NA\na,0,1,1\nb,1,0,1\nNA,1,1,0\n"),
        arguments("placeholderIds", "'Unknown'", "from,to\na,b\nb,Unknown\nc,Unknown\n"),
        arguments("placeholderIds", "'-99'", "from,to\n1,2\n2,-99\n3,-99\n"),
        arguments(
            "placeholderIds",
            "'NA'",
            "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 label \"NA\" ] edge [ source 1 target 3 ] edge [ source 2 target 3 ] ]"),
        arguments("leadingZeros", "'007' and '7'", "from,to\n007,8\n8,7\n"),
        arguments(
            "damagedIds",
            "lost digits",
            "from;to\n1,23457E+14;1,23458E+14\n1,23458E+14;1,23459E+14\n"),
        arguments("damagedIds", "line 3", "from,to\nA1,A2\nA2,6.03701E+13\n"),
        arguments(
            "damagedIds",
            "lost digits",
            "from,to\n123456789012345000,123456789012346000\n123456789012346000,123456789012347000\n"),
        arguments("damagedIds", "'2-Jan'", "from,to\n14-7,15-9\n15-9,2-Jan\n"),
        arguments("similarIds", "'Gulu', 'GULU'", "from,to\nGulu,Lira\nLira,GULU\n"),
        arguments("similarIds", "'2', '2.0'", "from,to\n1,2\n2.0,1\nx,1\n"),
        arguments("missingWeights", "line 3", FLOWS + "a,b,2\nb,c,NA\n"),
        arguments("missingWeights", "line 3", FLOWS + "a,b,0.002\nb,c,\n"),
        arguments("oddWeight", "line 4", FLOWS + "a,b,2\nb,c,14\nc,d,9999\n"),
        arguments("oddWeight", "date", FLOWS + "a,b,2.5\nb,c,45659\nc,d,14\n"),
        arguments("unusedWeights", "`distances: true`", "from,to,km\na,b,3\nb,c,9\n"),
        arguments("unusedWeights", "'bus', 'car'", "from,to,bus,car\na,b,3,1\nb,c,9,2\n"),
        arguments("decimalMark", "'1,500'", "from;to;weight\na;b;1,500\n"),
        arguments("distances", "'minutes'", "from,to,minutes\na,b,3\nb,c,9\n"),
        arguments("distances", "detour", "a,b,1\na,c,3\na,d,7\nb,c,2\nb,d,6\nc,d,4\n"),
        arguments("distances", "detour", ",a,b,c,d\na,0\nb,1,0\nc,3,2,0\nd,7,6,4,0\n"),
        arguments("oneWay", "'a' to 'b' (line 2)", FLOWS + "a,b,100\nb,c,100\nc,b,1\n"),
        arguments("oneWay", "line 1", "1 2 100\n2 3 100\n3 2 1\n"),
        arguments(
            "mirrored",
            "parallel",
            "<graphml><graph edgedefault='undirected'><edge source='a' target='b'/><edge source='b' target='a'/></graph></graphml>"),
        arguments(
            "dense",
            "100%",
            IntStream.range(0, 400)
                .filter(k -> k / 20 < k % 20)
                .mapToObj(k -> k / 20 + " " + k % 20 + "\n")
                .collect(Collectors.joining())),
        arguments("farPlaces", "'f' (line 7)", VILLAGES + "f,2.04,30.03,9\n"),
        arguments(
            "farPlaces",
            "'f', 'g'",
            VILLAGES + "h,-2.03,30.04,1\nf,30.03,-2.04,9\ng,30.05,-2.01,9\n"),
        arguments("zeroPosition", "'f', 'g'", VILLAGES + "f,0,0,9\ng,0.0,0.0,9\n"),
        arguments(
            "ends",
            "'Newport'",
            "origin name,origin code,dest name,dest code\nNewport,1,Bath,2\nBath,2,Newport,3\nNewport,3,Bath,2\n"),
        arguments("header", "line 1", "hero,comic\nann,bob\nbob,cy\n"),
        arguments(
            "layout",
            "'elevation'",
            "site,a,b,c,elevation\na,0,1,2,300\nb,1,0,3,410\nc,2,3,0,95\n"),
        arguments("layout", "'nominations'", "1,2,3,NA\n2,1,4,NA\n3,4,NA,NA\n4,2,5,1\n5,4,1,NA\n"),
        arguments("layout", "SIF", "a pp b checked\nb pp c checked\n"),
        arguments(
            "layout",
            "`bipartite: true`",
            "1 1 0 0 0\n1 0 1 0 0\n0 1 1 0 1\n0 0 1 0 1\n1 0 0 1 0\n"),
        arguments("unusedWeights", "'50 trips' (line 2)", FLOWS + "a,b,50 trips\nb,c,9 trips\n"),
        arguments("ends", "in common", "wave,p,q\n1,1,2\n1,2,3\n1,3,4\n1,4,5\n1,5,1\n"),
        arguments("cutShort", "9 links", "% sym unweighted\n% 9 3 3\n1 2\n2 3\n"));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void aDoubtNamesItsRowsAndIsSettledByEachOfItsChoicesOrByConfirming(
      String code, String said, String file) {
    AttributedNetwork read = read(file);
    Doubt doubt =
        read.doubts().stream()
            .filter(one -> one.kind().code().equals(code))
            .findFirst()
            .orElseThrow(() -> new AssertionError(links(read) + "\n" + warnings(read)));

    assertThat(doubt.text()).contains(said).contains("`");
    assertThat(read.warnings()).contains(doubt.text());
    for (Remedy remedy : doubt.remedies()) {
      assertThat(doubts(read(file, Loads.with(remedy)))).as(remedy.label()).doesNotContain(code);
    }
    AttributedNetwork confirmed = read(file, "confirm", code);
    assertThat(doubts(confirmed)).doesNotContain(code);
    assertThat(confirmed.warnings()).isEqualTo(read.warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to\nhub,a\nhub,b\nhub,c\n",
        "from,to\nNan,Phrae\nPhrae,Na\n",
        "from,to\n01001,01003\n01003,01005\n",
        FLOWS + "a,b,10\nb,a,12\nb,c,3\nc,b,900\n",
        FLOWS + "a,b,10\nb,c,3\nc,d,900\n",
        FLOWS + "a,a,90\na,b,0\na,c,4\nb,a,0\nb,b,80\nb,c,0\nc,a,4\nc,b,0\nc,c,7\n",
        "a,b,1\na,c,30\na,d,2\nb,c,2\nb,d,60\nc,d,4\n",
        "from,to,year\na,b,2020\nb,c,2021\n",
        VILLAGES,
        "name,lat,lon\na,0,0\nb,0,0.1\nc,0.1,0\nd,0.1,0.1\n",
        "id,name,lat,lon\nNA,Namibia,-22,17\nZA,South Africa,-29,24\nBW,Botswana,-22,24\n"
      })
  void anOrdinaryFileRaisesNone(String file) {
    assertThat(read(file).doubts()).isEmpty();
  }

  @Test
  void missingValuesMakeNoNodesAndNoWeightsUnlessAsked() {
    String countries = "from,to\nZA,BW\nLS,NA\nNA,#N/A\n";
    assertThat(links(countries)).isEqualTo("BW-ZA LS");
    assertThat(links(countries, "missingValues", "#N/A")).isEqualTo("BW-ZA LS-NA");
    assertThat(links("from,to\nZA,NA\n", "missingValues", List.of())).isEqualTo("NA-ZA");
    String flows = FLOWS + "a,b,2\nb,c,NA\nc,d,-99\n";
    refusal(flows).hasMessageContaining("`missingValues`");
    assertThat(links(flows, "missingValues", "-99")).isEqualTo("a-b:2 c d");
    assertThat(links(flows, "missingValues", "-99", "missingWeight", 0.5))
        .isEqualTo("a-b:2 b-c:0.5 c-d:0.5");
  }

  @Test
  void zerosAreRestoredInTheNodeTableToo() {
    AttributedNetwork read =
        read(
            "from,to\n09001,9003\n9003,9001\n",
            "idDigits",
            5,
            "nodeTable",
            "id,name\n9001,Fairfield\n09003,Hartford\n".getBytes(UTF_8));
    assertThat(links(read)).isEqualTo("09001-09003");
    assertThat(read.attributes().get("09001"))
        .containsEntry("name", new Attribute.Text("Fairfield"));
  }

  @Test
  void withHalfAnAbsentDirectionCountsZero() {
    assertThat(links(FLOWS + "a,b,100\nb,c,100\nc,b,1\n", "merge", "half"))
        .isEqualTo("a-b:50 b-c:50.5");
  }

  @Test
  void weightsThatGrowWithThePositionsOfTheNodeTableAreDoubted() {
    StringBuilder roads = new StringBuilder("from,to,weight\n");
    StringBuilder towns = new StringBuilder("id,lat,lon\n0,0,10\n");
    double east = 10;
    for (int town = 1; town < 12; town++) {
      double step = 0.1 * (1 + town % 3);
      east += step;
      roads.append(town - 1).append(',').append(town).append(',').append(130 * step).append('\n');
      towns.append(town).append(",0,").append(east).append('\n');
    }
    assertThat(doubts(read(roads.toString(), "nodeTable", towns.toString().getBytes(UTF_8))))
        .isEqualTo("distances");
  }

  /**
   * Roads are up to 40% longer than the straight line. The other weights are flows, or all alike.
   */
  @Test
  void roadDistancesAreToldFromOtherFullTables() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      int count = 10 + seed;
      double[] east = random.doubles(count).toArray();
      double[] north = random.doubles(count).toArray();
      StringBuilder pairs = new StringBuilder("from,to,a,b,c,d\n");
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < i; j++) {
          double km = Math.hypot(east[i] - east[j], north[i] - north[j]);
          pairs.append(
              "%s,%s,%s,%s,%s,%s\n"
                  .formatted(
                      i,
                      j,
                      km * (1 + 0.4 * random.nextDouble()),
                      1 / km / km,
                      random.nextDouble(),
                      10 + 1.5 * random.nextGaussian()));
        }
      }
      assertThat(
              Stream.of("a", "b", "c", "d")
                  .map(column -> doubts(read(pairs.toString(), "weightColumn", column))))
          .as("seed " + seed)
          .containsExactly("distances", "", "", "");
    }
  }

  @Test
  void aKeyThatCannotBeHonouredIsRefusedByName() {
    for (Object[] keys :
        new Object[][] {
          {"neighbours", 3},
          {"borders", true},
          {"units", "metres"},
          {"distances", true},
          {"confirm", "everything"},
          {"populationColumn", "pop"}
        }) {
      refusal("from,to\na,b\n", keys).hasMessageStartingWith("`" + keys[0] + "`");
    }
  }
}
