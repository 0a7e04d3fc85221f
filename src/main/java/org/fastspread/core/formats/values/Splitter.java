package org.fastspread.core.formats.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fastspread.core.formats.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Splits a line into trimmed cells. This is the hot loop of loading, and it takes what CSV
 * libraries refuse: runs of blanks as the delimiter, padding around quotes, R's escaped quotes, and
 * the dictionary that networkx writes after a link.
 *
 * @param delimiter a space stands for any run of spaces and tabs
 */
public record Splitter(char delimiter) {
  public static final Splitter BLANKS = new Splitter(' ');

  /** The cells, or null if the text ends inside quotes. It stops one cell past the limit. */
  public @Nullable List<String> split(String line) {
    List<String> cells = new ArrayList<>(4);
    boolean endsInBrace = trim(line).endsWith("}");
    int at = 0;
    while (cells.size() <= Limits.MAX_COLUMNS) {
      while (at < line.length() && isPadding(line.charAt(at))) {
        at++;
      }
      if (delimiter == ' ' && (at == line.length() || startsRemark(line, at, cells))) {
        break;
      }
      int end = at;
      char first = at < line.length() ? line.charAt(at) : delimiter;
      if (first == '{' && cells.size() >= 2 && endsInBrace) {
        cells.add(trim(line.substring(at)));
        break;
      }
      if (first == '"') {
        end = closingQuote(line, at);
        if (end < 0) {
          return null;
        }
      }
      if (first == '(') {
        end = endOfTuples(line, at);
      }
      while (end < line.length() && !isDelimiter(line.charAt(end))) {
        end++;
      }
      String cell = trim(line.substring(at, end));
      cells.add(first == '"' ? unquote(cell) : cell);
      if (end == line.length()) {
        break;
      }
      at = end + 1;
    }
    return cells;
  }

  /** Like {@link #split}, but a quote that is never closed is an ordinary character. */
  public List<String> splitLoosely(String line) {
    List<String> cells = split(line);
    return cells != null ? cells : Objects.requireNonNull(split(line.replace('"', '\'')));
  }

  /** Removes blanks at both ends, including those that do not break or have no width. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
  }

  private boolean isDelimiter(char c) {
    return c == delimiter || (delimiter == ' ' && (c == '\t' || c == 0xa0));
  }

  private boolean isPadding(char c) {
    return isBlank(c) && (delimiter == ' ' || c != delimiter);
  }

  private static boolean startsRemark(String line, int at, List<String> cells) {
    return cells.size() >= 2 && line.charAt(at) == '#';
  }

  /** The end of a cell such as (0, 1), in whose brackets nothing separates. */
  private int endOfTuples(String line, int opening) {
    int depth = 0;
    int last = Math.min(line.length(), opening + Limits.MAX_ID_LENGTH);
    for (int at = opening; at < last; at++) {
      char c = line.charAt(at);
      if (depth == 0 && isDelimiter(c)) {
        return at;
      } else if (depth > 0 && (c == '\t' || c == ';')) {
        return opening;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return depth == 0 ? last : opening;
  }

  private int closingQuote(String line, int opening) {
    for (int at = line.indexOf('"', opening + 1); at >= 0; at = line.indexOf('"', at + 1)) {
      char after = at + 1 < line.length() ? line.charAt(at + 1) : delimiter;
      boolean escaped = line.charAt(at - 1) == '\\';
      if (after == '"') {
        boolean closes = at + 2 == line.length() || isDelimiter(line.charAt(at + 2));
        if (escaped && closes && line.indexOf("\\\"", opening) < at - 1) {
          return at + 1;
        }
        at++;
      } else if (!escaped || isDelimiter(after)) {
        return at;
      }
    }
    return -1;
  }

  private static String unquote(String cell) {
    if (cell.length() < 2 || !cell.endsWith("\"")) {
      return cell;
    }
    String inner = cell.substring(1, cell.length() - 1);
    return trim(inner.contains("\"\"") ? inner.replace("\"\"", "\"") : inner.replace("\\\"", "\""));
  }
}
