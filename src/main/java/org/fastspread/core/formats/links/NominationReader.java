package org.fastspread.core.formats.links;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.table.IdColumn;
import org.fastspread.core.formats.table.NodeRows;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.DoubtKind;

/** A survey: in each row a respondent, and those whom they named, in several columns or in one. */
public final class NominationReader {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*+[;|,]\\s*+");
  private static final Pattern NAMING =
      Pattern.compile(
          "(?:friend|net|alter|nom|nominee|nomination|contact|choice|partner|neighbou?r|advis[eo]r|tie|peer|named|to|target)s?|advice");
  private static final Pattern NOBODY =
      Pattern.compile("(?i)0|-\\d++|9{2,}|\\.|none|nobody|no one");

  /** Two columns of such a name are the ends of links that have ids of their own. */
  private static final Pattern END =
      Pattern.compile(
          "(?:node|vertex|v|end|person|user|actor|place|site|village|town|city|station)?(?: ?id)?");

  private static final Set<String> RESPONDENT =
      Set.of("ego", "egoid", "respondent", "respondentid");

  private final Table table;
  private final int respondent;
  private final Set<String> respondents;
  private final int[] naming;

  private NominationReader(Table table, boolean asked) {
    this.table = table;
    ColumnKey given = table.input().options().links().source();
    respondent = given != null ? table.find("sourceColumn", given) : respondentColumn(table);
    IdColumn ids = new IdColumn(table, respondent);
    respondents =
        table.sample().stream()
            .filter(row -> !row.cell(respondent).isEmpty())
            .map(ids::of)
            .collect(Collectors.toSet());
    int[] series = namingColumns();
    int[] named = series.length > 0 ? series : columnsOfNames();
    naming =
        named.length > 0 || !asked
            ? named
            : others().filter(c -> !table.hasHeader() || share(IntStream.of(c)) >= 0.2).toArray();
  }

  public static boolean recognises(Table table) {
    if (!table.hasHeader() || table.width() > Limits.MAX_ATTRIBUTES || table.sample().size() < 2) {
      return false;
    }
    List<String> ids = table.values(respondentColumn(table));
    return new HashSet<>(ids).size() == ids.size()
        && new NominationReader(table, false).naming.length > 0;
  }

  public static void read(Table table, NetworkDraft draft) throws IOException {
    draft.setLayout(Layout.NOMINATIONS);
    new NominationReader(table, true).link(draft);
  }

  private static int respondentColumn(Table table) {
    int first =
        table.firstColumn()
            + (table.hasHeader() && table.name(table.firstColumn()).isEmpty() ? 1 : 0);
    return IntStream.of(
            ColumnNames.first(table.header(), name -> RESPONDENT.contains(ColumnNames.key(name))),
            ColumnNames.id(table.header()),
            first)
        .filter(column -> column >= 0)
        .findFirst()
        .orElseThrow();
  }

  private IntStream others() {
    return IntStream.range(0, Math.min(table.width(), Limits.MAX_ATTRIBUTES))
        .filter(c -> c != respondent);
  }

