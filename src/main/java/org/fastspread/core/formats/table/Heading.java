package org.fastspread.core.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Delimiters;
import org.fastspread.core.formats.values.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the data of a table: perhaps a title, perhaps a header.
 *
 * @param names empty without a header
 * @param rows how many rows the title and the header take
 * @param doubt a warning, if it is a guess whether the first row holds names
 */
record Heading(List<String> names, int rows, @Nullable String doubt) {
  private static final int LONGEST_TITLE = 30;
  private static final int MOST_TITLE_ROWS_LIKE_DATA = 5;

  static Heading of(Input input, List<Row> rows, Rows source) {
    Boolean stated = input.options().dialect().header();
    int tags = Boolean.FALSE.equals(stated) ? -1 : HxlTags.find(rows);
    if (tags >= 0) {
      input.warn(input.place(rows.get(tags).line()) + "read a row of HXL tags, which is no data.");
      return new Heading(
          HxlTags.names(tags > 0 ? rows.get(tags - 1).cells() : List.of(), rows.get(tags).cells()),
          tags + 1,
          null);
    }
    int named = Boolean.FALSE.equals(stated) ? -1 : namedRow(input.options(), rows);
    int crossed = stated == null && named < 0 ? MatrixLabels.headerRow(rows) : -1;
    named = Math.max(named, crossed);
    int title = named >= 0 ? named : titleRows(rows);
    if (title > 0) {
      input.warn(
          input.place(rows.get(0).line())
              + "skipped %s above the table as a title, starting with %s. `skipLines` and `header` settle where the table starts."
                  .formatted(Phrases.count(title, "row"), rows.get(0).quoted()));
    }
    Row first = rows.get(title);
    List<Row> rest = rows.subList(title + 1, rows.size());
    if (crossed >= 0) {
      return new Heading(MatrixLabels.withCorner(first, rest), title + 1, null);
    }
    if (named >= 0 || Boolean.TRUE.equals(stated)) {
      return new Heading(aligned(input, first, rest, source.delimiter()), title + 1, null);
    }
    if (stated != null) {
      return new Heading(List.of(), title, null);
    }
    for (Row comment : source.preamble()) {
      if (comment.cells().size() == first.cells().size()
          && hasKnownNames(input.options(), comment.cells())) {
        return new Heading(comment.cells(), title, null);
      }
    }
    if (looksLikeNames(first, rest)) {
      return new Heading(
          aligned(input, first, rest, source.delimiter()),
          title + 1,
          input.place(first.line())
              + "%s was taken for a header. If it is data, set `header: false`."
                  .formatted(first.quoted()));
    }
    boolean unsure = rest.size() > 1 && startsWithText(first) && !recurs(first, rest);
    return new Heading(
        List.of(),
        title,
        unsure
            ? input.place(first.line())
                + "%s was taken for data. If it is a header, set `header: true`."
                    .formatted(first.quoted())
            : null);
  }

  /** The first row with names that leave no doubt, or -1. */
  private static int namedRow(LoadOptions options, List<Row> rows) {
    int width = usualWidth(rows);
    int likeData = 0;
    for (int i = 0; i < Math.min(rows.size(), LONGEST_TITLE); i++) {
      Row row = rows.get(i);
      // Split at blanks, a title such as "Flows from village to village" has those names too.
      boolean fits = i + 1 == rows.size() || fitsAbove(row, rows.get(i + 1), width);
      if (fits && hasKnownNames(options, row.cells()) && !hasNamesBelow(options, rows, i)) {
        return i;
      }
      List<String> cells = row.filled();
      if (cells.size() >= width
          && (++likeData > MOST_TITLE_ROWS_LIKE_DATA
              || cells.stream().allMatch(Numbers::isNumber))) {
        break;
      }
    }
    return -1;
  }

  private static boolean fitsAbove(Row header, Row next, int width) {
    return header.width() <= Math.max(next.cells().size(), width) + 1
        || ColumnNames.directedEnds(header.cells().subList(0, 2)) != null;
  }

  private static boolean hasNamesBelow(LoadOptions options, List<Row> rows, int i) {
    return i + 2 < rows.size()
        && isText(rows.get(i + 1))
        && rows.get(i).width() != rows.get(i + 1).width()
        && hasKnownNames(options, rows.get(i + 1).cells());
  }

  private static boolean hasKnownNames(LoadOptions options, List<String> cells) {
    if (cells.size() > Limits.MAX_ATTRIBUTES) {
      return false;
    }
    List<String> wanted =
        Stream.of(
                options.links().source(),
                options.links().target(),
                options.links().weight(),
                options.nodes().latitude(),
                options.nodes().longitude(),
                options.nodes().tableId())
            .filter(column -> column instanceof ColumnKey.Named)
            .map(column -> Objects.requireNonNull(column).text())
            .toList();
    return ColumnNames.directedEnds(cells) != null
        || ColumnNames.hasCoordinates(cells)
        || (!wanted.isEmpty()
            && wanted.stream().allMatch(name -> ColumnNames.find(cells, name) >= 0));
  }

  /** Leading rows that hold one cell, or text that fits neither as names nor as data. */
  private static int titleRows(List<Row> rows) {
    int width = usualWidth(rows);
    int title = 0;
    while (width > 1 && title < Math.min(rows.size() - 1, LONGEST_TITLE)) {
      List<String> cells = rows.get(title).filled();
      List<Row> below = rows.subList(title + 1, rows.size());
      boolean words = !Numbers.isNumber(cells.get(0));
      boolean alone =
          cells.size() == 1
              && rows.get(title).cell(0).equals(cells.get(0))
              && !recurs(rows.get(title), below);
      boolean aboveNumbers =
          words
              && !recurs(rows.get(title), below)
              && below.stream()
                  .skip(below.size() > 1 ? 1 : 0)
                  .allMatch(row -> Numbers.isNumber(row.cell(0)))
              && (rows.get(title).width()
                      > Math.max(width, below.get(below.size() - 1).cells().size())
                  || rows.get(title).width() < width - 1
                  || isText(below.get(0)));
      if (!alone && !aboveNumbers && !(cells.size() == 1 && !words && title == 0)) {
        break;
      }
      title++;
    }
    return title;
  }

