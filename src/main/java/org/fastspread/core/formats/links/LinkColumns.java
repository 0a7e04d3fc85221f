package org.fastspread.core.formats.links;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.WeightChoice;
import org.fastspread.core.formats.input.Format;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of links, from 0.
 *
 * @param weight -1 if every row counts 1
 */
record LinkColumns(int source, int target, int weight) {
  private static final String SET_ENDS = "Set `sourceColumn` and `targetColumn`";
  private static final Pattern KONECT = Pattern.compile("(?m)^(sym|asym|bip) \\w+");

  /** Seconds since 1970 have been above this since 1973. */
  private static final double EARLIEST_TIMESTAMP = 1e8;

  static LinkColumns of(Table table, boolean contacts) {
    LoadOptions.LinkOptions keys = table.input().options().links();
    ColumnNames.Ends ends = ends(table, contacts);
    int weight;
    if (!keys.weighted()) {
      weight = -1;
    } else if (keys.weight() != null) {
      weight = hasDictionaries(table) ? 2 : table.find("weightColumn", keys.weight());
    } else {
      weight = table.hasHeader() ? namedWeight(table, ends) : unnamedWeight(table, ends);
    }
    if (ends.source() == ends.target() || weight == ends.source() || weight == ends.target()) {
      throw table
          .input()
          .keyError(
              "sourceColumn", "must differ from `targetColumn`, and both from `weightColumn`.");
    }
    return new LinkColumns(ends.source(), ends.target(), weight);
  }

  ColumnRole role(int column) {
    if (column == source || column == target) {
      return column == source ? ColumnRole.SOURCE : ColumnRole.TARGET;
    }
    return column == weight ? ColumnRole.WEIGHT : ColumnRole.IGNORED;
  }

  /** Whether the third cell is a Python dictionary, as networkx writes it. */
  static boolean hasDictionaries(Table table) {
    return !table.hasHeader() && table.sample().get(0).cell(2).startsWith("{");
  }

  private static ColumnNames.Ends ends(Table table, boolean contacts) {
    LoadOptions.LinkOptions keys = table.input().options().links();
    ColumnNames.Ends named = ColumnNames.directedEnds(table.header());
    if (keys.source() != null || keys.target() != null) {
      if (named == null && (keys.source() == null || keys.target() == null)) {
        throw table
            .input()
            .keyError(
                keys.source() == null ? "sourceColumn" : "targetColumn",
                "is needed too: give both ends of a link.");
      }
      return new ColumnNames.Ends(
          keys.source() != null
              ? table.find("sourceColumn", keys.source())
              : Objects.requireNonNull(named).source(),
          keys.target() != null
              ? table.find("targetColumn", keys.target())
              : Objects.requireNonNull(named).target(),
          true);
    }
    ColumnNames.Ends ends = named != null ? named : ColumnNames.pairedEnds(table.header());
    if (ends == null) {
      ends = contacts ? new ColumnNames.Ends(1, 2, true) : byPosition(table);
    }
    if (!ends.certain()) {
      String text =
          "Took %s and %s as the ends of each link. `sourceColumn` and `targetColumn` choose others."
              .formatted(table.describe(ends.source()), table.describe(ends.target()));
      if (!table.hasHeader() && ends.target() == 1) {
        table
            .input()
            .doubt(
                Doubt.of(DoubtKind.ENDS, text + " Column 1 may as well number the rows.")
                    .offer(ColumnEvidence.choice(table, 0, 1), ColumnEvidence.choice(table, 1, 2)));
      } else if (ColumnEvidence.othersShareMore(table, ends)) {
        table
            .input()
            .doubt(
                Doubt.of(DoubtKind.ENDS, text + " Other columns have far more values in common.")
                    .offer(ColumnEvidence.choice(table, ends.source(), ends.target()))
                    .offer(ColumnEvidence.likelyEnds(table)));
      } else {
        table.input().warn(text);
      }
    }
    return ends;
  }

