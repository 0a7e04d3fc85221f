package org.fastspread.core.formats.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.formats.Loads.links;
import static org.fastspread.core.formats.Loads.read;
import static org.fastspread.core.formats.Loads.refusal;
import static org.fastspread.core.formats.Loads.warnings;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,c\na,0,2,0\nb,2,0,0.5\nc,0,0.5,0\n",
        "from/to,a,b,c\na,0,2,0\nb,2,0,0.5\nc,0,0.5,0\n",
        "a b c\na 0 2 0\nb 2 0 0.5\nc 0 0.5 0\n",
        "a,b,c\n0,2,0\n2,0,0.5\n0,0.5,0\n",
        "a,0,2,0\nb,2,0,0.5\nc,0,0.5,0\n",
        ";a;b;c\na;-;2;\nb;;-;0,5\nc;;;-\n",
        "\tc\ta\tb\na\t0\t0\t2\nb\t0.5\t2\t0\nc\t0\t0\t0.5\n",
        ",a,b,c\na,0\nb,2,0\nc,0,0.5,0\n",
        ",a,b,c\na,-2,2,0\nb,2,-2.5,0.5\nc,0,0.5,-0.5\n",
        ",a,b,c\na,x,2,0\nb,2,x,0.5\nc,0,0.5,x\n",
        ",V1,V2,V3\na,0,2,0\nb,2,0,0.5\nc,0,0.5,0\n",
        "\"\",a,b,c\n1,0,2,0\n2,2,0,0.5\n3,0,0.5,0\n",
        ",a,b,c,Total\na,0,2,0,2\nb,2,0,0.5,2.5\nc,0,0.5,0,0.5\nTotal,2,2.5,0.5,5\n",
        "Migration\n,a,b,c\na,0,2,0\nb,2,0,0.5\nc,0,0.5,0\n",
        ",,a,b,c\n,a,0,2,0\n,b,2,0,0.5\n,c,0,0.5,0\n",
      })
  void labelsMayStandAboveOrBesideOrBoth(String text) {
    assertThat(links(text)).isEqualTo("a-b:2 b-c:0.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 2 0\n2 0 0.5\n0 0.5 0\n",
        ",1,2,3\n1,0,2,0\n2,2,0,0.5\n3,0,0.5,0\n",
        "id,1,2,3\n1,0,2,0\n2,2,0,0.5\n3,0,0.5,0\n",
        "1 2 3\n1 0 2 0\n2 2 0 0.5\n3 0 0.5 0\n",
        ",X1,X2,X3\n1,0,2,0\n2,2,0,0.5\n3,0,0.5,0\n",
        "%%MatrixMarket matrix coordinate real symmetric\n% note\n\n3 3 2\n2 1 2\n3 2 .5\n",
        "%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 1\n2 1 3\n3 2 .5\n3 3 -4\n",
        "%%MatrixMarket matrix coordinate real symmetric\n2 1 2\n3 2 .5\n",
        "%%MatrixMarket matrix array real general\n3 3\n0\n2\n0\n2\n0\n.5\n0\n.5\n0\n",
        "%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n.5\n0\n",
      })
  void nodesWithoutNamesAreNumberedFromOne(String text) {
    assertThat(links(text)).isEqualTo("1-2:2 2-3:0.5");
  }

  @Test
  void aSmallSquareIsAGuessThatTheFormatSettles() {
    String square = "0 1 2\n1 0 3\n2 3 0\n";
    assertThat(warnings(read(square))).contains("`format: 'edgelist'`");
    assertThat(links(square)).isEqualTo("1-2 1-3:2 2-3:3");
    assertThat(links(square, "format", "edgelist")).isEqualTo("0-1:2.5 2 3");
    assertThat(links("5 1 2\n1 5 3\n2 3 5\n", "format", "matrix")).isEqualTo("1-2 1-3:2 2-3:3");
  }

  @Test
  void numbersAboveASquareAreItsLabels() {
    assertThat(links("9,8,7,6,5,4\n0,1,0,0,0,0\n" + "0,0,0,0,0,0\n".repeat(5)))
        .isEqualTo("4 5 6 7 8-9");
  }

  @Test
  void aMatrixLargerThanTheSampleIsRecognised() {
    int size = 400;
    String rows =
        IntStream.range(0, size)
            .mapToObj(i -> "0,".repeat(i) + "0" + ",1".repeat(size - i - 1) + "\n")
            .collect(Collectors.joining());
    assertThat(read(rows).network().linkCount()).isEqualTo(size * (size - 1) / 2);
    refusal(rows + rows).hasMessageContaining("must be square");
  }

  @Test
  void rowsAndColumnsOfDifferentKindsNeedTheKey() {
    String incidence = ",x,y,z\na,1,0,1\nb,0,1,0\n";
    refusal(incidence).hasMessageContaining("`bipartite: true`");
    assertThat(links(incidence, "bipartite", true))
        .isEqualTo("left:a-right:x left:a-right:z left:b-right:y");
    assertThat(links("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n"))
        .isEqualTo("left:1-right:1 right:2");
  }

  @Test
  void faultsAreRefusedWithTheirLine() {
    refusal(",a,b,c\na,0,2,0\nb,2,0,-1\nc,0,1,0\n").hasMessageContaining("line 3: the weight '-1'");
    refusal(",a,b,c\na,0,2,0\nb,2,0,1\nc,0\n").hasMessageContaining("line 4: the row has 1 value");
    refusal(",a,b,c\na,0,2,0\nb,2,0,1\nd,0,1,0\n").hasMessageContaining("'c'");
    refusal("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n")
        .hasMessageContaining("cut short");
    refusal("%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 4\n")
        .hasMessageContaining("line 3: '4'");
  }
}
