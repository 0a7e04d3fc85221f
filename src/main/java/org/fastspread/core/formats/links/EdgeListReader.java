package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.WeightChoice;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.table.IdColumn;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;
import org.jspecify.annotations.Nullable;

/** A table with a link in each row: SNAP, KONECT, Network Repository, Gephi, contact lists. */
public final class EdgeListReader {
  private static final Pattern TWO_MODE = Pattern.compile("(?m)^bip\\b");
  private static final Pattern ANNOUNCED =
      Pattern.compile(
          "(?m)^Nodes: \\d+ Edges: (\\d{1,18})|^(?:sym|asym|bip) \\w+\\n(\\d{1,18}) \\d+ \\d+");

  /** Below this, a first row that matches the size of the list may do so by chance. */
  private static final int ROWS_TO_TRUST_A_SIZE_LINE = 20;

  private static final int LARGE_ID = 10_000;

  private final Table table;
  private final Input input;
  private final NetworkDraft draft;
  private final LinkColumns columns;
  private final IdColumn sources;
  private final IdColumn targets;
  private final Numbers numbers;
  private final boolean twoMode;
  private final @Nullable Pattern dictionaryEntry;
  private final @Nullable EndLabels labels;
  private final Sightings unweighted = new Sightings();
  private final BitSet sourceNodes = new BitSet();
  private final BitSet targetNodes = new BitSet();
  private long rows;

  private EdgeListReader(Table table, NetworkDraft draft, LinkColumns columns) {
    this.table = table;
    this.input = table.input();
    this.draft = draft;
    draft.setLayout(Layout.LINK_ROWS);
    this.columns = columns;
    labels = EndLabels.of(table, columns);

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

  private ColumnRole role(int column) {
    return labels != null && (column == labels.source() || column == labels.target())
        ? ColumnRole.NAME
        : columns.role(column);
  }

  private void readRows() throws IOException {
    table.warnOfDoubtfulHeader();
    table.report(draft, this::role);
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
    if (unweighted.count() < rows || (columns.weight() >= 0 && columns.weight() < table.width())) {
      boolean omitted =
          dictionaryEntry != null
              || (!table.hasHeader()
                  && table.sample().stream()
                      .anyMatch(row -> row.cells().size() <= columns.weight()));
      WeightChoice.reportMissing(input, unweighted, rows, omitted);
    }
    int type = ColumnNames.find(table.header(), "type");
    if (type >= 0
        && table.isComplete()
        && table.sample().stream().allMatch(row -> row.cell(type).equalsIgnoreCase("undirected"))) {
      draft.setUndirected();
    }
    doubtEnds();
    if (twoMode) {
      input.warn(
          "The two ends of a link are different kinds of node, so their ids start with 'left:' and 'right:' (see `bipartite`).");
    }
    Matcher announced = ANNOUNCED.matcher(table.preamble());
    if (announced.find()) {
      long count = Long.parseLong(announced.group(announced.group(1) != null ? 1 : 2));
      if (rows < count) {
        input.doubt(
            Doubt.of(
                DoubtKind.CUT_SHORT,
                "The file announces %s but holds %s. It may be cut short. Fetch it again, or if it is whole, set `confirm: 'cutShort'`."
                    .formatted(Phrases.count(count, "link"), Phrases.number(rows))));
      }
    }
  }

  private void doubtEnds() {
    LoadOptions.LinkOptions keys = input.options().links();
    if (keys.source() == null) {
      EndLabels.doubtSharedNames(table, columns);
      if (input.options().format() == null
          && columns.target() == columns.source() + 1
          && ColumnEvidence.mayNameSeveral(table, columns.source())) {
        input.doubt(
            Doubt.of(
                    DoubtKind.LAYOUT,
                    "Each row was read as one link, but %s holds ids too. If each row names several others, set `format: 'nominations'`."
                        .formatted(table.describe(columns.target() + 1)))
                .offer(
                    Remedy.of("Each row names several others").with("format", "nominations"),
                    Remedy.of("Each row is one link").with("format", "edgelist")));
      }
    }
    if (twoMode
        || keys.bipartite() != null
        || rows < 3
        || sourceNodes.intersects(targetNodes)
        || Math.min(sourceNodes.cardinality(), targetNodes.cardinality()) < 2) {
      return;
    }
    Row first = table.sample().get(0);
    input.doubt(
        Doubt.of(
                DoubtKind.NO_SHARED_IDS,
                "No id occurs at both ends: %s holds ids like %s, and %s ids like %s (%s %s). If these are not the ends of the links, set `sourceColumn` and `targetColumn`, or `format`. If they are two kinds of node, set `bipartite: true`.%s"
                    .formatted(
                        table.describe(columns.source()),
                        Phrases.quote(first.cell(columns.source())),
                        table.describe(columns.target()),
                        Phrases.quote(first.cell(columns.target())),
                        input.unit(),
                        first.line(),
                        Numbers.approximate(first.cell(columns.target())) > LARGE_ID
                            ? " If they are projected coordinates, set `latitudeColumn`, `longitudeColumn` and `units`."
                            : ""))
            .at(List.of(first.line()))
            .offer(ColumnEvidence.likelyEnds(table))
            .offer(
                Remedy.of("They are two kinds of node").with("bipartite", true),
                Remedy.of("They are one kind, as read").with("bipartite", false)));
  }

  private void add(Row row) {
    if (table.hasHeader() || row.width() > 3) {
      table.checkWidth(row);
    }
    String source = sources.of(row);
    String target = namesNobody(row) ? "" : targets.of(row);
    String cell = row.cell(columns.weight());
    if (dictionaryEntry != null && cell.startsWith("{")) {
      Matcher entry = dictionaryEntry.matcher(cell);
      cell = entry.find() ? entry.group(1) : "";
    }
    boolean missing = cell.isEmpty() || WeightChoice.isUnknown(input, cell);
    int line = row.line();
    boolean linkless =
        target.isEmpty()
            || MissingMarks.contains(input.options(), target)
            || MissingMarks.contains(input.options(), source);
    double weight =
        linkless
            ? 0
            : missing ? WeightChoice.inPlaceOf(input, !cell.isEmpty()) : numbers.weight(cell, line);
    int from = end(source, true, row);
    int to = end(target, false, row);
    if (!missing || weight > 0) {
      draft.link(from, to, weight, line);
    }
    rows++;
    if (missing && (!linkless || columns.weight() < 0 || columns.weight() >= table.width())) {
      unweighted.add(line, cell);
    }
  }

  /** An empty cell for the partner, in a row that gives no weight either. */
  private boolean namesNobody(Row row) {
    return columns.target() < row.cells().size()
        && row.cell(columns.target()).isEmpty()
        && (Numbers.isMissing(row.cell(columns.weight())) || row.cell(columns.weight()).equals("0"))
        && !input.options().dialect().skipInvalidRows();
  }

  private int end(String id, boolean isSource, Row row) {
    int node = twoMode ? draft.sidedNode(isSource, id, row.line()) : draft.end(id, row.line());
    if (node != NetworkDraft.MISSING) {
      String name =
          labels == null || sourceNodes.get(node) || targetNodes.get(node)
              ? ""
              : row.cell(isSource ? labels.source() : labels.target());
      if (!name.isEmpty()) {
        draft.attribute(node, "name", new Attribute.Text(name), row.line());
      }
      (isSource ? sourceNodes : targetNodes).set(node);
    }
    return node;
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
