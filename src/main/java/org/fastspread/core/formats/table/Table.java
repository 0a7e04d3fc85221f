package org.fastspread.core.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.Reading;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;
import org.fastspread.core.support.InvalidInputException;

/** Rows and columns from a text or a sheet. A sample of the first rows shows what they hold. */
public final class Table {
  /** The tally of the rows that `skipInvalidRows` leaves out. */
  public static final String SKIPPED = "Invalid rows, skipped";

  private static final int SAMPLE_ROWS = 5_000;
  private static final int LONGEST_KNOWN_TITLE = 30;
  private static final int SAMPLE_CELLS = 100_000;
  private static final Pattern POINT_FRACTION = Pattern.compile("-?\\d++\\.\\d++");
  private static final Pattern EITHER_FRACTION = Pattern.compile("-?\\d++[.,]\\d++");

  private final Input input;
  private final Rows rows;
  private final Heading heading;
  private final List<Row> sample;
  private final boolean complete;
  private final int width;

  private Table(Input input, Rows rows, Predicate<List<String>> isHeader) throws IOException {
    this.input = input;
    this.rows = rows;
    List<Row> head = new ArrayList<>();
    long cells = 0;
    boolean ended = false;
    while (!ended && head.size() < SAMPLE_ROWS && (cells < SAMPLE_CELLS || head.size() < 3)) {
      Row row = rows.next();
      ended = row == null;
      if (row != null) {
        head.add(row);
        cells += row.cells().stream().mapToLong(cell -> 1 + cell.length() / 40).sum();
      }
    }
    if (head.isEmpty()) {
      throw input.error("it is empty, or holds nothing but comments.");
    }
    complete = ended;
    heading = known(head, isHeader).orElseGet(() -> Heading.of(input, head, rows));
    boolean totals =
        complete && head.size() > heading.rows() + 1 && skipsAsTotals(head.get(head.size() - 1));
    sample = head.subList(heading.rows(), head.size() - (totals ? 1 : 0));
    if (sample.isEmpty()) {
      throw input.error(
          head.get(head.size() - 1).line(), "there is a header, but no rows below it.");
    }
    width = hasHeader() ? header().size() : sample.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Rows whose names are known, and whose numbers have decimal points. */
  Table(Input input, List<String> names, List<Row> all) {
    this.input = input;
    rows = () -> null;
    heading = new Heading(names, 0, null);
    sample = all;
    complete = true;
    width = names.size();
  }

  /** The draft accounts for the memory that a workbook takes. */
  public static Table of(Input input, NetworkDraft draft) throws IOException {
    return of(input, draft, cells -> false);
  }

  /** For a reader that knows its own header. Whatever stands above that is a title. */
  public static Table of(Input input, NetworkDraft draft, Predicate<List<String>> isHeader)
      throws IOException {
    Rows rows = Workbook.recognises(input) ? Workbook.rows(input, draft) : new TextRows(input);
    return new Table(input, rows, isHeader);
  }

  private Optional<Heading> known(List<Row> head, Predicate<List<String>> isHeader) {
    boolean none = Boolean.FALSE.equals(input.options().dialect().header());
    return IntStream.range(0, none ? 0 : Math.min(head.size(), LONGEST_KNOWN_TITLE))
        .filter(i -> isHeader.test(head.get(i).cells()))
        .mapToObj(i -> new Heading(head.get(i).cells(), i + 1, null))
        .findFirst();
  }

  public Input input() {
    return input;
  }

  public boolean hasHeader() {
    return !heading.names().isEmpty();
  }

  public List<String> header() {
    return heading.names();
  }

  /** Empty without a header. */
  public String name(int column) {
    return column < header().size() ? header().get(column) : "";
  }

  /** A column as messages call it. */
  public String describe(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : Phrases.quote(name(column));
  }

  /** Records what each column is taken for. */
  public void report(NetworkDraft draft, IntFunction<ColumnRole> role) {
    draft
        .reading()
        .setColumns(
            IntStream.range(0, Math.min(width, Limits.MAX_ATTRIBUTES))
                .mapToObj(
                    c ->
                        new Reading.ReadColumn(
                            c + 1,
                            name(c),
                            role.apply(c),
                            sample.stream()
                                .limit(3)
                                .map(row -> Phrases.shortened(row.cell(c)))
                                .toList()))
                .toList());
  }

  /** Says so if it was a guess whether the first row is a header. */
  public void warnOfDoubtfulHeader() {
    String text = heading.doubt();
    if (text != null && hasHeader()) {
      input.warn(text);
    } else if (text != null) {
      input.doubt(
          Doubt.of(DoubtKind.HEADER, text)
              .at(List.of(sample.get(0).line()))
              .offer(
                  Remedy.of("The first row is a header").with("header", true),
                  Remedy.of("The first row is data").with("header", false)));
    }
  }

  public int width() {
    return width;
  }

  /** The first rows of data; never empty. */
  public List<Row> sample() {
    return sample;
  }

  /** Whether the sample is the whole table. */
  public boolean isComplete() {
    return complete;
  }

  /** The comments above the table, one in a line. */
  public String preamble() {
    return rows.preamble().stream()
        .map(row -> String.join(" ", row.cells()))
        .collect(Collectors.joining("\n"));
  }

  /** The sample's values in a column, without the missing ones. */
  public List<String> values(int column) {
    return sample.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !Numbers.isMissing(cell))
        .toList();
  }

