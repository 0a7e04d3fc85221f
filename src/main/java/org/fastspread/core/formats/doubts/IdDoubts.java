package org.fastspread.core.formats.doubts;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.draft.Reading;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Sightings;
import org.fastspread.core.formats.table.IdColumn;
import org.fastspread.core.formats.values.AttributeText;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Doubt;
import org.fastspread.core.network.DoubtKind;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Remedy;

/** Finds ids that are probably no names, or two spellings of one. They stay as they are. */
public final class IdDoubts {
  private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\p{Z}\\s]++|\\.$");
  private static final Pattern FLOAT_END = Pattern.compile("\\d++\\.0++");

  private static final Pattern NOBODY = Pattern.compile("0|9{2,9}+");

  /** Shorter ids are codes, in which case matters. */
  private static final int SHORTEST_NAME = 3;

  /** Beyond this, ids come from a program and not from a keyboard. */
  private static final int MOST_IDS = 100_000;

  /** A spreadsheet shows longer numbers with an exponent. */
  private static final int LONGEST_SHOWN = 11;

  /** A spreadsheet keeps this many digits of a number. */
  private static final int DIGITS_KEPT = 15;

  /** With more negative ids than this, they are no codes for a missing value. */
  private static final int MOST_CODES = 3;

  private final Input input;
  private final NetworkDraft draft;
  private final List<String> ids;

  private IdDoubts(Input input, NetworkDraft draft) {
    this.input = input;
    this.draft = draft;
    this.ids = draft.ids();
  }

  public static void raise(Input input, NetworkDraft draft, Network network) {
    IdDoubts doubts = new IdDoubts(input, draft);
    doubts.missing();
    doubts.leadingZeros();
    doubts.lostDigits();
    if (draft.ids().size() <= MOST_IDS) {
      doubts.dates();
      doubts.similar();
    }
    if (draft.layout() != Layout.PLACES) {
      doubts.placeholders(network);
    }
  }

  private void missing() {
    Sightings seen = input.warnings().sightings(DoubtKind.MISSING_IDS);
    if (seen.count() == 0) {
      return;
    }
    List<String> marks = seen.examples().stream().filter(mark -> !mark.isEmpty()).toList();
    String text =
        "Left out %s that %s no node%s: %s. The other end is kept."
            .formatted(
                Phrases.count(seen.count(), "end"),
                seen.count() == 1 ? "names" : "name",
                seen.where(input),
                marks.isEmpty() ? "the cell is empty" : "the cell says " + Phrases.list(marks));
    if (input.options().checks().missingValues() != null) {
      input.warn(text);
      return;
    }
    Doubt doubt =
        Doubt.of(
                DoubtKind.MISSING_IDS,
                text
                    + (marks.stream().anyMatch(MissingMarks::isError)
                        ? " A formula has failed there: mend the sheet."
                        : "")
                    + " `missingValues` lists what stands for no value"
                    + (marks.contains("NA")
                        ? "; with `missingValues: ''`, NA is a name, such as Namibia."
                        : "."))
            .at(seen.lines())
            .offer(Remedy.of("They are missing").with("missingValues", String.join(",", marks)));
    for (String name : marks) {
      if (!MissingMarks.isError(name)) {
        doubt =
            doubt.offer(
                Remedy.of(Phrases.quote(name) + " is a name")
                    .with(
                        "missingValues",
                        marks.stream()
                            .filter(mark -> !mark.equals(name))
                            .collect(Collectors.joining(","))));
      }
    }
    input.doubt(doubt);
  }

  private void placeholders(Network network) {
    if (input.options().checks().missingValues() != null) {
      return;
    }
    Sightings seen = new Sightings();
    int links = 0;
    boolean signed = ids.stream().filter(id -> id.startsWith("-")).count() > MOST_CODES;
    for (int node = 0; node < ids.size(); node++) {
      String id = ids.get(node);
      String name = AttributeText.text(draft.attributes().getOrDefault(id, Map.of()).get("name"));
      String mark =
          MissingMarks.mayBePlaceholder(id) || standsForNobody(node)
              ? id
              : draft.layout() == Layout.DECLARED_GRAPH && MissingMarks.isUsual(name) ? name : null;
      int degree =
          mark == null || (signed && id.startsWith("-")) ? 0 : network.degree(network.indexOf(id));
      if (mark != null && degree > 1) {
        seen.add(draft.lineOf(node), mark);
        links += degree;
      }
    }
    if (seen.count() > 0) {
      List<String> marks =
          Stream.concat(
                  seen.examples().stream(),
                  input.warnings().sightings(DoubtKind.MISSING_IDS).examples().stream())
              .filter(mark -> !mark.isEmpty())
              .toList();
      input.doubt(
          Doubt.of(
                  DoubtKind.PLACEHOLDER_IDS,
                  "%s became a node with %s%s, but looks like no real one, and may join nodes that have nothing in common. To leave it out, name it in `missingValues`."
                      .formatted(seen.quoted(), Phrases.count(links, "link"), seen.where(input)))
              .at(seen.lines())
              .offer(Remedy.of("Leave it out").with("missingValues", String.join(",", marks))));
    }
  }

  /**
   * A survey's code for no partner: 0 or 999 names nobody itself, and those who name it name no one
   * else. The root of a tree is like that too, but in a tree no one names several.
   */
  private boolean standsForNobody(int node) {
    String id = ids.get(node);
    if (draft.layout() != Layout.LINK_ROWS || !NOBODY.matcher(id).matches()) {
      return false;
    }
    List<Reading.ReadLink> records = draft.reading().firstRecords();
    Map<Integer, Long> named =
        records.stream()
            .collect(Collectors.groupingBy(Reading.ReadLink::source, Collectors.counting()));
    List<Reading.ReadLink> naming = records.stream().filter(link -> link.target() == node).toList();
    boolean apart =
        id.equals("0")
            ? named.size() < records.size()
            : ids.stream().filter(other -> 2 * Numbers.natural(other) > Numbers.natural(id)).count()
                == 1;
    return apart
        && naming.size() > 2
        && !named.containsKey(node)
        && naming.stream().allMatch(link -> named.getOrDefault(link.source(), 0L) == 1);
  }

  private void leadingZeros() {
    Map<Long, Integer> padded = new HashMap<>();
    for (int node = 0; node < ids.size(); node++) {
      String id = ids.get(node);
      if (id.length() > 1 && id.charAt(0) == '0' && Numbers.natural(id) >= 0) {
        padded.putIfAbsent(Numbers.natural(id), node);
      }
    }
    Sightings seen = new Sightings();
    int digits = 0;
    for (int node = 0; node < ids.size() && !padded.isEmpty(); node++) {
      Integer other = padded.get(Numbers.natural(ids.get(node)));
      if (other != null && other != node) {
        seen.add(
            draft.lineOf(Math.max(node, other)),
            "'%s' and '%s'".formatted(ids.get(other), ids.get(node)));
        digits = Math.max(digits, Math.max(ids.get(other).length(), ids.get(node).length()));
      }
    }
    if (seen.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.LEADING_ZEROS,
                  "Ids that differ only in leading zeros are different nodes: %s, such as %s%s. If a spreadsheet dropped the zeros, `idDigits: %s` restores them."
                      .formatted(
                          Phrases.count(seen.count(), "pair"),
                          seen.examples().stream()
                              .sorted()
                              .limit(5)
                              .collect(Collectors.joining(", ")),
                          seen.where(input),
                          digits))
              .at(seen.lines())
              .offer(Remedy.of("Restore the zeros").with("idDigits", digits)));
    }
  }

  /**
   * Ids written like 4.1002E+14, or long ones that all end in zeros where a spreadsheet cuts them.
   */
  private void lostDigits() {
    Sightings seen = input.warnings().sightings(DoubtKind.DAMAGED_IDS);
    Sightings cut = new Sightings();
    long longIds = 0;
    boolean merged =
        4 * (draft.counts().selfLoops() + draft.counts().repeats()) > draft.reading().records();
    for (int node = 0; node < ids.size(); node++) {
      String id = ids.get(node);
      if (IdColumn.isRounded(id)) {
        seen.add(draft.lineOf(node), id);
      } else if (id.length() > LONGEST_SHOWN && id.chars().allMatch(Character::isDigit)) {
        longIds++;
        int kept = merged && id.endsWith("000000") ? 6 : DIGITS_KEPT;
        if (id.length() > kept && id.chars().skip(kept).allMatch(digit -> digit == '0')) {
          cut.add(draft.lineOf(node), id);
        }
      }
    }
    Sightings found = seen.count() > 0 ? seen : cut.count() == longIds && longIds > 2 ? cut : null;
    if (found != null) {
      input.doubt(
          Doubt.of(
                  DoubtKind.DAMAGED_IDS,
                  "Ids such as %s have lost digits%s, as long numbers do in a spreadsheet, so different nodes may have become one. No key can restore them: export the file again with the ids as text, or choose other columns with `sourceColumn` and `targetColumn`."
                      .formatted(found.quoted(), found.where(input)))
              .at(found.lines()));
    }
  }

  private void dates() {
    Sightings seen = new Sightings();
    for (int node = 0; node < ids.size(); node++) {
      String id = ids.get(node);
      if (!id.isEmpty()
          && Character.isDigit(id.charAt(0))
          && Numbers.natural(id) < 0
          && Numbers.isDate(id)
          && !id.matches("[\\d.]++|\\d\\d?-\\d\\d?-\\d++")) {
        seen.add(draft.lineOf(node), id);
      }
    }
    if (seen.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.DAMAGED_IDS,
                  "Ids such as %s are dates%s. If a spreadsheet made them of codes like 1-2, export the file again with the ids as text. If the column is the wrong one, set `sourceColumn` and `targetColumn`."
                      .formatted(seen.quoted(), seen.where(input)))
              .at(seen.lines()));
    }
  }

  private void similar() {
    Map<String, String> spellings = new HashMap<>();
    Sightings seen = new Sightings();
    for (int node = 0; node < ids.size(); node++) {
      String id = ids.get(node);
      String other =
          id.length() >= SHORTEST_NAME || Numbers.natural(id) >= 0
              ? spellings.putIfAbsent(plain(id), id)
              : null;
      if (other != null) {
        seen.add(draft.lineOf(node), Phrases.list(List.of(other, id)));
      }
    }
    if (seen.count() > 0) {
      input.doubt(
          Doubt.of(
                  DoubtKind.SIMILAR_IDS,
                  "Ids that differ only in case, accents, blanks or their ending are different nodes: %s, such as %s%s. Mend the file, or if they do differ, set `confirm: 'similarIds'`."
                      .formatted(
                          Phrases.count(seen.count(), "pair"),
                          seen.examples().get(0),
                          seen.where(input)))
              .at(seen.lines()));
    }
  }

  private static String plain(String id) {
    if (Numbers.natural(id) >= 0) {
      return id;
    } else if (FLOAT_END.matcher(id).matches()) {
      return id.substring(0, id.indexOf('.'));
    }
    return IGNORED
        .matcher(Normalizer.normalize(id, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