  private static ColumnNames.Ends byPosition(Table table) {
    Input input = table.input();
    int line = table.sample().get(0).line();
    int first = table.firstColumn();
    // R and pandas put row numbers first, under an empty name.
    while (table.hasHeader() && first + 2 < table.width() && isRowNumbers(table.name(first))) {
      first++;
    }
    if (table.width() < first + 2) {
      throw input.error(
          line,
          "%s is a single cell, but a link needs two. If something separates them, set `delimiter`."
              .formatted(table.sample().get(0).quoted()));
    }
    if (!table.hasHeader() && ColumnEvidence.startsWithTime(table)) {
      input.warn(
          "The first column looks like the time of a contact, so columns 2 and 3 were taken as the ends of each link. `sourceColumn` and `targetColumn` settle it.");
      return new ColumnNames.Ends(1, 2, true);
    }
    ColumnNames.Ends labelled = EndLabels.findEnds(table, first);
    if (labelled != null) {
      return labelled;
    }
    String doubt = doubt(table, first);
    if (doubt != null) {
      throw input.error(
          line,
          "%s. %s for a list of links, `latitudeColumn` and `longitudeColumn` for places (with `units` if they are projected), or `format`.%s"
              .formatted(
                  doubt,
                  SET_ENDS,
                  table.hasHeader()
                      ? " The columns are " + Phrases.list(table.header()) + "."
                      : ""));
    }
    return new ColumnNames.Ends(
        first, first + 1, !table.hasHeader() && !ColumnEvidence.mayBeShifted(table));
  }

  private static boolean isRowNumbers(String name) {
    return Set.of("", "unnamed0", "index", "row", "edgeid").contains(ColumnNames.key(name));
  }

  /** Why the first two columns may not be the ends of links, if there is a reason. */
  private static @Nullable String doubt(Table table, int first) {
    if (holdsFractions(table, first) || holdsFractions(table, first + 1)) {
      return "the first two columns hold fractions, which are unlikely to be ids";
    }
    if (table.input().options().format() == Format.EDGELIST || isKonect(table)) {
      return null;
    }
    IntSummaryStatistics widths =
        table.sample().stream().mapToInt(row -> row.cells().size()).summaryStatistics();
    if (!table.hasHeader() && widths.getMax() > 3 && widths.getMin() < widths.getMax()) {
      Row odd =
          table.sample().stream()
              .filter(row -> row.cells().size() != table.sample().get(0).cells().size())
              .findFirst()
              .orElseThrow();
      return "this row has %s, but line %s has %s. The file may be an adjacency list (`format: 'adjlist'` or 'metis'), or have names that need quotes"
          .formatted(
              Phrases.count(table.sample().get(0).cells().size(), "cell"),
              odd.line(),
              odd.cells().size());
    }
    if (table.width() - first > 5
        && IntStream.range(first + 1, first + 6).allMatch(table::isNumeric)) {
      return "there are too many columns of numbers for a list of links, and a matrix would be square";
    }
    if (table.sample().size() < 3) {
      return null;
    }
    boolean[] numbers = {isAllNumbers(table, first), isAllNumbers(table, first + 1)};
    if (numbers[0] != numbers[1]
        && new HashSet<>(table.values(numbers[0] ? first : first + 1)).size() > 1
        && table.values(numbers[0] ? first + 1 : first).stream().noneMatch(Numbers::isNumber)) {
      return "one of the first two columns holds numbers and the other names, so they may not be the ends of links";
    }
    if (table.hasHeader()
        && ColumnNames.id(table.header()) == first
        && ColumnEvidence.overlap(table, first, first + 1) == 0) {
      return "this looks like a table of nodes, which has no links and belongs in `nodeTable`";
    }
    return ColumnEvidence.hasLikelierEnds(table, first)
        ? "the third column looks more like an end of the links than one of the first two"
        : null;
  }

  private static boolean isAllNumbers(Table table, int column) {
    return table.values(column).stream()
        .allMatch(cell -> Numbers.isNumber(cell) || MissingMarks.isUsual(cell));
  }

  private static boolean holdsFractions(Table table, int column) {
    List<String> values = table.values(column);
    return isAllNumbers(table, column)
        && 4 * values.stream().filter(cell -> Math.abs(Numbers.approximate(cell) % 1) > 0).count()
            > values.size();
  }