  /** Whether most values in a column are numbers. */
  public boolean isNumeric(int column) {
    List<String> values = values(column);
    return 2 * values.stream().filter(Numbers::isNumber).count() > values.size();
  }

  /** The first column that has a name or a value: a sheet's table need not start in column A. */
  public int firstColumn() {
    return IntStream.range(0, width)
        .filter(c -> !name(c).isEmpty() || !values(c).isEmpty())
        .findFirst()
        .orElse(0);
  }

  /** Reads numbers in the way that these cells write them, or else the rest of the table. */
  public Numbers numbers(Stream<String> cells) {
    return rows.delimiter() == 0
        ? Numbers.withPoint(input)
        : new Numbers(input, cells, this::fractions, rows.delimiter() == ';');
  }

  private Stream<String> fractions() {
    Pattern fraction = rows.delimiter() == ';' ? EITHER_FRACTION : POINT_FRACTION;
    return sample.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> fraction.matcher(cell).matches());
  }

  /** The column that a key names, from 0. */
  public int find(String key, ColumnKey column) {
    long position = Numbers.natural(column.text());
    // A name such as 2020 arrives as a number, and a position such as 3 may arrive as text.
    int named =
        column instanceof ColumnKey.Named || position > width
            ? ColumnNames.find(header(), column.text())
            : -1;
    if (named < 0 && (position < 1 || position > width)) {
      throw input.keyError(
          key,
          "is %s, but the table has %s."
              .formatted(
                  Phrases.quote(column.text()),
                  hasHeader()
                      ? "the columns " + Phrases.list(header())
                      : Phrases.count(width, "column") + " and no header. Give a position from 1"));
    }
    return named >= 0 ? named : (int) position - 1;
  }

  /** Refuses a row with more cells than there are columns, since its cells may have shifted. */
  public void checkWidth(Row row) {
    if (row.width() > width) {
      throw input.error(
          row.line(),
          "the row has %s, but the table has %s. Put quotes around cells that contain the delimiter."
              .formatted(Phrases.count(row.width(), "cell"), Phrases.count(width, "column")));
    }
  }

  /** Visits every row of data, once. With `skipInvalidRows`, a row that is refused is left out. */
  public void forEach(Consumer<Row> action) throws IOException {
    for (Row row : sample) {
      visit(row, action);
    }
    Row row = complete ? null : rows.next();
    while (row != null) {
      Row next = rows.next();
      if (next != null || !skipsAsTotals(row)) {
        visit(row, action);
      }
      row = next;
    }
  }

  /** Whether the last row is a spreadsheet's totals: that word, and then only numbers. */
  private boolean skipsAsTotals(Row last) {
    List<String> cells = last.filled();
    boolean totals =
        cells.size() > 1
            && ColumnNames.isTotal(cells.get(0))
            && cells.stream().skip(1).allMatch(Numbers::isNumber);
    if (totals) {
      input.warn(input.place(last.line()) + "skipped the last row, which holds totals.");
    }
    return totals;
  }

  private void visit(Row row, Consumer<Row> action) {
    if (hasHeader() && row.cells().equals(header()) && !Numbers.isNumber(row.cell(0))) {
      input.warnings().tally("Repeats of the header, skipped", row.line());
      return;
    }
    try {
      action.accept(row);
    } catch (InvalidInputException e) {
      if (!input.options().dialect().skipInvalidRows()) {
        throw e;
      }
      input.warnings().tally(SKIPPED, row.line());
    }
  }
}
