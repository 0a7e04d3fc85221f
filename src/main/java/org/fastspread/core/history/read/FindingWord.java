package org.fastspread.core.history.read;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.fastspread.core.formats.values.ColumnNames;
import org.jspecify.annotations.Nullable;

/** What people write into the cell for a finding. */
enum FindingWord {
  RELEASE("release released releases releasing introduction introduced seeded lacher liberacion"),
  NOVEL(
      "novel converted positive pos present detected established infected adopted adopter found"
          + " positif positivo positiva positiv"),
  ORIGINAL(
      "original unconverted notconverted negative neg absent notdetected undetected notfound"
          + " notestablished uninfected notinfected notadopted nonadopter notpresent wild wildtype"
          + " negatif negativo negativa negativ"),
  /** An answer to the question that the column's name asks. */
  YES("1 1.0 1,0 1.00 + +ve ✓ ✔ ☑ yes y true t x oui si sim ja ndiyo ndio wahr vrai verdadero"),
  NO("0 0.0 0,0 0.00 -ve ☐ no n false f non nao nein hapana falsch faux falso"),
  /** No beside plus signs, and otherwise no answer. */
  DASH("- – — −"),
  UNKNOWN(
      "? . na nan nd null unknown missing notsurveyed nottested notvisited notdone untested"
          + " nodata pending inconclusive");

  private static final Map<String, FindingWord> BY_SPELLING = new HashMap<>();

  static {
    for (FindingWord word : values()) {
      for (String spelling : word.spellings.split(" ", -1)) {
        BY_SPELLING.put(spelling, word);
      }
    }
  }

  private final String spellings;

  FindingWord(String spellings) {
    this.spellings = spellings;
  }

  /** Null for anything else, such as a count or a share. */
  static @Nullable FindingWord of(String cell) {
    if (cell.isEmpty()) {
      return UNKNOWN;
    }
    FindingWord exact = BY_SPELLING.get(cell.toLowerCase(Locale.ROOT));
    // Without its punctuation, -1 would be yes. And "yes?" is not yes.
    return exact != null || cell.contains("?") || cell.chars().anyMatch(Character::isDigit)
        ? exact
        : BY_SPELLING.get(ColumnNames.key(cell));
  }

  /** Whether the word says that something was done or seen. */
  boolean isAnswer() {
    return this != UNKNOWN && this != DASH;
  }
}