  private static boolean isKonect(Table table) {
    return KONECT.matcher(table.preamble()).find();
  }

  /** The columns beside the ends, without their labels if only those showed where the ends are. */
  private static IntStream others(Table table, ColumnNames.Ends ends) {
    EndLabels labels =
        ends.equals(EndLabels.findEnds(table, table.firstColumn()))
                && ColumnNames.pairedEnds(table.header()) == null
                && ColumnNames.directedEnds(table.header()) == null
            ? EndLabels.of(table, new LinkColumns(ends.source(), ends.target(), -1))
            : null;
    return IntStream.range(0, Math.min(table.width(), Limits.MAX_ATTRIBUTES))
        .filter(c -> c != ends.source() && c != ends.target())
        .filter(c -> labels == null || (c != labels.source() && c != labels.target()));
  }

  private static int namedWeight(Table table, ColumnNames.Ends ends) {
    int[] others = others(table, ends).filter(c -> !isRowNumbers(table.name(c))).toArray();
    List<String> names = Arrays.stream(others).mapToObj(table::name).toList();
    int chosen = WeightChoice.among(table.input(), names, k -> table.isNumeric(others[k]));
    if (chosen < 0) {
      Arrays.stream(others)
          .filter(c -> ColumnNames.isAmount(table.name(c)) && !table.isNumeric(c))
          .findFirst()
          .ifPresent(c -> doubtText(table, c));
    }
    return chosen < 0 ? -1 : others[chosen];
  }

  /** Amounts that are written with their unit, or as ranges, or that a spreadsheet made dates. */
  private static void doubtText(Table table, int column) {
    table.sample().stream()
        .filter(row -> row.cell(column).matches(".*\\d.*") && !Numbers.isNumber(row.cell(column)))
        .findFirst()
        .ifPresent(
            row ->
                table
                    .input()
                    .doubt(
                        Doubt.of(
                                DoubtKind.UNUSED_WEIGHTS,
                                "Every row counts 1, because %s holds text such as %s (%s %s). Make it plain numbers, or set `weighted: false`."
                                    .formatted(
                                        table.describe(column),
                                        Phrases.quote(row.cell(column)),
                                        table.input().unit(),
                                        row.line()))
                            .at(List.of(row.line()))
                            .offer(Remedy.of("Count every row as 1").with("weighted", false))));
  }

  private static int unnamedWeight(Table table, ColumnNames.Ends ends) {
    Input input = table.input();
    int third = table.firstColumn() + 2;
    if (Math.max(ends.source(), ends.target()) >= third) {
      IntStream.range(third, table.width())
          .filter(c -> c != ends.source() && c != ends.target() && table.isNumeric(c))
          .findFirst()
          .ifPresent(
              c ->
                  input.doubt(
                      Doubt.of(
                              DoubtKind.UNUSED_WEIGHTS,
                              "Every row counts 1. To use column %s as the weight, set `weightColumn`."
                                  .formatted(c + 1))
                          .offer(
                              Remedy.of("Weigh by column " + (c + 1)).with("weightColumn", c + 1),
                              Remedy.of("Count every row as 1").with("weighted", false))));
      return -1;
    }
    List<String> values =
        table.values(third).stream().filter(cell -> !WeightChoice.isUnknown(input, cell)).toList();
    if (values.isEmpty() || hasDictionaries(table)) {
      return third;
    }
    boolean text =
        values.size() > 2
            && values.stream().noneMatch(v -> Numbers.isNumber(v) || Numbers.isNotFinite(v));
    boolean times =
        values.stream()
            .mapToDouble(Numbers::approximate)
            .allMatch(v -> v >= EARLIEST_TIMESTAMP && v % 1 == 0 && v < 1e19);
    if (text || times) {
      input.warn(
          "Column %s holds %s, so every row counts 1. `weightColumn` chooses a weight."
              .formatted(third + 1, text ? "text" : "what look like timestamps"));
      return -1;
    }
    if (table.width() > third + 1) {
      input.warn(
          "Took column %s as the weight and ignored those after it. `weightColumn` chooses another."
              .formatted(third + 1));
    }
    return third;
  }
}
