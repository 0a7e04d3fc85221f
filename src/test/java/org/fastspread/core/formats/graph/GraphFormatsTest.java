package org.fastspread.core.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;
import static org.fastspread.core.formats.Loads.warnings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fastspread.core.network.Attribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormatsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Vertices 4\n*Edges\n1 2 2\n2 3\n",
        "A title, in words\n*network x\n% note\n*vertices 4\n1 \"a b\" .1 .2\n2 \"open\n3 c\n*Arcs :1 \"x\"\n1 2 2 c Blue\n*Edges\n7: 2 3 c Red\n",
        "*Vertices 4\n*Arcslist\n1 2 2\n*Edgeslist\n3 -2\n",
        "*Vertices 4\n*Matrix\n0 2 0 0\n2 0 1 0\n0 1 0 0\n0 0 0 0\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        "4 2 001\n2 2\n% note\n1 2 3 1\n2 1\n\n",
        "4 2 1\n2 2\n1 2 3 1\n2 1\n",
        "4 2 11\n9 2 2\n9 1 2 3 1\n9 2 1\n9\n",
        """
    Creator "somebody [at home]" graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ]
    edge [ source 1 target 2 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]""",
        """
    # note
    graph
    [
      edge [source 1 target 2 value 2.0 graphics [ Line [ point [ x 1 ] ] ]] edge [source "2" target 3 value 1]
      node [id 1 label "two
      lines ]"] node [id 2] node [id 3] node [id 4]
    ]""",
        """

     <?xml version="1.0" encoding="UTF-16"?><!-- <gexf> --><!DOCTYPE graphml SYSTEM "absent.dtd">
    <g:graphml><key id="d0" for="edge" attr.name="Weight"><default>2</default></key><graph>
    <node id="1"><graph><node id="2"/></graph></node><node id="3"/><node id="4"/>
    <edge source="1" target="2"/><edge source="2" target="3"><data key="d0"> 1.0 </data></edge></graph></g:graphml>""",
        """
    <graphml><graph><node id="4"/><edge source="1" target="2"><data key="weight">2</data></edge>
    <edge source="2" target="3"/></graph></graphml>""",
        """
    <gexf version="1.3"><graph><nodes><node id="1"><viz:size value="1"/><nodes><node id="2"/></nodes></node>
    <node id="3"/><node id="4"/></nodes><edges><edge source="1" target="2" weight="2"/><edge source="2" target="3"/></edges></graph></gexf>""",
        """
    <gexf version="1.0"><graph><attributes class="edge"><attribute id="0" title="weight"/></attributes>
    <nodes><node id="4"/></nodes><edges><edge id="0" source="1" target="2"><attvalues><attvalue id="0" value="2"/></attvalues></edge>
    <edge source="2" target="3"/></edges></graph></gexf>""",
      })
  void everyFormatGivesTheSameNetwork(String text) {
    assertThat(links(text)).isEqualTo("1-2:2 2-3 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Vertices 1\n1 \"Tomé & Co\" 1.5 2.5 0.5\n",
        "graph [ node [ id 1 label \"Tom&#233; &amp; Co\" graphics [ x 1.5 y 2.5 ] ] ]",
        "<gexf><graph><nodes><node id='1' label='Tomé &amp; Co'><viz:position x='1.5' y='2.5'/></node></nodes></graph></gexf>",
        """
    <graphml><key id="g" for="node" yfiles.type="nodegraphics"/><graph><node id="1"><data key="g"><y:ShapeNode>
    <y:Geometry x="1.5" y="2.5"/><y:NodeLabel>Tomé &amp; Co<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>""",
      })
  void namesAndPositionsAreKept(String text) {
    assertThat(read(text).attributes().get("1"))
        .isEqualTo(
            Map.of(
                "name",
                new Attribute.Text("Tomé & Co"),
                "x",
                new Attribute.Real(1.5),
                "y",
                new Attribute.Real(2.5)));
  }

  @Test
  void attributesKeepTheirTypesAndCoordinatesGetTheirUsualNames() {
    assertThat(
            read("graph [ node [ id 1 Latitude 5 Longitude \"-3.5\" code \"007\" people 12 ] ]")
                .attributes()
                .get("1"))
        .isEqualTo(
            Map.of(
                "latitude",
                new Attribute.Real(5),
                "longitude",
                new Attribute.Real(-3.5),
                "code",
                new Attribute.Text("007"),
                "people",
                new Attribute.Whole(12)));
  }

  @Test
  void labelsBecomeIdsOnRequestIfTheyDiffer() {
    assertThat(links("*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n", "idColumn", "label")).isEqualTo("a-b");
    refusal("*Vertices 2\n1 a\n2 a\n", "idColumn", "name").hasMessageContaining("line 3");
  }

  @Test
  void severalNumbersOnALinkNeedTheKey() {
    String gml = "graph [ edge [ source 1 target 2 duration 40 count 2 ] ]";
    assertThat(warnings(read(gml))).contains("'duration', 'count'", "`weightColumn`");
    assertThat(links(gml)).isEqualTo("1-2");
    assertThat(links(gml, "weightColumn", "duration")).isEqualTo("1-2:40");
    refusal(gml, "weightColumn", "length").hasMessageStartingWith("`weightColumn`");
  }

  @Test
  void aTwoModePajekMatrixLinksTheFirstModeToTheSecond() {
    assertThat(links("*Vertices 3 1\n*Matrix\n2 1\n")).isEqualTo("1-2:2 1-3");
  }

  @Test
  void anXmlDeclarationNamesItsCodePage() {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='Łódź'/></graph></graphml>";
    assertThat(links(read(xml.getBytes(Charset.forName("ISO-8859-2"))))).isEqualTo("Łódź");
  }

  @Test
  void noExternalEntityIsResolved(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "private");
    Path dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY e 'private'>");
    String body = "<graphml><graph><node id='a'><data key='k'>&e;</data></node></graph></graphml>";
    String padding = "<!--" + " ".repeat(70_000) + "-->";
    for (String doctype :
        List.of(
            "<!DOCTYPE graphml [<!ENTITY e SYSTEM '%s'>]>".formatted(text.toUri()),
            padding + "<!DOCTYPE graphml [<!ENTITY e SYSTEM '%s'>]>".formatted(text.toUri()),
            "<!DOCTYPE graphml SYSTEM '%s'>".formatted(dtd.toUri()))) {
      refusal(doctype + body, "format", "graphml")
          .hasMessageContaining("entit")
          .hasMessageNotContaining("private");
    }
  }

  @Test
  void faultsAreRefusedWithTheirLine() {
    refusal("*Vertices 2\n*Edges\n1 3\n").hasMessageContaining("line 3: '3'");
    refusal("*Vertices 2\n*Edges\n1 2 heavy\n").hasMessageContaining("line 3: the weight 'heavy'");
    refusal("*Vertices 2\n*Matrix\n0 1\n").hasMessageContaining("needs 4");
    refusal("graph [\nedge [ source 1 ]\n]")
        .hasMessageContaining("line 2: the edge has no 'target'");
    refusal("graph [\nedge [ source 1 target 2\nweight -1 ]\n]")
        .hasMessageContaining("line 3: the weight '-1'");
    refusal("graph [\nnode [ id 1 ]\n").hasMessageContaining("cut short");
    refusal("<graphml>\n<graph>\n<edge source='a'/>")
        .hasMessageContaining("line 3")
        .hasMessageContaining("'target'");
    refusal("\n<graphml>\n<graph></graphml>")
        .hasMessageContaining("line 3: the XML is not well formed");
    refusal("<graphml><graph><hyperedge/></graph></graphml>").hasMessageContaining("hyperedge");
    refusal("3 2\n2\n1 7\n", "format", "metis").hasMessageContaining("line 3: '7'");
  }
}