  private static boolean looksLikeNames(Row first, List<Row> rest) {
    if (rest.isEmpty()) {
      return false;
    }
    boolean corner = first.cell(0).isEmpty() && !rest.get(0).cell(0).isEmpty();
    if (corner
        || MatrixLayout.labelsRows(first, rest)
        || MatrixLabels.headsWithNumbers(first, rest)
        || isNumbering(first, rest)) {
      return true;
    }
    if (!startsWithText(first) || recurs(first, rest)) {
      return false;
    }
    if (!isText(first)) {
      return holdsNumbers(rest, 0) && holdsNumbers(rest, 1);
    }
    boolean overNumbers =
        IntStream.range(0, Math.min(first.width(), 100))
            .anyMatch(
                c ->
                    !Numbers.isMissing(first.cell(c))
                        && !Numbers.isNotFinite(first.cell(c))
                        && (holdsNumbers(rest, c) || headsDates(first, rest, c)));
    ColumnNames.Ends ends = ColumnNames.pairedEnds(first.cells());
    return overNumbers
        || ((ColumnNames.id(first.cells()) >= 0 || ColumnNames.key(first.cell(0)).equals("name"))
            && first.width() > 1)
        || (ends != null && !resemblesData(first.cell(ends.source()), rest, ends.source()));
  }

  /** Without names, pandas heads the columns 0, 1, 2. Above a square, any whole numbers will do. */
  private static boolean isNumbering(Row first, List<Row> rest) {
    int width = first.width();
    if (width > 5 && width == rest.size()) {
      return first.cells().stream()
              .mapToLong(Numbers::natural)
              .filter(n -> n >= 0)
              .distinct()
              .count()
          == width;
    }
    return IntStream.range(0, width).allMatch(c -> Numbers.natural(first.cell(c)) == c)
        && (width > MatrixLayout.WIDE
            || rest.stream().noneMatch(row -> Numbers.isNumber(row.cell(0))));
  }

  /** Such as node1 above node7, or a above c. */
  private static boolean resemblesData(String name, List<Row> rest, int column) {
    String shape = shape(name);
    return rest.stream().limit(100).anyMatch(row -> shape(row.cell(column)).equals(shape));
  }

  private static String shape(String text) {
    return text.replaceAll("\\d+|(?<!\\p{L})\\p{L}(?![\\p{L}\\d])", "#");
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    // Among a few names, one may be a number by chance.
    int other = column < 2 && rows.size() < 3 ? 1 - column : column;
    return 2
            * rows.stream()
                .filter(
                    row -> Numbers.isNumber(row.cell(column)) && Numbers.isNumber(row.cell(other)))
                .count()
        > rows.size();
  }

  private static boolean headsDates(Row first, List<Row> rest, int column) {
    return first.cell(column).chars().noneMatch(Character::isDigit)
        && rest.stream().limit(100).allMatch(row -> Numbers.isDate(row.cell(column)));
  }

  private static boolean isText(Row row) {
    return row.cells().stream().noneMatch(cell -> Numbers.isNumber(cell) || cell.startsWith("{"));
  }

  /** A header may name its later columns by numbers, such as years. */
  private static boolean startsWithText(Row row) {
    return row.cells().stream().limit(2).noneMatch(Numbers::isNumber)
        && row.cells().stream().noneMatch(cell -> cell.startsWith("{"));
  }

  /** Whether one of the first two cells turns up again as an id. */
  private static boolean recurs(Row first, List<Row> rest) {
    List<String> ids = first.filled().stream().limit(2).toList();
    return rest.stream()
        .filter(row -> !row.cells().equals(first.cells()) || rest.size() == 1)
        .anyMatch(row -> ids.contains(row.cell(0)) || ids.contains(row.cell(1)));
  }

  /** R's write.table gives the column of row names no cell in the header. */
  private static List<String> aligned(Input input, Row header, List<Row> rest, char delimiter) {
    if (rest.isEmpty()
        || header.cell(0).isEmpty()
        || rest.stream().anyMatch(row -> row.width() != header.cells().size() + 1)
        || rest.stream().map(row -> row.cell(0)).distinct().count() < rest.size()) {
      return header.cells();
    }
    if (!MatrixLayout.labelsRows(header, rest)) {
      // The extra cell may as well be the rest of a name or a number, or an unnamed weight.
      boolean counted =
          IntStream.range(0, rest.size())
              .allMatch(
                  i ->
                      Numbers.natural(rest.get(i).cell(0))
                          == Numbers.natural(rest.get(0).cell(0)) + i);
      if (delimiter == ','
          || (!counted
              && rest.size() != header.width()
              && holdsNumbers(rest, 0)
              && holdsNumbers(rest, 1))) {
        return header.cells();
      }
      input.warn(
          "Each row has one more cell than the header, so the first was taken for the row's name, as R writes it. If not, add the missing name to the header.");
    }
    return Stream.concat(Stream.of(""), header.cells().stream()).toList();
  }

  private static int usualWidth(List<Row> rows) {
    return Delimiters.commonest(rows.stream().skip(rows.size() / 2).mapToInt(Row::width));
  }
}
