package org.fastspread.core.formats.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;
import static org.fastspread.core.formats.Loads.warnings;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.fastspread.core.network.AttributedNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,2\nb,c,0.5\n",
        "a b 2\nb c .5",
        "a\tb\t2\r\nb\tc\t5e-1\r\n",
        "a|b|2\rb|c|50%\r",
        "  a   b \t 2 \n\n\nb c 0,5 # a remark\n",
        "a\tb 2\nb c 0.5\n",
        "a, b, 2\nb, c, 0.5\n",
        "a;b;2\nb;c;0,5\n",
        "# one, two\n% three\na b 2\nb c 0.5\n# the end\n",
        "a b {'weight': 2, 'kind': 'x y'}\nb c {'kind': 'z', 'weight': np.float64(0.5)}\n",
        "a,b,{'weight': 2, 'kind': 'x'}\nb,c,{'weight': 0.5}\n",
        "source,target,weight\na,b,2\nb,c,0.5\n",
        " FROM , To , Weight \na,b,2\nb,c,\"0,5\"\n",
        "sep=;\nsource;target;weight\na;b;2\n;;\nb;c;0,5\n",
        "Weight,Id,Target,Type,Source\n2,0,b,Undirected,a\n0.5,1,c,Undirected,b\n",
        "source,target,weight,,\na,b,2,,\n,,,,\nb,c,0.5,,\n",
        ",,source,target,weight\n,,a,b,2\n,,b,c,0.5\n",
        "\"\",\"from\",\"to\",\"weight\"\n\"1\",\"a\",\"b\",2\n\"2\",\"b\",\"c\",0.5\n",
        "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2\n\"2\" \"b\" \"c\" 0.5\n",
        "\"from\" \"to\" \"weight\"\n\"7\" \"a\" \"b\" 2\n\"4\" \"b\" \"c\" 0.5\n",
        "# target, source, weight\nb,a,2\nc,b,0.5\n",
        "#source,target,weight\na,b,2\nb,c,0.5\n",
        "origin_id,note,destination_id,weight\na,\"two\nlines, \"\"quoted\"\"\",b,2\nb,,c,0.5\n",
        ":START_ID,weight:float,:END_ID\na,2,b\nb,0.5,c\n",
        "node1,node2,weight\na,b,2\nb,c,0.5\n",
        "Quelle;Ziel;Gewicht\na;b;2\nb;c;0,5\n",
        "village,neighbour,people\na,b,2\nb,c,0.5\n",
        ",0,1,2\n0,a,b,2\n1,b,c,0.5\n",
        "0,1,2\na,b,2\nb,c,0.5\n",
        "V1,V2,V3\na,b,2\nb,c,0.5\n",
        "Trips between villages\n\nsource,target,weight\na,b,2\nb,c,0.5\n",
        "Trips, 2020,,\nExported,Monday,\nsource,target,weight\na,b,2\nb,c,0.5\n",
        "Trips, by village\na;b;2,0\nb;c;0,5\n",
        "Flows from village to village\nfrom to weight\na b 2\nb c 0.5\n",
        "source,target,weight\na,b,2\n\ufeffsource,target,weight\nb,c,0.5\n\u001a",
        " source | target | weight\n--------+--------+-------\n a | b | 2\n b | c | 0.5\n",
      })
  void ordinaryFormsGiveTheSameNetwork(String text) {
    assertThat(links(text)).isEqualTo("a-b:2 b-c:0.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight\na,b,2\nb,c,1\n",
        "a b\nb c\nc a\n",
        "1 2 1\n2 3 1\n1 3 1\n",
        "1 2\n2 3\n",
        "from,to\na,b\n"
      })
  void aCleanFileGivesNoWarning(String text) {
    assertThat(read(text).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkSettlesTheEncoding(String charset) {
    byte[] bytes = "\ufeffsource,target\nSão Tomé,東京\n".getBytes(Charset.forName(charset));
    assertThat(links(read(bytes))).isEqualTo("São Tomé-東京");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsWithoutAMarkAreRecognised(String charset) {
    byte[] bytes = ("a,b\n".repeat(20_000) + "Cœur,Zürich\n").getBytes(Charset.forName(charset));
    assertThat(links(read(bytes, "merge", "one"))).isEqualTo("Cœur-Zürich a-b");
  }

  @Test
  void aCodePageIsAGuessThatTheKeySettles() {
    byte[] bytes = "a,b\nŁódź,b\n".getBytes(Charset.forName("windows-1250"));
    assertThat(warnings(read(bytes))).contains("line 2", "`encoding`");
    assertThat(links(read(bytes, "encoding", "windows-1250"))).isEqualTo("a-b b-Łódź");
  }

  static Stream<Arguments> ids() {
    return Stream.of(
        arguments("007 7\n7 1000000\n", "007-7 7-1000000"),
        arguments("\"Washington, D.C.\",\"O\"\"Hare\"\n", "O\"Hare-Washington, D.C."),
        arguments("\"a \\\"b\\\"\" \"c d\"\n", "a \"b\"-c d"),
        arguments("from,to\nC#,Java\n#1 Main St,Java\n# a comment\n", "#1 Main St-Java C#-Java"),
        arguments("C# F#\nF# Java\n", "C#-F# F#-Java"),
        arguments("#a #b\n#b #c\n", "#a-#b #b-#c"),
        arguments("1 2\n#2 3\n3 4\n", "1-2 3-4"),
        arguments(
            "New York\tLos Angeles\nBoston\tNew York\n", "Boston-New York Los Angeles-New York"),
        arguments("Site 1,Site 2\nSite 2,Site 3\n", "Site 1-Site 2 Site 2-Site 3"),
        arguments("e\u0301,b\n\u00e9,c\n", "b-\u00e9 c-\u00e9"),
        arguments("source,target\n1,2.0\n2,3.0\n", "1-2 2-3"),
        arguments("1.000e+00 2.000e+00\n2.000e+00 1.000e+01\n", "1-2 2-10"),
        arguments("from,to\n1e+05,2\n3,100000\n", "2-100000 3-100000"),
        arguments("from,to\n1.1,1.10\n", "1.1-1.10"),
        arguments("node1,node2\nnode3,node4\n", "node1-node2 node3-node4"),
        arguments("node1,node2\nann,bob\n", "ann-bob"),
        arguments("a,b\nc,d\n", "a-b c-d"));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void idsAreLabels(String text, String expected) {
    assertThat(links(text)).isEqualTo(expected);
  }

  static Stream<Arguments> guesses() {
    return Stream.of(
        arguments(
            "% bip unweighted\n% 2 2 2\n1 1\n1 2\n",
            "left:1-right:1 left:1-right:2", "`bipartite`"),
        arguments(
            "% asym positive\n1 2 3 1100000000\n2 3 1 1100000005\n", "1-2:3 2-3", "`weightColumn`"),
        arguments("% sym unweighted\n% 9 3 3\n1 2\n2 3\n", "1-2 2-3", "cut short"),
        arguments("1 2 1082040961\n3 4 1082155839\n", "1-2 3-4", "timestamps"),
        arguments(
            "20 5 6 A B\n40 6 7 B B\n40 5 7 A B\n60 5 6 A B\n", "5-6:2 5-7 6-7", "`sourceColumn`"),
        arguments("t,i,j\n20,5,6\n40,6,7\n", "5-6 6-7", "`sourceColumn`"),
        arguments("from,to,count\na,b,3\n", "a-b:3", "`weightColumn`"),
        arguments("from,to,distance\na,b,3\n", "a-b", "'distance'"),
        arguments("from,to,duration,count\na,b,3,4\n", "a-b", "'duration', 'count'"),
        arguments("a,b,friend\nb,c,friend\nc,d,foe\n", "a-b b-c c-d", "`weightColumn`"),
        arguments("hero,comic\nann,bob\nbob,cy\n", "ann-bob bob-cy comic-hero", "`header: true`"),
        arguments("from;to;weight\na;b;1,500\n", "a-b:1.5", "`decimal`"),
        arguments("from,to,weight\na,b,\nb,c,NA\nc,d,2\n", "a-b c-d:2", "no weight in 2 of 3"),
        arguments("3 3 2\n1 2\n2 3\n", "1-2 2-3", "`header: false`"),
        arguments("3\n1 2\n2 3\n", "1-2 2-3", "`skipLines`"),
        arguments("My own network\n1 2\n2 3\n", "1-2 2-3", "`skipLines`"),
        arguments("from,to,weight\na,b,2\nTotal,,2\n", "a-b:2", "totals"),
        arguments("Gulu,Mbale\nGULU,Mbale\n", "GULU-Mbale Gulu-Mbale", "'Gulu', 'GULU'"),
        arguments("91 1 2\n92 2 3\n95 1 3\n", "1-91:2 1-95:3 2-92:3", "`sourceColumn`"),
        arguments("a a\na b\nb c 0\n", "a-b c", "1 self-loop"),
        arguments("a b 1\na b 2\nb a 5\n", "a-b:4", "`merge`"));
  }

  @ParameterizedTest
  @MethodSource("guesses")
  void whatIsGuessedOrDroppedIsSaid(String text, String expected, String warning) {
    assertThat(links(text)).isEqualTo(expected);
    assertThat(warnings(read(text))).contains(warning);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "empty"),
        arguments("source,target\n", "no rows"),
        arguments("a b 1\nb c -2\n", "line 2: the weight '-2' is negative"),
        arguments("a,b,1\rb,c,NaN\r", "line 2: the weight 'NaN' is not finite"),
        arguments("a,b,1e999\n", "line 1: the weight '1e999' is not finite"),
        arguments("a,b,heavy\nb,c,1\n", "line 1: the weight 'heavy' is not a number"),
        arguments("from,to,weight\n\na,b,1f\n", "line 3: the weight '1f' is not a number"),
        arguments("from,to,weight\na,b,\"1,500\"\n", "`decimal`"),
        arguments("from,to,weight\na,b,1\nWashington, D.C.,b,1\n", "line 3: the row has 4 cells"),
        arguments("from,to,weight\na,b,1,5\nb,c,2,5\n", "line 2: the row has 4 cells"),
        arguments("1 2\n3\n4 5\n", "line 2: '3' has no id"),
        arguments("from,to\na,b\n\"c,d\ne,f\n", "line 3: a quote opens"),
        arguments("from,to\n\"a,b\nc,d\n\"e,f\ng,h\n", "line 2: a quote opens"),
        arguments("1 2 3 4 5\n2 3\n3 4 5\n", "'adjlist'"),
        arguments("-1.95,30.06\n-2.6,29.74\n0.31,32.58\n", "`latitudeColumn`"),
        arguments("a pp b\nb pp c\nc pd a\n", "`sourceColumn`"),
        arguments("name,age\nann,31\nbob,40\ncy,9\n", "`sourceColumn`"),
        arguments("Id,Label\nn1,Ann\nn2,Bob\nn3,Cy\n", "`nodeTable`"),
        arguments("just-one\ncolumn\n", "`delimiter`"),
        arguments("a b\n\0\0\0\u0001", "binary"),
        arguments("{\"nodes\": [], \"links\": []}", "JSON"),
        arguments("digraph G {\n a -> b\n}\n", "Graphviz"),
        arguments("# 0\n1 4\n2 5\n# 1\n2 6\n# 2\n3 1\n", "LGL"),
        arguments("(1, 2)\n(2, 3)\n", "tuples"),
        arguments("source target\n1 2 5\n4 3 1\n2 4 1\n", "line 2: the row has 3 cells"),
        arguments("c a graph\np edge 2 1\ne 1 2\n", "DIMACS"),
        arguments("<!DOCTYPE html>\n<html lang=en>\n", "web page"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsRefusedWithFileAndCause(String text, String message) {
    refusal(text, "filename", "my.txt")
        .hasMessageStartingWith("my.txt")
        .hasMessageContaining(message);
  }

  @Test
  void otherCellsShowHowDigitsAreGrouped() {
    assertThat(links("a;b;1.500\nb;c;0,5\nc;d;1.234,5\n")).isEqualTo("a-b:1500 b-c:0.5 c-d:1234.5");
    assertThat(links("a,b,\"1,500\"\nb,c,0.5\nc,d,1 234\n")).isEqualTo("a-b:1500 b-c:0.5 c-d:1234");
  }

  @Test
  void otherColumnsShowHowDigitsAreGrouped() {
    assertThat(links("from;to;weight;km\na;b;1.500;2,5\n")).isEqualTo("a-b:1500");
    assertThat(links("from,to,weight,host\na,b,1.500,192.168.100.200\n")).isEqualTo("a-b:1.5");
  }

  @Test
  void aFileJoinedFromUtf8AndWindowsTextKeepsItsNames() {
    byte[] bytes =
        ("Z\u00c3\u00bcrich,a\n".repeat(2000) + "b,Z\u00fcrich\nb,\u00e9")
            .getBytes(StandardCharsets.ISO_8859_1);
    assertThat(links(read(bytes, "merge", "one"))).isEqualTo("Zürich-a Zürich-b b-é");
  }

  @Test
  void aSpaceMayStandForATabLateInTheFile() {
    assertThat(links("1\t2\n".repeat(300) + "2 3\n", "merge", "one")).isEqualTo("1-2 2-3");
  }

  @Test
  void keysSettleWhatIsAmbiguous() {
    assertThat(links("a pp b\nb pp c\n", "sourceColumn", 1, "targetColumn", "3"))
        .isEqualTo("a-b b-c");
    assertThat(
            links("p,q,r\n4,a,b\n", "sourceColumn", "Q", "targetColumn", "r", "weightColumn", "p"))
        .isEqualTo("a-b:4");
    assertThat(links("hero,comic\nann,bob\n", "header", true)).isEqualTo("ann-bob");
    assertThat(links("from,to\na,b\n", "header", false)).isEqualTo("a-b from-to");
    assertThat(links("a,b,\"1,500\"\n", "decimal", ".")).isEqualTo("a-b:1500");
    assertThat(links("a b -1\n", "weighted", false)).isEqualTo("a-b");
    assertThat(links("a:b\n", "delimiter", ":")).isEqualTo("a-b");
    assertThat(links("x y\na b\n", "skipLines", 1)).isEqualTo("a-b");
    assertThat(links("1 2\n#2 3\n", "comments", false)).isEqualTo("#2-3 1-2");
    assertThat(links("7 1 2\n3 2 4\n", "format", "contacts")).isEqualTo("1-2 2-4");
    assertThat(links("1 2 3\n4\n", "format", "adjlist")).isEqualTo("1-2 1-3 4");
    assertThat(links("a b {'w': 3}\n", "weightColumn", "w")).isEqualTo("a-b:3");
    assertThat(links("a b 1\na b 2\nb a 5\n", "merge", "sum")).isEqualTo("a-b:8");
  }

  @Test
  void invalidRowsAreSkippedOnlyOnRequestAndCounted() {
    AttributedNetwork read =
        read("from,to,weight\na,b,2\nTotal,,2\nc,d,x\n", "skipInvalidRows", true);
    assertThat(links(read)).isEqualTo("a-b:2");
    assertThat(read.warnings()).containsExactly("Invalid rows, skipped: 2, first on line 3.");
  }

  @Test
  void aKeyWithoutEffectIsNamed() {
    assertThat(warnings(read("from,to\na,b\n", "radiusKm", 5, "idColumn", 1)))
        .contains("`idColumn`, `radiusKm`");
    assertThat(warnings(read("*Vertices 1\n", "sourceColumn", 1))).contains("`sourceColumn`");
  }

  @Test
  void aWrongKeyIsNamed() {
    refusal("from,to\na,b\n", "weightColumn", "w")
        .hasMessageStartingWith("`weightColumn`")
        .hasMessageContaining("'from', 'to'");
    refusal("a b\n", "sourceColumn", 1, "targetColumn", 3).hasMessageStartingWith("`targetColumn`");
    refusal("a b\n", "sourceColumn", 1, "targetColumn", 1).hasMessageContaining("must differ");
    refusal("a b\n", "format", "pajec")
        .hasMessageStartingWith("`format`")
        .hasMessageContaining("pajek");
    refusal("a b\n", "encoding", "no such").hasMessageStartingWith("`encoding`");
    refusal("a b\n", "scaleKm", 3).hasMessageContaining("`kernel`");
  }
}
