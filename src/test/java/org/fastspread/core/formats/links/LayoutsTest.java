package org.fastspread.core.formats.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;

import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.support.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each layout in the forms that people and programs give it. */
class LayoutsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,b,c,d\na,2,,\nb,,3,\nc,,,4\n",
        ",b,c,d\na,2.0,0,0\nb,0,3.0,0\nc,0,0,4.0\n",
        "from\\to;d;c;b\nc;4;-;-\nb;-;3;-\na;-;-;2\n",
        "\"b\" \"c\" \"d\"\n\"a\" 2 NA NA\n\"b\" NA 3 NA\n\"c\" NA NA 4\n",
        "Sum of trips,Column Labels,,,\nRow Labels,b,c,d,Grand Total\na,2,,,2\nb,,3,,3\nc,,,4,4\nGrand Total,2,3,4,9\n",
        "destination,b,c,d\norigin,,,\na,2,,\nb,,3,\nc,,,4\n",
        "origin,b,c,d,All\na,2,,,2\nb,,3,,3\nc,,,4,4\nAll,2,3,4,9\n",
        "b,c,d,origin,remark\n2,0,0,a,new\n0,3,0,b,\n0,0,4,c,old\n",
        "```csv\nfrom,to,weight\na,b,2\nb,c,3\nc,d,4\n```\n",
        "b,c,d,origin\n2,0,0,a\n0,3,0,b\n0,0,4,c\n",
        "code,name,a,b,c,d\na,Aru,0,2,0,0\nb,Bo,2,0,3,0\nc,Cala,0,3,0,4\nd,Dede,0,0,4,0\n",
        "no,site,a,b,c,d\n1,a,0,2,0,0\n2,b,2,0,3,0\n3,c,0,3,0,4\n4,d,0,0,4,0\n",
        "site,a,b,c,d,Notes,Checked by\na,0,2,0,0,,\nb,2,0,3,0,\"ferry, in 2020\",\nc,0,3,0,4,,\nd,0,0,4,0,,\n",
        "site,a,b,c,d,Population\na,0,2,0,0,120\nb,2,0,3,0,80\nc,0,3,0,4,75\nd,0,0,4,0,9\n",
        "site,a,b,c,d,Σ\na,0,2,0,0,2\nb,2,0,3,0,5\nc,0,3,0,4,7\nd,0,0,4,0,4\nΣ,2,5,7,4,18\n",
        "site,a,b,c,d\na,0,2,0,0\nb,2,0,3,0\nc,0,3,0,4\nd,0,0,4,0\nJumla,2,5,7,4\n",
        "site,Total,a,b,c,d\nTotal,18,2,5,7,4\na,2,0,2,0,0\nb,5,2,0,3,0\nc,7,0,3,0,4\nd,4,0,0,4,0\n",
        "Trips per day\nsite,a,b,c,d\na,0,2,0,0\nb,2,0,3,0\nc,0,3,0,4\nd,0,0,4,0\n\nSource: survey\n",
        "Residence code,Residence name,Work code,Work name,Workers\na,Aru,b,Bo,2\nb,Bo,c,Cala,3\nc,Cala,d,Dede,4\n",
        "kode_asal,asal,kode_tujuan,tujuan,count\na,Aru,b,Bo,2\nb,Bo,c,Cala,3\nc,Cala,d,Dede,4\n",
        "origin_code,dest_code,origin_name,dest_name,commuters\na,b,Aru,Bo,2\nb,c,Bo,Cala,3\nc,d,Cala,Dede,4\n",
        "Depuis,Vers,Personnes\n#loc+origin,#loc+dest,#affected\na,b,2\nb,c,3\nc,d,4\n",
        "_id,_labels,name,_start,_end,_type,weight\na,:Town,Aru,,,,\nb,:Town,Bo,,,,\nc,:Town,Cala,,,,\nd,:Town,Dede,,,,\n,,,a,b,ROAD,2\n,,,b,c,ROAD,3\n,,,c,d,ROAD,4\n",
        ":START_ID(Town),:END_ID(Town),:TYPE,weight:int\na,b,ROAD,2\nb,c,ROAD,3\nc,d,ROAD,4\n",
        "a.name,b.name,r.weight\n\"\"\"a\"\"\",\"\"\"b\"\"\",2\n\"\"\"b\"\"\",\"\"\"c\"\"\",3\n\"\"\"c\"\"\",\"\"\"d\"\"\",4\n",
        "n,r,m\n\"(:T {name: \"\"a\"\", x: 1})\",[:R {weight: 2}],\"(:T {name: \"\"b\"\"})\"\n\"(:T {name: \"\"b\"\"})\",[:R {weight: 3}],\"(:T {name: \"\"c\"\"})\"\n\"(:T {name: \"\"c\"\"})\",[:R {weight: 4}],\"(:T {name: \"\"d\"\"})\"\n",
        "p\n(:T {name: a})-[:R {weight: 2}]->(:T {name: b})\n(:T {name: b})<-[:R {weight: 3}]-(:T {name: c})-[:R {weight: 4}]->(:T {name: d})\n",
        "n,r,m\n\"{\"\"name\"\":\"\"a\"\"}\",\"{\"\"weight\"\":2}\",\"{\"\"name\"\":\"\"b\"\"}\"\n\"{\"\"name\"\":\"\"b\"\"}\",\"{\"\"weight\"\":3}\",\"{\"\"name\"\":\"\"c\"\"}\"\n\"{\"\"name\"\":\"\"c\"\"}\",\"{\"\"weight\"\":4}\",\"{\"\"name\"\":\"\"d\"\"}\"\n",
        "Source,Target,Type,Weight\na,b,Undirected,1\nb,a,Undirected,1\nb,c,Undirected,3\nc,d,Undirected,4\n",
        "graph [ multigraph 1 edge [ source \"a\" target \"b\" key 0 weight 0.5 ] edge [ source \"b\" target \"a\" key 1 weight 1.5 ] edge [ source \"b\" target \"c\" weight 3 ] edge [ source \"c\" target \"d\" weight 4 ] node [ id \"a\" ] node [ id 9 isGroup 1 ] ]"
      })
  void tablesOfFlows(String text) {
    assertThat(links(text)).isEqualTo("a-b:2 b-c:3 c-d:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,12,13,14\n11,2,0,0\n12,0,3,0\n13,0,0,4\n",
        "\"\",\"X12\",\"X13\",\"X14\"\n\"11\",2,0,0\n\"12\",0,3,0\n\"13\",0,0,4\n",
        "zone\t11\t12\t13\t14\tnote\n11\t0\t2\t0\t0\tok\n12\t0\t0\t3\t0\tok\n13\t0\t0\t0\t4\tok\n",
        "origin,12.0,13.0,14\n11,2,0,0\n12,0,3,0\n13,0,0,4\n"
      })
  void aPivotOfNumberedPlacesKeepsItsHeaderOutOfTheWeights(String text) {
    assertThat(links(text)).isEqualTo("11-12:2 12-13:3 13-14:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,21,22,23\n11,2,0,0\n12,0,3,0\n",
        "origin,21,22,23\n11,2,0,1\n12,0,3,0\n13,1,3,0\n",
        "id,chess,golf,choir\n1,1,0,1\n2,0,1,0\n3,1,1,0\n4,0,0,1\n5,1,0,0\n",
        "chess,golf,choir\n1,0,1\n0,1,0\n1,1,0\n0,0,1\n1,0,0\n",
        "1,0,1\n0,1,1\n1,1,0\n0,0,1\n",
        "2 0 0 1\n0 3 0 0\n0 0 5 1\n4 0 0 0\n0 1 1 0\n",
        "1 0 0 1 1 0\n0 1 0 1 0 1\n0 0 1 0 1 1\n"
      })
  void rowsAndColumnsWithNothingInCommonNeedTheKey(String text) {
    refusal(text).hasMessageContaining("`bipartite: true`");
    assertThat(links(text, "bipartite", true)).startsWith("left:1");
  }

  @Test
  void oneSharedLabelIsEnoughForAPivot() {
    assertThat(links("origin,101,102\n101,0,5\n103,4,2\n"))
        .isEqualTo("101-102:5 101-103:4 102-103:2");
    assertThat(links("origin,A,B,C\nA,0,5,0\nX,4,0,2\n")).isEqualTo("A-B:5 A-X:4 C-X:2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0,2,0,a\n2,0,3,b\n0,3,0,c\n", "a,b,c,notes\n0,2,0,new\n2,0,3,\n0,3,0,old\n"})
  void textAfterASquareIsItsLabelsOrRemarks(String text) {
    assertThat(links(text)).isEqualTo("a-b:2 b-c:3");
  }

  @Test
  void labelsBesideCodesBecomeNames() {
    assertThat(
            read("home code,home label,work code,work label\n1,Aru,2,Bo\n2,Bo,3,Cala\n")
                .attributes()
                .get("3"))
        .containsEntry("name", new Attribute.Text("Cala"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,friend1,friend2,friend3\n1,2,3,\n2,1,,\n3,4,,\n4,,,\n5,,,\n",
        "Respondent;Age;Friend 1;Friend 2\n1;31;2;3\n2;40;1;0\n3;2;4;0\n4;55;-99;-99\n5;3;0;0\n",
        "ego,alter_a,alter_b\n1,2.0,3.0\n2,1.0,\n3,4.0,\n4,,\n5,,\n",
        "\"\",\"id\",\"q7_1\",\"q7_2\"\n\"1\",1,2,3\n\"2\",2,1,NA\n\"3\",3,4,NA\n\"4\",4,NA,NA\n\"5\",5,NA,NA\n",
        "pupil,first choice,second choice\n1,2,3\n2,1,-\n3,4,-\n4,-,-\n5,-,-\n",
        "id,alter1,close1,alter2,close2\n1,2,5,3,4\n2,1,3,,\n3,4,2,,\n4,,,,\n5,,,,\n",
        "id,friends\n1,\"2, 3\"\n2,1\n3,4\n4,\n5,\n",
        "id,name,contacts\n1,Ann,2;3\n2,Bob,1\n3,Cy,4\n4,Di,\n5,Ed,\n"
      })
  void nominations(String text) {
    assertThat(links(text)).isEqualTo("1-2 1-3 3-4 5");
  }

  @Test
  void nominationsByNameMayNameThoseWhoWereNotAsked() {
    AttributedNetwork read =
        read("name,village,friend1,friend2\nAnn,Aru,Bob,Cy\nBob,Aru,Ann,Di\nCy,Bo,,\n");
    assertThat(links(read)).isEqualTo("Ann-Bob Ann-Cy Bob-Di");
    assertThat(read.attributes().get("Cy")).containsEntry("village", new Attribute.Text("Bo"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,node1,node2\n1,1,2\n2,2,3\n3,3,1\n",
        "id,p1,p2,weight\n0,1,2,1\n1,2,3,1\n2,3,1,1\n",
        "id,V1,V2,V3\n1,0,1,1\n2,1,0,1\n3,1,1,0\n",
        ",0,1,2\n0,1,2,1\n1,2,3,1\n2,3,1,1\n3,3,3,1\n",
        "x,y\n1,2\n2,3\n3,1\n"
      })
  void whatOnlyResemblesANewLayoutIsReadAsBefore(String text) {
    assertThat(links(text)).isEqualTo("1-2 1-3 2-3");
  }

  @Test
  void sifHasSeveralTargetsInARowAndNodesWithoutLinks() {
    assertThat(links("a pp b c\nd\nb pd c\n", "filename", "x.sif")).isEqualTo("a-b a-c b-c d");
    assertThat(links("New York\tflies to\tBoston\nBoston\tflies to\tSan Juan\tErie\n"))
        .isEqualTo("Boston-Erie Boston-New York Boston-San Juan");
    refusal("a pp b\nb c\n", "format", "sif").hasMessageContaining("line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n",
        "(0, 0) (0, 1)\n(0, 1) (1, 1)\n",
        "(0, 0),(0, 1),1\n(0, 1),(1, 1),1\n",
        "#x\n# GMT now\n#\n(0, 0) (0, 1)\n(0, 1) (1, 1)\n(1, 1)\n"
      })
  void tuplesAreIds(String text) {
    assertThat(links(text)).isEqualTo("(0, 0)-(0, 1) (0, 1)-(1, 1)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'source': 0, 'target': 1, 'weight': 2}, {'source': 1, 'target': 2}]",
        "[[0, 1, 2], [1, 2]]",
        "{'from': 0, 'to': 1, 'weight': 2}\n{'from': 1, 'to': 2, 'weight': 1}\n",
        "{'directed': false, 'graph': {}, 'nodes': [{'id': 0}, {'id': 1}, {'id': 2}], 'edges': [{'source': 0, 'target': 1, 'weight': 2.0}, {'source': 1, 'target': 2}]}",
        "{'nodes': [{'name': 'Ann'}, {'name': 'Bob'}, {'name': 'Cy'}], 'links': [{'source': 0, 'target': 1, 'value': 2}, {'source': 1, 'target': 2, 'value': 1}]}",
        "{'elements': {'nodes': [{'data': {'id': '0'}}], 'edges': [{'data': {'id': 'e', 'source': '0', 'target': '1', 'weight': 2}}, {'data': {'source': '1', 'target': '2'}}]}}"
      })
  void json(String text) {
    assertThat(links(text.replace('\'', '"'))).isEqualTo("0-1:2 1-2");
  }

  @Test
  void faultyJsonIsRefusedWithItsPlace() {
    refusal("[[1, 2],\n[2, 3").hasMessageContaining("line 2");
    refusal("[[1, 2, 1], [2, 3, -1]]").hasMessageContaining("record 2: the weight '-1'");
    refusal("[".repeat(5000)).hasMessageContaining("100 levels");
    refusal("[[\"" + "a".repeat(Limits.MAX_LINE_LENGTH + 70_000) + "\"]]")
        .isInstanceOf(LimitException.class);
  }
}
