package org.fastspread.core.formats.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises what separates the cells of a text. */
public final class Delimiters {
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');
  private static final Pattern OTHER_THAN_COMMA = Pattern.compile("[\t;| ]+");
  private static final Pattern NUMBER_WITH_COMMA =
      Pattern.compile("\"?[-+]?[\\d.]++,\\d++([eE][-+]?\\d+)?%?\"?");
  private static final int LONGEST_TITLE = 20;
  private static final int LONGEST_SAMPLE = 10_000;

  private Delimiters() {}

  /** The lines are neither blank nor comments. */
  public static Splitter of(List<String> wholeLines) {
    List<String> lines =
        wholeLines.stream()
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_SAMPLE)))
            .toList();
    Splitter best = Splitter.BLANKS;
    int bestCount = 0;
    for (char candidate : CANDIDATES) {
      Splitter splitter = new Splitter(candidate);
      int count = 0;
      int first = lines.size();
      for (int i = 0; i < lines.size(); i++) {
        if (splits(splitter, lines.get(i))) {
          count++;
          first = Math.min(first, i);
        }
      }
      boolean allBelowTitle = count >= 2 && first <= LONGEST_TITLE && first + count == lines.size();
      if (count > bestCount && (2 * count > lines.size() || allBelowTitle)) {
        best = splitter;
        bestCount = count;
      }
    }
    return best.delimiter() == '\t' && mixesTabsAndSpaces(lines) ? Splitter.BLANKS : best;
  }

  /** The most frequent value, the greater in a tie, and 0 of none. */
  public static int commonest(IntStream values) {
    Map<Integer, Integer> counts = new HashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return counts.entrySet().stream()
        .max(
            Map.Entry.<Integer, Integer>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static boolean splits(Splitter splitter, String line) {
    if (line.indexOf(splitter.delimiter()) < 0) {
      return false;
    }
    if (splitter.delimiter() == ',') {
      List<String> cells = OTHER_THAN_COMMA.splitAsStream(line.strip()).toList();
      boolean decimalCommas =
          cells.size() >= 3
              && cells.stream()
                  .allMatch(c -> !c.contains(",") || NUMBER_WITH_COMMA.matcher(c).matches());
      if (decimalCommas) {
        return false;
      }
    }
    int dictionary = line.stripTrailing().endsWith("}") ? line.indexOf(" {") : -1;
    String cells = dictionary > 0 ? line.substring(0, dictionary) : line;
    return splitter
            .splitLoosely(splitter.delimiter() == '\t' ? cells.stripTrailing() : cells)
            .size()
        >= 2;
  }

  /** Tabs that only align numbers or stand in for spaces, as opposed to those between names. */
  private static boolean mixesTabsAndSpaces(List<String> lines) {
    Splitter tabs = new Splitter('\t');
    List<String> body = lines.subList(lines.size() > 2 ? 1 : 0, lines.size());
    List<List<String>> byBlanks = body.stream().map(Splitter.BLANKS::splitLoosely).toList();
    if (byBlanks.stream().map(List::size).distinct().count() > 1) {
      return false;
    }
    List<List<String>> byTabs = body.stream().map(line -> tabs.splitLoosely(line.strip())).toList();
    boolean numbers = byBlanks.stream().flatMap(List::stream).allMatch(Numbers::isNumber);
    return byTabs.stream().anyMatch(cells -> cells.size() == 1 && byBlanks.get(0).size() > 1)
        || (numbers && byTabs.stream().anyMatch(cells -> cells.get(0).contains(" ")));
  }
}
