package org.fastspread.core.formats.draft;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.values.Numbers;

/** Finds ids that are probably two spellings of one name. They stay different nodes. */
final class SimilarIds {
  private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\p{Z}\\s]++|\\.$");

  /** Shorter ids are codes, in which case matters. */
  private static final int SHORTEST_NAME = 3;

  /** Beyond this, ids come from a program and not from a keyboard. */
  private static final int MOST_IDS = 100_000;

  private SimilarIds() {}

  static Optional<String> warning(List<String> ids) {
    Map<String, String> seen = new HashMap<>();
    List<String> example = List.of();
    int count = 0;
    for (String id : ids.size() <= MOST_IDS ? ids : List.<String>of()) {
      if (id.length() >= SHORTEST_NAME && Numbers.natural(id) < 0) {
        String key =
            IGNORED
                .matcher(Normalizer.normalize(id, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        String other = seen.putIfAbsent(key, id);
        if (other != null && count++ == 0) {
          example = List.of(other, id);
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "Ids that differ only in case, accents, blanks or a final full stop are different nodes: %s, such as %s."
                .formatted(Phrases.count(count, "pair"), Phrases.list(example)));
  }
}
