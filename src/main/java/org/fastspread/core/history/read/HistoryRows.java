package org.fastspread.core.history.read;

import java.util.Set;
import java.util.stream.Stream;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.support.InvalidInputException;

/** Puts the cells of a history's rows into a draft. */
final class HistoryRows {
  private static final Set<String> NEVER = Set.of("never", "none", "no", "notyet", "notadopted");

  private final HistorySheet sheet;
  private final HistoryColumns columns;
  private final HistoryDraft draft;
  private final HistoryTimes times;
  private final boolean dashIsNo;

  HistoryRows(HistorySheet sheet, HistoryColumns columns, HistoryDraft draft, HistoryTimes times) {
    this.sheet = sheet;
    this.columns = columns;
    this.draft = draft;
    this.times = times;
    dashIsNo =
        Stream.concat(Stream.of(columns.event), columns.surveys.keySet().stream())
            .flatMap(sheet::filled)
            .anyMatch("+"::equals);
    Stream.concat(Stream.of(columns.time, columns.adopted), columns.surveys.keySet().stream())
        .filter(column -> column >= 0)
        .forEach(column -> times.checkUnit(sheet.name(column)));
  }

  void read(Row row) {
    if (columns.adopted >= 0) {
      adoption(row);
      return;
    }
    int answers = 0;
    for (var survey : columns.surveys.entrySet()) {
      answers += finding(row, survey.getKey(), survey.getValue(), false) ? 1 : 0;
    }
    String time = row.cell(columns.time);
    boolean dates = columns.time >= 0 && columns.holdsDates(columns.time);
    if (columns.event >= 0 && finding(row, columns.event, time, dates)) {
      answers++;
    } else if (columns.positive >= 0 && counts(row, time, dates)) {
      answers++;
    }
    // The release follows the survey on its row, as in the field.
    if (columns.released >= 0 && isReleased(row)) {
      add(row, time, dates, HistoryEvent.RELEASE);
    } else if (answers == 0 && sheet.source().isList()) {
      throw error(row, "it has no event. Give 'release', 'novel' or 'original'.");
    } else if (answers == 0) {
      draft.tally("Rows without a finding, taken as not surveyed", row.line());
    }
  }

  private void adoption(Row row) {
    String cell = row.cell(columns.adopted);
    FindingWord word = FindingWord.of(cell);
    boolean never =
        (word != null && !word.isAnswer())
            || Numbers.isNotFinite(cell)
            || NEVER.contains(ColumnNames.key(cell));
    draft.adoption(
        row.cell(columns.id),
        never
            ? HistoryTimes.NONE
            : times.read(cell, row.line(), columns.holdsDates(columns.adopted)),
        row.line());
  }

  /** Whether the cell says anything. */
  private boolean finding(Row row, int column, String time, boolean dates) {
    String cell = row.cell(column);
    FindingWord word = FindingWord.of(cell);
    boolean inverted = columns.isInverted(column);
    if (word == null || (columns.isPercent(column) && Numbers.isNumber(cell))) {
      boolean reached =
          draft.reachesThreshold(inverted ? 1 - share(row, column) : share(row, column));
      add(row, time, dates, reached ? HistoryEvent.NOVEL : HistoryEvent.ORIGINAL);
      return true;
    }
    HistoryEvent event =
        switch (word) {
          case RELEASE -> HistoryEvent.RELEASE;
          case NOVEL -> HistoryEvent.NOVEL;
          case ORIGINAL -> HistoryEvent.ORIGINAL;
          case YES -> inverted ? HistoryEvent.ORIGINAL : HistoryEvent.NOVEL;
          case NO -> inverted ? HistoryEvent.NOVEL : HistoryEvent.ORIGINAL;
          case DASH -> dashIsNo ? HistoryEvent.ORIGINAL : null;
          case UNKNOWN -> null;
        };
    if (event != null) {
      add(row, time, dates, event);
    }
    return event != null;
  }

  private double share(Row row, int column) {
    String cell = row.cell(column);
    double number = sheet.numbers().parse(cell, row.line());
    double share = columns.isPercent(column) && !cell.endsWith("%") ? number / 100 : number;
    if (share >= 0 && share <= 1) {
      return share;
    }
    throw error(
        row,
        "%s in %s is not a finding. Write %s."
            .formatted(
                Phrases.quote(cell),
                sheet.describe(column),
                Double.isNaN(number)
                    ? "yes or no, or release, novel or original; or leave it empty if the place was not surveyed"
                    : "1 or 0, or a share such as 0.4 or 40%; counts need the columns tested and positive"));
  }

  private boolean counts(Row row, String time, boolean dates) {
    double positive = count(row, columns.positive);
    double tested =
        columns.tested >= 0 ? count(row, columns.tested) : positive + count(row, columns.negative);
    if (positive > tested) {
      throw error(
          row,
          "%s are positive, of only %s tested."
              .formatted(row.cell(columns.positive), row.cell(columns.tested)));
    } else if (Double.isNaN(positive) != Double.isNaN(tested) && tested != 0) {
      throw error(row, "one of its two counts is missing. Give both, or neither.");
    } else if (!(tested > 0)) {
      return false;
    }
    draft.counts(row.cell(columns.id), time(row, time, dates), tested, positive, row.line());
    return true;
  }

  /** NaN where the cell gives none. */
  private double count(Row row, int column) {
    String cell = row.cell(column);
    FindingWord word = FindingWord.of(cell);
    if (word != null && !word.isAnswer()) {
      return Double.NaN;
    }
    double count = sheet.numbers().parse(cell, row.line());
    if (!(count >= 0) || count != Math.rint(count) || Double.isInfinite(count)) {
      throw error(
          row, "%s in %s is not a count.".formatted(Phrases.quote(cell), sheet.describe(column)));
    }
    return count;
  }

  private boolean isReleased(Row row) {
    String cell = row.cell(columns.released);
    FindingWord word = FindingWord.of(cell);
    if (word == null || word == FindingWord.NOVEL || word == FindingWord.ORIGINAL) {
      throw error(
          row,
          "%s in %s is neither yes nor no."
              .formatted(Phrases.quote(cell), sheet.describe(columns.released)));
    }
    return word == FindingWord.YES || word == FindingWord.RELEASE;
  }

  private void add(Row row, String time, boolean dates, HistoryEvent event) {
    draft.event(row.cell(columns.id), time(row, time, dates), event, row.line());
  }

  private HistoryTimes.Moment time(Row row, String cell, boolean dates) {
    if (columns.time < 0 && columns.surveys.isEmpty()) {
      return times.undated();
    } else if (cell.isEmpty()) {
      throw error(row, "it has no time. Give a number or a date.");
    }
    return times.read(cell, row.line(), dates);
  }

  private InvalidInputException error(Row row, String cause) {
    return sheet.source().error(row.line(), cause);
  }
}
