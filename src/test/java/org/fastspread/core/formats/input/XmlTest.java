package org.fastspread.core.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.formats.Loads;
import org.junit.jupiter.api.Test;

/** What the parser of Java 24 and later refuses unless it is told otherwise. */
class XmlTest {
  private static String graph(String extra, String attributes) {
    return "<graphml><graph>%s<edge source='a' target='b' %s/></graph></graphml>"
        .formatted(extra, attributes);
  }

  @Test
  void anyNumberOfEscapedCharactersIsRead() {
    String escaped = "<desc note='&lt;'>R&amp;D</desc>".repeat(120_000);

    assertThat(Loads.links(graph(escaped, ""))).isEqualTo("a-b");
  }

  @Test
  void soAreHundredsOfAttributes() {
    String many =
        IntStream.range(0, 300).mapToObj(k -> "x" + k + "='1'").collect(Collectors.joining(" "));

    assertThat(Loads.links(graph("", many))).isEqualTo("a-b");
  }
}
