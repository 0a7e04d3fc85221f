package org.fastspread.core.text;

import java.util.regex.Pattern;

/** Writes the cells of RFC 4180 lines, so that spreadsheets and our readers take text as text. */
public final class CsvCells {
  private static final Pattern FORMULA = Pattern.compile("\\s*+[-+=@＝＋－＠]|[\t\r]");
  private static final Pattern NUMBER = Pattern.compile("[-+]\\d++(\\.\\d++)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[#% ]| $");

  private CsvCells() {}

  /** A spreadsheet would run text that looks like a formula; an apostrophe keeps it text. */
  public static String text(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    String safe = formula ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
