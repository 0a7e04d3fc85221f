package org.fastspread.app.cli.print;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "20, 20.0",
    "0.0012345, 0.00123",
    "999.4, 999",
    "999.6, '1,000'",
    "-1234567.8, '-1,234,568'",
    "2.5e-7, 2.50e-07",
    "3e12, 3.00e+12"
  })
  void numbersHaveAtLeastThreeDigits(double value, String shown) {
    assertThat(TerminalText.number(value)).isEqualTo(shown);
  }

  @Test
  void aBoundIsStillTrueAsPrinted() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      double value = Math.pow(10, random.nextDouble(-9, 12));
      assertThat(read(TerminalText.bound(value, FLOOR))).isBetween(0.99 * value, value);
      assertThat(read(TerminalText.bound(value, CEILING))).isBetween(value, 1.01 * value);
    }
  }

  private static double read(String shown) {
    return Double.parseDouble(shown.replace(",", ""));
  }

  @Test
  void paragraphsWrapUnderTheirPrefix() {
    String text = TerminalText.paragraph("- ", "word ".repeat(21)) + "row ".repeat(30);
    assertThat(printed(text, 0))
        .containsExactly("- " + "word ".repeat(19).strip(), "  word word", "row ".repeat(30));
    assertThat(printed(text, 40)).hasSize(4).contains("  " + "word ".repeat(7).strip());
    assertThat(printed(text, 200)).hasSize(2);
  }

  private static List<String> printed(String text, int columns) {
    StringWriter out = new StringWriter();
    PrintWriter writer = new PrintWriter(out);
    new Terminal(InputStream.nullInputStream(), writer, writer, Map.of(), columns, null)
        .print(text);
    return out.toString().lines().toList();
  }

  @Test
  void aWideTableBreaksItsTextAndKeepsItsNumbers() {
    var table =
        new TextTable(List.of(TextTable.TextColumn.left("Plan"), TextTable.TextColumn.right("n")));
    table.add(List.of("* All at once, at the best sites", "12"));

    assertThat(table.within(24).lines().skip(2))
        .containsExactly("* All at once, at  12", "  the best sites");
  }

  @Test
  void tablesLineUpWideCharactersAndDropControlCharacters() {
    var table =
        new TextTable(List.of(TextTable.TextColumn.left("id"), TextTable.TextColumn.right("n")));
    table.add(List.of("東京", "1"));
    table.add(List.of("\033[2J\nx", "22"));
    table.add(List.of("@|b|@", "3"));

    assertThat(table.toString().lines())
        .containsExactly("id       n", "------  --", "東京     1", " [2J x  22", "@|b|@    3");
  }
}
