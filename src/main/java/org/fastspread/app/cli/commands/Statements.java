package org.fastspread.app.cli.commands;

import java.util.ArrayList;
import java.util.List;

/** Splits a Cypher script at the semicolons outside strings, quoted names and comments. */
final class Statements {
  private Statements() {}

  /** The statements that hold more than comments. */
  static List<String> split(String script) {
    List<String> statements = new ArrayList<>();
    int start = 0;
    boolean hasCode = false;
    for (int at = 0; at <= script.length(); ) {
      char next = at < script.length() ? script.charAt(at) : ';';
      if (next == ';') {
        if (hasCode) {
          statements.add(script.substring(start, at).strip());
        }
        hasCode = false;
        start = ++at;
      } else if (script.startsWith("//", at)) {
        at = after(script, "\n", at);
      } else if (script.startsWith("/*", at) && script.indexOf("*/", at + 2) >= 0) {
        at = after(script, "*/", at + 2);
      } else {
        hasCode |= !Character.isWhitespace(next);
        at = "'\"`".indexOf(next) >= 0 ? afterQuoted(script, at) : at + 1;
      }
    }
    return statements;
  }

  private static int after(String script, String end, int from) {
    int found = script.indexOf(end, from);
    return found < 0 ? script.length() : found + end.length();
  }

  private static int afterQuoted(String script, int opening) {
    char quote = script.charAt(opening);
    int at = opening + 1;
    while (at < script.length() && script.charAt(at) != quote) {
      at += quote != '`' && script.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, script.length());
  }
}
