package org.fastspread.core.text;

import java.util.List;

/**
 * Rounds count from 0 in keys and columns. In words they are first and second, so none is mistaken.
 */
public final class Ordinals {
  private static final List<String> WORDS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");
  private static final List<String> ENDINGS = List.of("th", "st", "nd", "rd");

  private Ordinals() {}

  /** "first" for 0, and "21st" for 20. */
  public static String of(long index) {
    if (index < WORDS.size()) {
      return WORDS.get((int) index);
    }
    long number = index + 1;
    boolean teen = number % 100 / 10 == 1;
    return number + ENDINGS.get(teen || number % 10 > 3 ? 0 : (int) (number % 10));
  }
}
