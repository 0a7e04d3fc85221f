package org.fastspread.core.formats.values;

import java.util.Set;
import java.util.regex.Pattern;
import org.fastspread.core.formats.input.LoadOptions;

/** What programs and people write where there is no value. */
public final class MissingMarks {
  private static final Set<String> MISSING =
      Set.of(
          "NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N", "(blank)", "-",
          "--", "–", "?");

  /** The results of failed formulas, in the languages of Excel and LibreOffice. */
  private static final Pattern ERROR =
      Pattern.compile(
          "#(?:\\p{Lu}/\\p{Lu}|NV|YOK|HIÁNYZIK|NENÍ_K_DISPOZICI|[¡¿]?[\\p{Lu}/0]{3,12}[!?])|Err:\\d{3}");

  /** Could as well be real names or codes. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)n\\.?/?a\\.?|none|null|nil|nobody|no one|unknown|missing|undefined|not (?:known|stated|applicable|available)|\\.++|\\?++|-9++|-[1-9]|does not apply|(?:grand )?total");

  private MissingMarks() {}

  /**
   * Whether the text is one of the user's `missingValues`, or without that key one of the usual.
   */
  public static boolean contains(LoadOptions options, String text) {
    Set<String> given = options.checks().missingValues();
    return given != null ? given.contains(text) : isUsual(text);
  }

  public static boolean isUsual(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && (MISSING.contains(text) || isError(text));
  }

  public static boolean isError(String text) {
    return (text.startsWith("#") || text.startsWith("Err:")) && ERROR.matcher(text).matches();
  }

  public static boolean mayBePlaceholder(String text) {
    return text.length() < 20
        && Numbers.natural(text) < 0
        && (isUsual(text) || PLACEHOLDER.matcher(text).matches());
  }
}