  /** Columns whose names differ only in a number or a rank, and which mostly hold respondents. */
  private int[] namingColumns() {
    Map<String, List<Integer>> series =
        others().boxed().collect(Collectors.groupingBy(c -> stem(table.name(c))));
    series.remove(stem(table.name(respondent)));
    series.remove("");
    series.entrySet().removeIf(entry -> !names(entry.getKey(), entry.getValue()));
    // Beside friend1 and friend2, closeness1 and closeness2 hold ratings that only look like ids.
    if (series.keySet().stream().anyMatch(NominationReader::isWorded)) {
      series.keySet().removeIf(stem -> !isWorded(stem));
    }
    return series.values().stream()
        .flatMap(List::stream)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** Under whole questions, the answers show it: names of other respondents, with gaps. */
  private int[] columnsOfNames() {
    if (!table.hasHeader() || respondents.stream().anyMatch(Numbers::isNumber)) {
      return new int[0];
    }
    List<Integer> columns =
        others()
            .filter(c -> share(IntStream.of(c)) >= 0.6)
            .filter(
                c ->
                    table.sample().stream()
                        .noneMatch(row -> row.cell(c).equals(row.cell(respondent))))
            .boxed()
            .toList();
    return columns.size() > 1 && names("answer", columns)
        ? columns.stream().mapToInt(Integer::intValue).toArray()
        : new int[0];
  }

  private static boolean isWorded(String stem) {
    return Stream.of(stem.split(" ")).anyMatch(word -> NAMING.matcher(word).matches());
  }

  private boolean names(String stem, List<Integer> columns) {
    boolean worded = isWorded(stem);
    List<List<String>> rows =
        table.sample().stream()
            .map(row -> nominees(row, columns.stream().mapToInt(Integer::intValue)))
            .toList();
    boolean several = columns.size() > 1 || rows.stream().anyMatch(row -> row.size() > 1);
    boolean gaps =
        table.sample().stream()
            .anyMatch(
                row ->
                    columns.stream()
                        .map(row::cell)
                        .anyMatch(cell -> cell.isEmpty() || MissingMarks.isUsual(cell)));
    boolean twoEnds =
        columns.size() == 2
            && (table.header().stream().anyMatch(ColumnNames::isWeight)
                || END.matcher(stem).matches()
                || (!gaps && (!worded || stem.matches("partner|contact|tie"))));
    // Ratings and counts repeat within a row.
    boolean distinct =
        10 * rows.stream().filter(row -> new HashSet<>(row).size() < row.size()).count()
            <= rows.size();
    return several
        && distinct
        && !twoEnds
        && (worded || columns.size() > 1)
        && share(columns.stream().mapToInt(Integer::intValue)) >= (worded ? 0.2 : 0.6);
  }

  /** The share of those named in these columns who are respondents. */
  private double share(IntStream columns) {
    int[] those = columns.toArray();
    List<String> named =
        table.sample().stream()
            .flatMap(row -> nominees(row, IntStream.of(those)).stream())
            .toList();
    return named.isEmpty()
        ? 0
        : (double) named.stream().filter(respondents::contains).count() / named.size();
  }

  private static String stem(String name) {
    List<String> words =
        ColumnNames.words(name).stream()
            .filter(
                word ->
                    !word.matches(
                        "\\d++(st|nd|rd|th|[a-j])?|[a-j]|first|second|third|fourth|fifth|best|one|two|three|four|five"))
            .toList();
    return words.isEmpty() && name.matches("(?i).*(st|nd|rd|th)")
        ? "rank"
        : String.join(" ", words);
  }

  private List<String> nominees(Row row, IntStream columns) {
    return columns
        .mapToObj(row::cell)
        .flatMap(
            cell ->
                respondents.contains(cell) ? Stream.of(cell) : BETWEEN_NAMES.splitAsStream(cell))
        .map(
            id ->
                id.endsWith(".0") && !respondents.contains(id)
                    ? id.substring(0, id.length() - 2)
                    : id)
        .filter(id -> !isNobody(id))
        .toList();
  }

  private boolean isNobody(String id) {
    LoadOptions options = table.input().options();
    return id.isEmpty()
        || (!respondents.contains(id)
            && (MissingMarks.contains(options, id)
                || (options.checks().missingValues() == null
                    && table.isComplete()
                    && NOBODY.matcher(id).matches())));
  }

  private void link(NetworkDraft draft) throws IOException {
    Input input = table.input();
    if (naming.length == 0) {
      throw input.error(
          "no column names any of the respondents in %s. Choose their column with `sourceColumn`."
              .formatted(table.describe(respondent)));
    }
    NodeRows rows = new NodeRows(table, draft, false);
    List<String> ids = rows.ids(respondent, "sourceColumn");
    respondents.addAll(ids);
    int[] nodes =
        IntStream.range(0, ids.size())
            .map(i -> draft.node(ids.get(i), rows.rows().get(i).line()))
            .toArray();
    IntPredicate isNaming = c -> Arrays.binarySearch(naming, c) >= 0;
    rows.describe(nodes, respondent, isNaming);
    table.report(
        draft,
        c ->
            c == respondent
                ? ColumnRole.SOURCE
                : isNaming.test(c) ? ColumnRole.TARGET : rows.role(c));
    Sightings blanks = new Sightings();
    for (int i = 0; i < nodes.length; i++) {
      Row row = rows.rows().get(i);
      for (String id : nominees(row, IntStream.of(naming))) {
        draft.link(nodes[i], draft.node(id, row.line()), 1, row.line());
      }
      IntStream.of(naming)
          .mapToObj(row::cell)
          .filter(cell -> !cell.isEmpty() && isNobody(cell))
          .forEach(
              cell ->
                  (MissingMarks.isError(cell)
                          ? input.warnings().sightings(DoubtKind.MISSING_IDS)
                          : blanks)
                      .add(row.line(), cell));
    }
    input.warn(
        "Read a survey, in which each of %s names others in %s. For a list of links, set `sourceColumn` and `targetColumn`."
            .formatted(
                table.describe(respondent),
                IntStream.of(naming)
                    .limit(12)
                    .mapToObj(table::describe)
                    .collect(Collectors.joining(", "))));
    if (blanks.count() > 0) {
      input.warn(
          "Took %s for nobody, in %s (see `missingValues`)."
              .formatted(blanks.quoted(), Phrases.count(blanks.count(), "cell")));
    }
    if (draft.ids().size() > nodes.length) {
      input.warn(
          "Added %s who were named but have no row, such as %s."
              .formatted(
                  Phrases.count(draft.ids().size() - nodes.length, "node"),
                  Phrases.quote(draft.ids().get(nodes.length))));
    }
  }
}
