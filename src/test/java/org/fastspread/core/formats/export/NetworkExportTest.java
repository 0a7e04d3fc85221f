package org.fastspread.core.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;

import java.util.List;
import java.util.Map;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.AttributedNetwork;
import org.fastspread.core.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class NetworkExportTest {
  private static final AttributedNetwork NETWORK =
      new AttributedNetwork(
          new NetworkBuilder()
              .link("a, \"b\"", "<&>\n東京", 0.1)
              .link("#7", "<&>\n東京", 1e-9)
              .link("007", "-1", 0)
              .build(),
          Map.of(
              "#7",
                  Map.of(
                      "name",
                      new Attribute.Text("Tomé; 'x'"),
                      "meanArrival",
                      new Attribute.Real(-2.5)),
              "007", Map.of("people", new Attribute.Whole(12), "coast", new Attribute.Flag(true))),
          List.of(),
          List.of());

  @Test
  void graphmlComesBackWithItsAttributes() {
    AttributedNetwork back = read(NetworkExport.graphml(NETWORK).collect(joining()));
    assertThat(links(back)).isEqualTo(links(NETWORK));
    NETWORK
        .attributes()
        .forEach(
            (id, attributes) ->
                assertThat(back.attributes().get(id)).containsAllEntriesOf(attributes));
  }

  @Test
  void theTwoTablesComeBackTogether() {
    AttributedNetwork back =
        read(
            NetworkExport.linksCsv(NETWORK).collect(joining()),
            "nodeTable",
            NetworkExport.nodesCsv(NETWORK).collect(joining()).getBytes(UTF_8));
    assertThat(links(back)).isEqualTo(links(NETWORK));
    assertThat(back.attributes()).isEqualTo(NETWORK.attributes());
  }

  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    AttributedNetwork network =
        new AttributedNetwork(
            new NetworkBuilder().link("=1+1", "-5", 1).build(),
            Map.of(
                "-5",
                Map.of("@x", new Attribute.Text(" +A1"), "y", new Attribute.Real(-0.5)),
                "=1+1",
                Map.of("y", new Attribute.Real(Double.NaN))),
            List.of(),
            List.of());
    assertThat(NetworkExport.nodesCsv(network))
        .containsExactly("id,'@x,y\r\n", "-5,' +A1,-0.5\r\n", "'=1+1,,\r\n");
    assertThat(NetworkExport.linksCsv(network)).endsWith("-5,'=1+1,1.0,Undirected\r\n");
  }

  @Test
  void charactersThatXmlCannotHoldAreReplaced() {
    AttributedNetwork network =
        AttributedNetwork.bare(new NetworkBuilder().link("a\u0001", "b\ud800", 1).build());
    assertThat(links(NetworkExport.graphml(network).collect(joining())))
        .isEqualTo("a\ufffd-b\ufffd");
  }
}
