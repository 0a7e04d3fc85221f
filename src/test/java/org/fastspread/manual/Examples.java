package org.fastspread.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the examples in a file. Each must come with a check:
 *
 * <ul>
 *   <li>in Markdown and in the guide, a comment {@code <!-- check: PREDICATE -->} right after the
 *       block, or {@code <!-- not run: REASON -->};
 *   <li>in a query file, a last line {@code // Expect: PREDICATE}.
 * </ul>
 */
final class Examples {
  private static final String COMMENT = "(?:\\s*<!--\\s*(?<kind>check|not run):(?<check>.*?)-->)?";
  private static final Pattern FENCED =
      Pattern.compile("(?sm)^\\h*```cypher\\h*\\R(?<cypher>.*?)^\\h*```" + COMMENT);
  private static final Pattern RUNNABLE =
      Pattern.compile("(?s)<pre[^>]*>(?<cypher>.*?)</pre\\s*>" + COMMENT);
  private static final Pattern QUERY_FILE =
      Pattern.compile("(?s)\\A(?<cypher>.+?)(?:\\R// (?<kind>Expect):(?<check>\\V+))?\\s*\\z");

  private Examples() {}

  static List<Example> in(String file, String text) {
    boolean html = file.endsWith(".html");
    Matcher found = (html ? RUNNABLE : file.endsWith(".md") ? FENCED : QUERY_FILE).matcher(text);
    var examples = new ArrayList<Example>();
    while (found.find()) {
      String place = file + ":" + (text.substring(0, found.start()).lines().count() + 1);
      if (found.group("kind") == null || found.group("check").isBlank()) {
        throw new AssertionError(place + ": the query has no check; see " + Examples.class);
      }
      if (!found.group("kind").equals("not run")) {
        String cypher = found.group("cypher");
        examples.add(
            new Example(place, html ? unescape(cypher) : cypher, found.group("check").strip()));
      }
    }
    return examples;
  }

  private static String unescape(String html) {
    return html.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
  }
}
