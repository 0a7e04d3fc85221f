package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Lines;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.formats.values.Splitter;
import org.jspecify.annotations.Nullable;

/**
 * Matrix Market, sparse or dense. The nodes are 1 to n; a matrix that is not square is two-mode.
 */
public final class MatrixMarketReader {
  private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%++ *+Matrix ?Market([^\\n]*+)");
  private static final Pattern SQUARE_SIZE =
      Pattern.compile("(?:%[^\\n]*+\\n|\\s)*+(\\d++)[ \\t]++\\1[ \\t]++\\d++[ \\t]*+\\n");

  private final Input input;
  private final NetworkDraft draft;
  private final Lines lines;
  private final Numbers numbers;
  private final List<String> banner;
  private long rows;
  private long columns;
  private boolean twoMode;

  private MatrixMarketReader(Input input, NetworkDraft draft) throws IOException {
    this.input = input;
    this.draft = draft;
    draft.setLayout(Layout.MATRIX);
    this.lines = input.lines();
    this.numbers = Numbers.withPoint(input);
    Matcher first = BANNER.matcher(input.head());
    banner = first.lookingAt() ? ColumnNames.words(first.group(1)) : List.of();
  }

  public static boolean recognises(Input input) throws IOException {
    return BANNER.matcher(input.head()).lookingAt()
        || (input.hasExtension("mtx") && SQUARE_SIZE.matcher(input.head()).lookingAt());
  }

  public static void read(Input input, NetworkDraft draft) throws IOException {
    MatrixMarketReader reader = new MatrixMarketReader(input, draft);
    if (input.options().links().weighted()
        && (reader.banner.contains("complex") || reader.banner.contains("skew"))) {
      throw input.error(
          1,
          "the values of a complex or skew-symmetric matrix are no weights. To ignore them, set `weighted: false`.");
    }
    Row first = reader.next();
    if (first == null) {
      throw input.error("it holds nothing but comments.");
    } else if (reader.banner.contains("array")) {
      reader.dense(first);
    } else {
      reader.sparse(first);
    }
  }

  private void sparse(Row first) throws IOException {
    boolean sized = isSize(first, 3) && (isGeneral() || first.cell(0).equals(first.cell(1)));
    if (sized) {
      declare(first);
    } else {
      input.warn(
          input.place(first.line())
              + "the line with the size of the matrix is missing. This line was read as a link, and nodes without links are unknown.");
    }
    long entries = 0;
    for (Row row = sized ? next() : first; row != null; row = next()) {
      long source = index(row, 0, sized ? rows : Long.MAX_VALUE);
      long target = index(row, 1, sized ? columns : Long.MAX_VALUE);
      if (row.width() > 3 && !banner.contains("complex")) {
        throw input.error(
            row.line(),
            "an entry is a row, a column and a value, but this line has %s."
                .formatted(Phrases.count(row.width(), "cell")));
      }
      if (row.width() > 2 && banner.contains("pattern")) {
        input
            .warnings()
            .tally("Values in a pattern matrix, read as weights (see `weighted`)", row.line());
      } else if (row.width() == 2 && (banner.contains("real") || banner.contains("integer"))) {
        input.warnings().tally("Entries without a value, which count 1", row.line());
      }
      link(source, target, row.cell(2), row.line());
      entries++;
    }
    long announced = sized ? Numbers.natural(first.cell(2)) : entries;
    if (entries < announced) {
      throw input.error(
          first.line(),
          "%s entries are announced, but the file has %s. It may be cut short."
              .formatted(Phrases.number(announced), Phrases.number(entries)));
    } else if (entries > announced) {
      input.warn(
          "%s entries are announced, but the file has %s. All were read."
              .formatted(Phrases.number(announced), Phrases.number(entries)));
    }
  }

  /** The values come column by column; those of a symmetric matrix from the diagonal down. */
  private void dense(Row first) throws IOException {
    if (!isSize(first, 2) || (!isGeneral() && !first.cell(0).equals(first.cell(1)))) {
      throw input.error(first.line(), "the numbers of rows and columns should stand here.");
    }
    declare(first);
    int skipped = banner.contains("skew") ? 1 : 0;
    long row = 1L + skipped;
    long column = 1;
    for (Row line = next(); line != null; line = next()) {
      for (String cell : banner.contains("complex") ? line.cells().subList(0, 1) : line.cells()) {
        if (column > columns - skipped) {
          throw input.error(line.line(), "there are more values than the matrix has room for.");
        }
        if (Numbers.approximate(cell) != 0) {
          link(row, column, cell, line.line());
        }
        if (++row > rows) {
          column++;
          row = isGeneral() ? 1 : column + skipped;
        }
      }
    }
    if (column <= columns - skipped) {
      throw input.error(
          lines.number(),
          "the values end in column %s of %s. The file may be cut short."
              .formatted(column, columns));
    }
  }

  private boolean isGeneral() {
    return !banner.contains("symmetric") && !banner.contains("hermitian");
  }

  private static boolean isSize(Row row, int width) {
    return row.width() == width
        && row.cells().stream().allMatch(cell -> Numbers.natural(cell) >= 0);
  }

  private void declare(Row size) {
    rows = Numbers.natural(size.cell(0));
    columns = Numbers.natural(size.cell(1));
    twoMode = Objects.requireNonNullElse(input.options().links().bipartite(), rows != columns);
    if (!twoMode) {
      draft.numberedNodes(Math.max(rows, columns), size.line());
      return;
    }
    draft.expectNodes(rows + columns, size.line());
    for (long node = 1; node <= rows + columns; node++) {
      input.monitor().checkCancelled();
      draft.sidedNode(node <= rows, Long.toString(node <= rows ? node : node - rows), size.line());
    }
    input.warn(
        "Rows and columns are different kinds of node, so their ids start with 'left:' and 'right:' (see `bipartite`).");
  }

  private long index(Row row, int cell, long size) {
    long index = Numbers.natural(row.cell(cell));
    if (index < 1 || index > size) {
      throw input.error(
          row.line(),
          "%s is not the number of a %s, from 1%s. If the file is a plain list of links, set `format: 'edgelist'`."
              .formatted(
                  Phrases.quote(row.cell(cell)),
                  cell == 0 ? "row" : "column",
                  size < Long.MAX_VALUE ? " to " + size : ""));
    }
    return index;
  }

  private void link(long row, long column, String value, int line) {
    int source = rows > 0 ? (int) row - 1 : draft.node(Long.toString(row), line);
    int target =
        rows > 0
            ? (int) (column - 1 + (twoMode ? rows : 0))
            : draft.node(Long.toString(column), line);
    boolean ignored =
        value.isEmpty()
            || !input.options().links().weighted()
            || (source == target && Numbers.isNumber(value));
    draft.link(source, target, ignored ? 1 : numbers.weight(value, line), line);
  }

  private @Nullable Row next() throws IOException {
    for (String line = lines.nextContent('%'); line != null; line = lines.nextContent('%')) {
      Row row = new Row(lines.number(), Splitter.BLANKS.splitLoosely(line));
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }
}
