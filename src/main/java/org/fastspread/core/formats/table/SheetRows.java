package org.fastspread.core.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Xml;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.formats.values.Splitter;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, with each cell as the text that a CSV file would have. */
final class SheetRows implements Rows {

  private static final int LAST_DAY = 2_958_465;
  private static final int MOST_COLUMNS = 16_384;

  private final Input input;
  private final Workbook book;
  private final Xml xml;
  private boolean inData;
  private int line;
  private int width;

  SheetRows(Input input, Workbook book, Xml xml) throws IOException {
    this.input = input;
    this.book = book;
    this.xml = xml;
    inData = xml.nextChild(1, "sheetData");
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (inData && xml.nextChild(2, "row")) {
      long number = Numbers.natural(xml.attribute("r", ""));
      line = number > 0 && number < Integer.MAX_VALUE ? (int) number : line + 1;
      List<String> cells = new ArrayList<>();
      long[] length = {0};
      xml.children(
          "c",
          unused -> {
            pad(cells, column(xml.attribute("r", "")));
            String cell = Splitter.trim(cell());
            length[0] += cell.length() + 1;
            if (length[0] > Limits.MAX_LINE_LENGTH || cells.size() >= MOST_COLUMNS) {
              throw input.error(line, "the row is longer than a sheet allows.");
            }
            cells.add(cell);
          });
      // A sheet leaves out empty cells, so its rows are padded to the widest so far.
      int filled = new Row(line, cells).width();
      if (filled > 0 && line > input.options().dialect().skipLines() && !isComment(cells, filled)) {
        width = Math.max(width, filled);
        pad(cells, width);
        return new Row(line, cells.subList(0, width));
      }
    }
    inData = false;
    return null;
  }

  private boolean isComment(List<String> cells, int filled) {
    Boolean comments = input.options().dialect().comments();
    return cells.get(0).startsWith("#")
        && !MissingMarks.isError(cells.get(0))
        && (comments != null ? comments : filled == 1);
  }

  private String cell() throws IOException {
    String type = xml.attribute("t", "n");
    String format = book.format(Numbers.natural(xml.attribute("s", "")));
    String[] value = {""};
    boolean[] formula = {false};
    xml.children(
        element -> {
          switch (element) {
            case "v" -> value[0] = xml.text();
            case "is" -> value[0] = Workbook.richText(xml, input);
            case "f" -> formula[0] = true;
            default -> {}
          }
        });
    if (value[0].isEmpty()) {
      return formula[0] && !type.equals("str") ? "=(a formula that was never calculated)" : "";
    }
    return switch (type) {
      case "s" -> shared(value[0]);
      case "b" -> Boolean.toString(value[0].equals("1"));
      case "n" -> number(value[0], format);
      default -> value[0];
    };
  }

  private String shared(String number) {
    String text = book.text(Numbers.natural(number.strip()));
    if (text == null) {
      throw input.error(line, "the workbook is damaged: a cell refers to a text that is missing.");
    }
    return text;
  }

  /** A date stays a date, so that a weight which Excel has turned into one is refused. */
  private String number(String stored, String format) {
    double value = Numbers.approximate(stored);
    if (!Double.isFinite(value)) {
      return stored;
    } else if (format.equals("d")) {
      return value >= 0 && value <= LAST_DAY
          ? book.dayZero().plusDays((long) value).toString()
          : stored;
    }
    String text =
        Numbers.natural(stored) >= 0
            ? stored
            : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return Numbers.natural(text) < 0
        ? text
        : "0".repeat(Math.max(0, format.length() - text.length())) + text;
  }

  /** The column of a reference such as C7, from 0. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0;
        i < Math.min(3, reference.length())
            && reference.charAt(i) >= 'A'
            && reference.charAt(i) <= 'Z';
        i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  private static void pad(List<String> cells, int size) {
    while (cells.size() < size) {
      cells.add("");
    }
  }
}
