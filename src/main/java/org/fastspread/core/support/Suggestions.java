package org.fastspread.core.support;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name probably meant. */
public final class Suggestions {
  private static final int LONGEST_COMPARED = 64;

  private Suggestions() {}

  /** The nearest known name, if one is near enough to be a slip or a short form. */
  public static Optional<String> nearest(String given, Collection<String> known) {
    if (given.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String typed = given.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name -> isNear(typed, name.toLowerCase(Locale.ROOT)))
        .min(Comparator.comparingInt(name -> remoteness(typed, name)));
  }

  /**
   * The last word of a longer name is nearer than any slip: `seed` is `randomSeed`, not `speed`.
   */
  private static int remoteness(String typed, String name) {
    int lastWord = name.length() - typed.length();
    boolean shortForm =
        lastWord > 0
            && lastWord < name.length()
            && Character.isUpperCase(name.charAt(lastWord))
            && name.substring(lastWord).equalsIgnoreCase(typed);
    return shortForm ? 1 : 2 * distance(typed, name.toLowerCase(Locale.ROOT));
  }

  /** A sentence with a leading space, or nothing where no name is near. */
  public static String didYouMean(String given, Collection<String> known) {
    return nearest(given, known).map(name -> " Did you mean '" + name + "'?").orElse("");
  }

  private static boolean isNear(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    return (shorter >= 3 && (a.contains(b) || b.contains(a)))
        || distance(a, b) <= Math.min(shorter / 2, 3);
  }

  /** The Levenshtein distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
