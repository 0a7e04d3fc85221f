package org.fastspread.core.formats.graph;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Lines;
import org.jspecify.annotations.Nullable;

/** The words, strings and brackets of a GML file. */
final class GmlTokens {
  /** {@code quoted} tells the string "]" from a bracket, and "7" from a number. */
  record Token(String text, boolean quoted) {
    boolean is(String bracket) {
      return !quoted && text.equals(bracket);
    }
  }

  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|([a-zA-Z][a-zA-Z\\d]{1,7}));");

  private final Input input;
  private final Lines lines;
  private String text = "";
  private int at;

  GmlTokens(Input input) throws IOException {
    this.input = input;
    this.lines = input.lines();
  }

  int line() {
    return lines.number();
  }

  @Nullable Token next() throws IOException {
    while (at == text.length() || text.charAt(at) <= ' ' || text.charAt(at) == '#') {
      if (at < text.length() && text.charAt(at) != '#') {
        at++;
      } else if (!nextLine()) {
        return null;
      }
    }
    int start = at++;
    char first = text.charAt(start);
    if (first == '"') {
      return new Token(unescape(string()), true);
    }
    while (!isBracket(first)
        && at < text.length()
        && text.charAt(at) > ' '
        && !isBracket(text.charAt(at))
        && text.charAt(at) != '"') {
      at++;
    }
    return new Token(text.substring(start, at), false);
  }

  /** GML has no backslash escapes, but some writers use them for quotes. */
  private String string() throws IOException {
    int opened = line();
    StringBuilder string = new StringBuilder();
    int lastQuote = text.lastIndexOf('"');
    while (at == text.length() || text.charAt(at) != '"') {
      if (at < text.length()) {
        at += text.startsWith("\\\"", at) && at + 1 < lastQuote ? 1 : 0;
        string.append(text.charAt(at++));
      } else if (string.length() <= Limits.MAX_LINE_LENGTH && nextLine()) {
        string.append('\n');
        lastQuote = text.lastIndexOf('"');
      } else {
        throw input.error(opened, "a quote opens here and is never closed.");
      }
    }
    at++;
    return string.toString();
  }

  private boolean nextLine() throws IOException {
    String line = lines.next();
    text = line == null ? "" : line;
    at = 0;
    return line != null;
  }

  private static boolean isBracket(char c) {
    return c == '[' || c == ']';
  }

  private static String unescape(String string) {
    return string.indexOf('&') < 0
        ? string
        : ENTITY.matcher(string).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    if (entity.group(3) != null) {
      return entity.group(3).equals("apos") ? "'" : StringEscapeUtils.unescapeHtml4(entity.group());
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
  }
}
