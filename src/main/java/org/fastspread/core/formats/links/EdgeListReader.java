package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.WeightChoice;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.IdColumn;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.Numbers;
import org.jspecify.annotations.Nullable;

/** A table with a link in each row: SNAP, KONECT, Network Repository, Gephi, contact lists. */
public final class EdgeListReader {
  private static final Pattern TWO_MODE = Pattern.compile("(?m)^bip\\b");
  private static final Pattern ANNOUNCED =
      Pattern.compile(
          "(?m)^Nodes: \\d+ Edges: (\\d{1,18})|^(?:sym|asym|bip) \\w+\\n(\\d{1,18}) \\d+ \\d+");

  /** Below this, a first row that matches the size of the list may do so by chance. */
  private static final int ROWS_TO_TRUST_A_SIZE_LINE = 20;

  private final Table table;
  private final Input input;
  private final NetworkDraft draft;
  private final LinkColumns columns;
  private final IdColumn sources;
  private final IdColumn targets;
  private final Numbers numbers;
  private final boolean twoMode;
  private final @Nullable Pattern dictionaryEntry;
  private long rows;
  private long weighted;

  private EdgeListReader(Table table, NetworkDraft draft, LinkColumns columns) {
    this.table = table;
    this.input = table.input();
    this.draft = draft;
    draft.setLayout(Layout.LINK_ROWS);
    this.columns = columns;
    table.report(draft, columns::role);
    sources = new IdColumn(table, columns.source());
    targets = new IdColumn(table, columns.target());
    LoadOptions.LinkOptions keys = input.options().links();
    twoMode =
        keys.bipartite() != null ? keys.bipartite() : TWO_MODE.matcher(table.preamble()).find();
    String name = keys.weight() instanceof ColumnKey.Named named ? named.name() : "weight";
    dictionaryEntry =
        LinkColumns.hasDictionaries(table)
            ? Pattern.compile(
                "(?i)['\"]" + Pattern.quote(name) + "['\"]: *(?:np\\.\\w+\\()?['\"]?([^,})'\"]*)")
            : null;
    numbers = table.numbers(table.values(columns.weight()).stream());
  }

  public static void read(Table table, NetworkDraft draft) throws IOException {
    new EdgeListReader(table, draft, LinkColumns.of(table, false)).readRows();
  }

  /** Rows that start with a time. */
  public static void readContacts(Table table, NetworkDraft draft) throws IOException {
    new EdgeListReader(table, draft, LinkColumns.of(table, true)).readRows();
  }

  private void readRows() throws IOException {
    table.warnOfDoubtfulHeader();
    Row first = table.sample().get(0);
    boolean mayBeSize = mayBeSizeLine(first);
    table.forEach(
        row -> {
          if (!mayBeSize || row.line() != first.line()) {
            add(row);
          }
        });
    if (mayBeSize && !skipsAsSizeLine(first)) {
      add(first);
    }
    if (weighted > 0 || (columns.weight() >= 0 && columns.weight() < table.width())) {
      WeightChoice.warnOfMissing(input, rows - weighted, rows);
    }
    if (twoMode) {
      input.warn(
          "The two ends of a link are different kinds of node, so their ids start with 'left:' and 'right:' (see `bipartite`).");
    }
    Matcher announced = ANNOUNCED.matcher(table.preamble());
    if (announced.find()) {
      long count = Long.parseLong(announced.group(announced.group(1) != null ? 1 : 2));
      if (rows < count) {
        input.warn(
            "The file announces %s but holds %s. It may be cut short."
                .formatted(Phrases.count(count, "link"), Phrases.number(rows)));
      }
    }
  }

  private void add(Row row) {
    if (table.hasHeader() || row.width() > 3) {
      table.checkWidth(row);
    }
    String source = sources.of(row);
    String target = targets.of(row);
    String cell = row.cell(columns.weight());
    if (dictionaryEntry != null && cell.startsWith("{")) {
      Matcher entry = dictionaryEntry.matcher(cell);
      cell = entry.find() ? entry.group(1) : "";
    }
    boolean missing = Numbers.isMissing(cell);
    int line = row.line();
    double weight = missing ? 1 : numbers.weight(cell, line);
    draft.link(
        twoMode ? draft.sidedNode(true, source, line) : draft.node(source, line),
        twoMode ? draft.sidedNode(false, target, line) : draft.node(target, line),
        weight,
        line);
    rows++;
    weighted += missing ? 0 : 1;
  }

  /** "nodes links", or Matrix Market's "nodes nodes links" in a file that lost its banner. */
  private boolean mayBeSizeLine(Row first) {
    return !table.hasHeader()
        && input.options().dialect().header() == null
        && first.cells().stream().allMatch(cell -> Numbers.natural(cell) > 0)
        && (first.width() == 2 || (first.width() == 3 && first.cell(0).equals(first.cell(1))));
  }

  private boolean skipsAsSizeLine(Row first) {
    long nodes = Numbers.natural(first.cell(0));
    if (Numbers.natural(first.cell(first.width() - 1)) != rows || nodes < draft.ids().size()) {
      return false;
    }
    boolean skip =
        rows >= ROWS_TO_TRUST_A_SIZE_LINE || first.width() != table.sample().get(1).width();
    input.warn(
        input.place(first.line())
            + first.quoted()
            + (skip
                ? " was taken for the numbers of nodes and links. If it is a link, set `header: false`."
                : " was taken for a link. If it gives the numbers of nodes and links, set `skipLines`."));
    return skip;
  }
}
