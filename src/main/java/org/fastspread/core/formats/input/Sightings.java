package org.fastspread.core.formats.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How often something was seen in a file, with the first lines and the first examples. */
public final class Sightings {
  private static final int MOST_LINES = 5;
  private static final int MOST_EXAMPLES = 12;

  private final Set<Integer> lines = new LinkedHashSet<>();
  private final Set<String> examples = new LinkedHashSet<>();
  private long count;
  private boolean moreLines;

  public void add(int line, String example) {
    count++;
    if (line > 0 && lines.size() < MOST_LINES) {
      lines.add(line);
    } else if (line > 0 && !moreLines) {
      moreLines = !lines.contains(line);
    }
    if (examples.size() < MOST_EXAMPLES) {
      examples.add(example);
    }
  }

  public long count() {
    return count;
  }

  public List<Integer> lines() {
    return lines.stream().sorted().toList();
  }

  public List<String> examples() {
    return List.copyOf(examples);
  }

  /** The first few examples, in quotes. */
  public String quoted() {
    return Phrases.list(examples.stream().limit(MOST_LINES).toList());
  }

  /** Such as " (lines 4, 7, 9)"; empty if no line is known. */
  public String where(Input input) {
    return lines.isEmpty()
        ? ""
        : " (%s%s %s%s)"
            .formatted(
                input.unit(),
                lines.size() > 1 ? "s" : "",
                lines().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                moreLines ? " and more" : "");
  }
}
