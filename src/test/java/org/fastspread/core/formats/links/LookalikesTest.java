package org.fastspread.core.formats.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.doubts;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of one layout that resemble another, and values that resemble ids or weights. */
class LookalikesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,friend1,friend2,friend3",
        "ID,Q5a,Q5b,Q5c",
        "id,first,second,third",
        "encuestado,amigo1,amigo2,amigo3"
      })
  void noRowOfASurveyIsTheHeaderOfAMatrix(String header) {
    assertThat(links(header + "\n1,2,3,\n2,1,4,\n3,,,\n4,2,5,6\n5,4,6,\n6,5,1,3\n"))
        .isEqualTo("1-2 1-3 1-6 2-4 3-6 4-5 4-6 5-6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "respondent,advice1,advice2,advice3\nA,C,E,\nB,,,\nC,,,\nD,F,A,E\nE,D,,\nF,C,E,\n",
        "Name,Whom do you ask?,Who else?,Anyone more?\nA,C,E,\nB,,,\nC,,,\nD,F,A,E\nE,D,,\nF,C,E,\n",
        "name,friends\nA,\"C, E\"\nB,\nC,\nD,\"F, A, E\"\nE,D\nF,\"C, E\"\n"
      })
  void aSurveyByName(String text) {
    assertThat(links(text)).isEqualTo("A-C A-D A-E B C-F D-E D-F E-F");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,2,0,2\n2,0,7,9\n0,7,0,7\n2,9,7,18\n",
        "site,1,2,3,Jumla\n1,0,2,0,2\n2,2,0,7,9\n3,0,7,0,7\nJumla,2,9,7,18\n",
        "site,1,2,3\n1,0,2,0\n2,2,0,7\n3,0,7,0\n,2,9,7\n",
        "site,1,2,3,\n1,0,2,0,2\n2,2,0,7,9\n3,0,7,0,7\n,2,9,7,18\n",
        "site,1,2,3,\n1,0,2,0,\n2,2,0,7,by ferry\n3,0,7,0,\n"
      })
  void totalsAndRemarksNeedNoName(String text) {
    assertThat(links(text, "format", "matrix")).isEqualTo("1-2:2 2-3:7");
  }

  @Test
  void aRespondentWhoNamesAllIsNoHeader() {
    assertThat(
            links("id,net1,net2,net3\nA,NA,NA,NA\nB,C,D,E\nC,NA,NA,NA\nD,NA,NA,NA\nE,NA,NA,NA\n"))
        .isEqualTo("A B-C B-D B-E");
  }

  @Test
  void totalsNeedNoGrandTotal() {
    assertThat(
            links(
                "site,a,b,c,d,Out\na,0,2,0,0,2\nb,2,0,3,0,5\nc,0,3,0,4,7\nd,0,0,4,0,4\nIn,2,5,7,4,\n"))
        .isEqualTo("a-b:2 b-c:3 c-d:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0\n0 1\n1 1\n1 0\n0 1\n",
        "1,0,1,0,0,1\n0,1,0,0,1,0\n1,1,0,1,0,0\n0,0,1,0,1,0\n1,0,0,1,0,1\n"
      })
  void membershipsOfAnyShapeAreNoLinks(String text) {
    refusal(text).hasMessageContaining("`bipartite: true`");
    assertThat(read(text, "bipartite", true).network().linkCount())
        .isEqualTo(text.chars().filter(c -> c == '1').count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "99", "999"})
  void aCodeForNobodyIsDoubted(String code) {
    String text = "ego,alter\n1,2\n1,3\n2,3\n4,X\n5,X\n6,X\n".replace("X", code);
    assertThat(doubts(read(text))).isEqualTo("placeholderIds");
    assertThat(links(text, "missingValues", code)).isEqualTo("1-2 1-3 2-3 4 5 6");
  }

  @Test
  void theRootOfATreeIsNoSuchCode() {
    assertThat(doubts(read("1 0\n2 0\n3 0\n4 1\n5 1\n"))).isEmpty();
  }

  @Test
  void aFailedLookUpInRussianIsNoNode() {
    assertThat(links("from,to\na,b\nc,#Н/Д\nd,#Н/Д\n")).isEqualTo("a-b c d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CODGEO;LIBGEO;DCLT;L_DCLT;NBFLUX\n1;Aru;2;Bo;5\n2;Bo;3;Cala;7\n3;Cala;1;Aru;2\n",
        "from,to,Workers,Margin of Error\n1,2,5,3\n2,3,7,3\n3,1,2,4\n"
      })
  void labelsAndMarginsDoNotHideTheWeight(String text) {
    assertThat(links(text)).isEqualTo("1-2:5 1-3:2 2-3:7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origen,destino,fecha\na,b,45659\nb,c,45660\n",
        "甲,乙,日\na,b,2025-01-02\nb,c,2025-01-03\n"
      })
  void datesAreNoWeightsAndTheirHeaderNoLink(String text) {
    assertThat(links(text)).isEqualTo("a-b b-c");
  }

  @Test
  void metresWithinAPlotAreNoLinks() {
    refusal("plot,x,y\n1,194,108\n2,4,401\n3,347,586\n4,337,700\n")
        .hasMessageContaining("projected");
  }

  @Test
  void degreesBetweenPoints() {
    assertThat(
            read("name,lat,lon\na,0.25.30 S,1.0.0 E\nb,0.26.30 S,1.0.0 E\n")
                .attributes()
                .toString())
        .contains("-0.425");
  }

  @Test
  void aFewRoundedDistancesMayTie() {
    assertThat(doubts(read(",a,b,c,d\na,0,38,24,38\nb,38,0,53,18\nc,24,53,0,59\nd,38,18,59,0\n")))
        .isEqualTo("distances");
  }

  @Test
  void minutesOfTravelAreDistancesAndMinutesOfContactAreNot() {
    String rows = "\na,b,5\nb,c,90\n";
    assertThat(doubts(read("from,to,travel_time" + rows))).isEqualTo("unusedWeights");
    assertThat(doubts(read("from,to,contact_minutes" + rows))).isEmpty();
  }

  @Test
  void parallelEdgesAddUpInPajekButArcsDoNot() {
    String links = "\n1 2 2\n2 1 2\n2 3 1\n";
    assertThat(links("*Vertices 3\n*Edges" + links)).isEqualTo("1-2:4 2-3");
    assertThat(links("*Vertices 3\n*Arcs" + links)).isEqualTo("1-2:2 2-3");
  }
}
