package org.fastspread.core.history.read;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What each column of a history holds, from its name and its cells. -1 stands for no column. */
final class HistoryColumns {
  private static final int SAMPLE = 200;
  private static final Set<String> TIME =
      words("time t day days week weeks month months year years period wave when");
  private static final Set<String> DATE = words("date datum fecha data tarehe timestamp datetime");
  private static final Set<String> EVENT =
      words(
          "event finding findings result status state outcome converted unconverted novel original"
              + " positive negative present absent detected established infected adopted prevalence"
              + " frequency share proportion percent resultat resultado ergebnis");
  private static final Set<String> INVERTED = words("unconverted original negative absent");
  private static final Set<String> CONVERTED = words("converted novel positive present");
  private static final Set<String> TESTED = words("tested sampled examined screened analysed");
  private static final Set<String> TOTAL = words("n total samples samplesize trials");
  private static final Set<String> POSITIVE = words("positive positives pos infected converted");
  private static final Set<String> NEGATIVE = words("negative negatives neg uninfected");
  private static final Set<String> RELEASED = words("release released");
  private static final Set<String> ADOPTED = words("adopted adoption toa onset first arrival");
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:(?:time|t|day|week|month|year|period|wave)[ _.]?)?(\\d[\\d.,]*)");
  private static final Pattern LABEL =
      Pattern.compile("(?i)^(?:survey|status|state|result|converted)[ _:]*(?:on |of )?");

  final int id;
  int time = -1;
  int event = -1;
  int released = -1;
  int tested = -1;
  int positive = -1;
  int negative = -1;
  int adopted = -1;

  /** Where there is a column for each survey: the time that heads it. */
  final Map<Integer, String> surveys = new LinkedHashMap<>();

  private final HistorySheet sheet;
  private final HistoryDraft draft;

  HistoryColumns(HistorySheet sheet, HistoryOptions.HistoryColumnKeys given, HistoryDraft draft) {
    this.sheet = sheet;
    this.draft = draft;
    id = given.id() != null ? find("idColumn", given.id()) : idColumn();
    adopted = find("adoptionColumn", given.adoption());
    time = find("timeColumn", given.time());
    event = find("eventColumn", given.event());
    if (adopted >= 0) {
      return;
    }
    if (sheet.header().isEmpty()) {
      byContent();
    } else {
      byName();
    }
  }

  /** Whether a row of a file names columns that a history has. */
  static boolean isHeader(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    long known = filled.stream().map(ColumnNames::key).filter(HistoryColumns::isKnown).count();
    boolean namesPlaces = ColumnNames.id(filled) >= 0 || ColumnNames.name(filled) >= 0;
    return filled.size() > 1 && !filled.get(0).endsWith(":") && (namesPlaces || known > 0);
  }

  /** Words that are also findings, such as positive, do not tell a header from a row. */
  private static boolean isKnown(String key) {
    return FindingWord.of(key) == null
        && (TIME.contains(key)
            || DATE.contains(key)
            || EVENT.contains(key)
            || TESTED.contains(key));
  }

  /** Whether yes in this column means unconverted. */
  boolean isInverted(int column) {
    return has(column, Set.of("not")) || (has(column, INVERTED) && !has(column, CONVERTED));
  }

  boolean holdsDates(int column) {
    return has(column, DATE);
  }

  private void byName() {
    tested = first(c -> has(c, TESTED) && holdsCounts(c));
    positive = first(c -> c != tested && has(c, POSITIVE) && holdsCounts(c) && !isShare(c));
    negative = first(c -> has(c, NEGATIVE) && holdsCounts(c) && !isShare(c));
    tested = tested >= 0 ? tested : first(c -> TOTAL.contains(key(c)) && holdsCounts(c));
    if (event >= 0 || positive < 0 || (tested < 0 && negative < 0)) {
      tested = positive = negative = -1;
    }
    released = first(c -> has(c, RELEASED) && holdsWords(c) && !holdsCounts(c, 2));
    if (time < 0 && event < 0 && positive < 0) {
      adopted = first(c -> has(c, ADOPTED) && isFilled(c) && !holdsWords(c));
      if (adopted >= 0 && first(c -> isTime(c) || surveyTime(c) != null) < 0) {
        return;
      }
      adopted = -1;
    }
    time = time >= 0 ? time : timeColumn();
    if (time < 0 && event < 0) {
      free().filter(c -> surveyTime(c) != null).forEach(c -> surveys.put(c, surveyTime(c)));
    }
    if (event < 0 && surveys.isEmpty()) {
      event = eventColumn();
    }
    if (event < 0 && positive < 0 && released < 0 && surveys.isEmpty()) {
      if (time < 0 || sheet.width() > 2) {
        throw sheet
            .source()
            .error(
                0,
                "no column says what was found or done. The columns are %s. Name the one with yes and no, or with release, novel and original, in `eventColumn`; or one with times of first adoption in `adoptionColumn`."
                    .formatted(Phrases.list(sheet.header())));
      }
      takeTimesAsAdoptions();
    }
  }

  private void byContent() {
    event = event >= 0 ? event : free().filter(this::holdsWords).max().orElse(-1);
    time = time >= 0 ? time : first(this::isFilled);
    if (event < 0 && sheet.width() == 2 && time >= 0) {
      takeTimesAsAdoptions();
    } else if (event < 0 || sheet.width() > 3) {
      event = sheet.width() == 3 ? first(c -> true) : -1;
      if (event < 0) {
        throw sheet
            .source()
            .error(0, "it has no header that says what it holds. Head it id, time, event.");
      }
    }
  }

  private void takeTimesAsAdoptions() {
    draft.warn("Took %s as the times of first adoption.".formatted(sheet.describe(time)));
    adopted = time;
    time = -1;
  }

  /** Dates come first, since a sheet that has both was filled in by its dates. */
  private int timeColumn() {
    int number = first(c -> TIME.contains(key(c)) && isFilled(c));
    int date = only("timeColumn", c -> has(c, DATE) && isFilled(c) && surveyTime(c) == null);
    boolean numeric = number >= 0 && sheet.filled(number).limit(SAMPLE).allMatch(Numbers::isNumber);
    if (date >= 0 && (draft.acceptsDates() || !numeric)) {
      return date;
    }
    return number >= 0
        ? number
        : only(
            "timeColumn",
            c ->
                isFilled(c)
                    && surveyTime(c) == null
                    && (has(c, TIME)
                        || sheet.filled(c).allMatch(cell -> TypedDate.parse(cell) != null)));
  }

  private boolean isTime(int column) {
    return TIME.contains(key(column)) || DATE.contains(key(column));
  }

  private int eventColumn() {
    int exact = first(c -> key(c).equals("event"));
    if (exact >= 0 || positive >= 0) {
      return exact;
    }
    int named = only("eventColumn", c -> has(c, EVENT) && isFilled(c) && holdsWords(c));
    // The column state may as well hold Alabama, so a name alone counts last.
    named = named >= 0 ? named : first(c -> has(c, EVENT) && !key(c).equals("state"));
    if (named >= 0 || released >= 0) {
      return named;
    }
    int worded = only("eventColumn", c -> isFilled(c) && holdsWords(c) && !key(c).equals("round"));
    if (worded >= 0 && sheet.width() > 3) {
      draft.warn(
          "Took %s as the findings. `eventColumn` chooses another column."
              .formatted(sheet.describe(worded)));
    }
    return worded;
  }

  private @Nullable String surveyTime(int column) {
    String name = LABEL.matcher(sheet.name(column)).replaceFirst("");
    Matcher numbered = NUMBERED.matcher(name);
    if (TypedDate.parse(name) != null) {
      return name;
    }
    // "Survey 2" is the second survey, and says nothing of its time.
    return numbered.matches() && name.equals(sheet.name(column)) ? numbered.group(1) : null;
  }

  private int idColumn() {
    int named = ColumnNames.id(sheet.header());
    if (named >= 0 && matches(named) > 0) {
      return named;
    }
    int label = ColumnNames.name(sheet.header());
    int fallback = named >= 0 ? named : label >= 0 ? label : firstFilled();
    return IntStream.range(0, Math.min(sheet.width(), SAMPLE))
        .filter(
            c ->
                c == fallback
                    || has(c, Set.of("id", "code"))
                    || !sheet.filled(c).limit(SAMPLE).allMatch(Numbers::isNumber))
        .filter(c -> !isTime(c) && matches(c) > 0)
        .boxed()
        .max(Comparator.comparingLong(this::matches))
        .orElse(fallback);
  }

  private int firstFilled() {
    return IntStream.range(0, sheet.width())
        .filter(c -> isFilled(c) && !isTime(c) && (sheet.header().isEmpty() || !key(c).isEmpty()))
        .findFirst()
        .orElse(0);
  }

  private long matches(int column) {
    return sheet.rows().stream()
        .limit(SAMPLE)
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty() && draft.places().candidates(cell).size() == 1)
        .count();
  }

  private int find(String key, @Nullable ColumnKey column) {
    if (column == null) {
      return -1;
    }
    int named = ColumnNames.find(sheet.header(), column.text());
    long position = Numbers.natural(column.text());
    if (named < 0 && (position < 1 || position > sheet.width())) {
      throw new InvalidInputException(
          "`%s` is %s, but %s has %s."
              .formatted(
                  key,
                  Phrases.quote(column.text()),
                  sheet.source().name(),
                  sheet.header().isEmpty()
                      ? Phrases.count(sheet.width(), "column") + " and no header"
                      : "the columns " + Phrases.list(sheet.header())));
    }
    return named >= 0 ? named : (int) position - 1;
  }

  private IntStream free() {
    List<Integer> taken = List.of(id, time, event, released, tested, positive, negative);
    return IntStream.range(0, sheet.width()).filter(c -> !taken.contains(c));
  }

  private int first(IntPredicate test) {
    return free().filter(test).findFirst().orElse(-1);
  }

  /** The one column that passes, where a second would make the choice a guess. */
  private int only(String key, IntPredicate test) {
    List<Integer> found = free().filter(test).boxed().toList();
    if (found.size() > 1) {
      throw sheet
          .source()
          .error(
              0,
              "both %s and %s might be meant. Choose one with `%s`."
                  .formatted(sheet.describe(found.get(0)), sheet.describe(found.get(1)), key));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private boolean isFilled(int column) {
    return sheet.filled(column).findAny().isPresent();
  }

  /** Nearly all will do, so that a slip is refused on its line. */
  private boolean holdsWords(int column) {
    List<@Nullable FindingWord> words = sheet.filled(column).map(FindingWord::of).toList();
    boolean numeric =
        sheet.filled(column).anyMatch(c -> FindingWord.of(c) == null && isTimeLike(c));
    return !numeric && 2 * words.stream().filter(Objects::nonNull).count() >= words.size();
  }

  private static boolean isTimeLike(String cell) {
    return Numbers.isNumber(cell) || TypedDate.parse(cell) != null;
  }

  private boolean holdsCounts(int column) {
    return holdsCounts(column, 0);
  }

  private boolean holdsCounts(int column, int atLeast) {
    return sheet.filled(column).anyMatch(cell -> Numbers.approximate(cell) >= atLeast);
  }

  /** Whether the column's numbers are meant out of 100. */
  boolean isPercent(int column) {
    return sheet.name(column).contains("%") || has(column, Set.of("percent", "pct", "percentage"));
  }

  private boolean isShare(int column) {
    return isPercent(column) || has(column, Set.of("share", "proportion", "rate", "fraction"));
  }

  private boolean has(int column, Set<String> words) {
    return ColumnNames.words(sheet.name(column)).stream().anyMatch(words::contains);
  }

  private String key(int column) {
    return ColumnNames.key(sheet.name(column));
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" "));
  }
}
