package org.fastspread.core.formats.links;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.jspecify.annotations.Nullable;

/**
 * The two columns that describe the ends of a link a second time, as labels do codes.
 *
 * @param source the column beside that of the source, from 0
 */
record EndLabels(int source, int target) {
  private static final int MOST_COLUMNS = 20;
  private static final Set<String> LABEL_WORDS =
      Set.of("name", "label", "nm", "nom", "nombre", "description");

  /** The ends of a table that starts with a code and its label, and has another such pair later. */
  static ColumnNames.@Nullable Ends findEnds(Table table, int first) {
    if (table.width() < first + 4
        || table.sample().size() < 3
        || ColumnEvidence.overlap(table, first, first + 1) > 0) {
      return null;
    }
    int code =
        determines(table, first, first + 1) ? 0 : determines(table, first + 1, first) ? 1 : -1;
    for (int c = first + 2; code >= 0 && c + 1 < Math.min(table.width(), MOST_COLUMNS); c++) {
      if (ColumnEvidence.overlap(table, first, c) > 0
          && ColumnEvidence.overlap(table, first + 1, c + 1) > 0
          && determines(table, c + code, c + 1 - code)
          && !table.isNumeric(first + 1 - code)) {
        return new ColumnNames.Ends(first + code, c + code, false);
      }
    }
    return null;
  }

  /** The columns that give each end its name, if there are such. */
  static @Nullable EndLabels of(Table table, LinkColumns ends) {
    return beside(table, ends)
        .filter(
            pair ->
                !table.isNumeric(pair.source)
                    && determines(table, ends.source(), pair.source)
                    && determines(table, ends.target(), pair.target))
        .filter(
            pair ->
                ColumnNames.words(table.name(pair.source)).stream().anyMatch(LABEL_WORDS::contains)
                    || (determines(table, pair.source, ends.source())
                        && ColumnEvidence.overlap(table, pair.source, pair.target) > 0))
        .findFirst()
        .orElse(null);
  }

  /** Doubts ends that are names, if the codes beside them show that a name is used twice. */
  static void doubtSharedNames(Table table, LinkColumns ends) {
    beside(table, ends)
        .filter(
            pair ->
                ColumnNames.words(table.name(pair.source)).stream()
                    .anyMatch(word -> word.matches("code|id|pcode|fips|cd")))
        .filter(
            pair ->
                determines(table, pair.source, ends.source())
                    && determines(table, pair.target, ends.target())
                    && ColumnEvidence.overlap(table, pair.source, pair.target) > 0)
        .findFirst()
        .ifPresent(pair -> pair.doubt(table, ends));
  }

  private void doubt(Table table, LinkColumns ends) {
    Map<String, String> codes = new HashMap<>();
    Sightings seen = new Sightings();
    for (Row row : table.sample()) {
      for (int[] pair : new int[][] {{ends.source(), source}, {ends.target(), target}}) {
        if (!codes
            .computeIfAbsent(row.cell(pair[0]), unused -> row.cell(pair[1]))
            .equals(row.cell(pair[1]))) {
          seen.add(row.line(), row.cell(pair[0]));
        }
      }
    }
    if (seen.count() > 0) {
      table
          .input()
          .doubt(
              Doubt.of(
                      DoubtKind.ENDS,
                      "%s has several codes in %s%s, but became one node. To keep them apart, choose the codes with `sourceColumn` and `targetColumn`."
                          .formatted(
                              seen.quoted(), table.describe(source), seen.where(table.input())))
                  .at(seen.lines())
                  .offer(ColumnEvidence.choice(table, source, target)));
    }
  }

  private static Stream<EndLabels> beside(Table table, LinkColumns ends) {
    return IntStream.of(1, -1, 2, -2)
        .mapToObj(step -> new EndLabels(ends.source() + step, ends.target() + step))
        .filter(
            pair ->
                IntStream.of(pair.source, pair.target)
                    .allMatch(
                        c -> c >= 0 && c < table.width() && ends.role(c) == ColumnRole.IGNORED));
  }

  /** Whether rows that agree in one column always agree in the other. */
  private static boolean determines(Table table, int given, int other) {
    Map<String, String> values = new HashMap<>();
    return table.sample().stream()
        .allMatch(
            row ->
                values
                    .computeIfAbsent(row.cell(given), unused -> row.cell(other))
                    .equals(row.cell(other)));
  }
}
