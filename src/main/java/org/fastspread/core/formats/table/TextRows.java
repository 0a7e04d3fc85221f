package org.fastspread.core.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.Limits;
import org.fastspread.core.formats.input.Lines;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.values.Delimiters;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.formats.values.Splitter;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text. It tells comments from rows whose first name starts with #. */
public final class TextRows implements Rows {
  private static final int SAMPLE_LINES = 200;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");
  private static final Pattern RULE = Pattern.compile("[-=_+|:\\s]*+");

  private static final Pattern FIRST_CELL =
      Pattern.compile("[^\\s,;|]++(?=[\\t,;|]| [^ ]++(?: [^ ]++)?$)");

  private final Input input;
  private final Lines lines;
  private final Splitter splitter;
  private final int width;
  private final boolean namesMayBeMarked;
  private final boolean spaceMayReplaceTab;
  private final List<Row> preamble = new ArrayList<>();
  private boolean started;

  public TextRows(Input input) throws IOException {
    this.input = input;
    LoadOptions.Dialect dialect = input.options().dialect();
    Character delimiter = dialect.delimiter();
    List<String> plain = new ArrayList<>();
    List<String> marked = new ArrayList<>();
    Lines head = input.lines();
    long length = 0;
    for (String line = head.next(); line != null; line = head.next()) {
      Matcher declared = SEPARATOR_LINE.matcher(line);
      if (head.number() <= dialect.skipLines() || line.isBlank()) {
        continue;
      } else if (plain.isEmpty() && declared.matches()) {
        delimiter = delimiter != null ? delimiter : Character.valueOf(declared.group(1).charAt(0));
      } else if (markLength(line) == 0 || Boolean.FALSE.equals(dialect.comments())) {
        plain.add(line);
        length += line.length();
      } else if (isGlued(line) && marked.size() < SAMPLE_LINES && line.length() < 10_000) {
        marked.add(line);
      }
      if (plain.size() == SAMPLE_LINES || length > Limits.MAX_LINE_LENGTH / 4) {
        break;
      }
    }
    List<String> sample = plain.isEmpty() ? marked : plain;
    splitter = delimiter != null ? new Splitter(delimiter) : Delimiters.of(sample);
    List<List<String>> rows =
        sample.stream().map(splitter::splitLoosely).filter(r -> !r.isEmpty()).toList();
    width = Delimiters.commonest(rows.stream().mapToInt(List::size));
    boolean numbered =
        !rows.isEmpty()
            && rows.stream()
                .skip(rows.size() > 1 ? 1 : 0)
                .allMatch(r -> Numbers.isNumber(r.get(0)));
    boolean hashtags = rows.stream().anyMatch(r -> r.size() > 1 && r.get(1).startsWith("#"));
    namesMayBeMarked = hashtags || (!numbered && splitter.delimiter() != ' ');
    spaceMayReplaceTab =
        splitter.delimiter() == '\t'
            && delimiter == null
            && sample.stream().skip(1).noneMatch(line -> line.strip().contains(" "));
    lines = input.lines();
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.number() <= input.options().dialect().skipLines()
          || (!started && SEPARATOR_LINE.matcher(line).matches())
          || isComment(line)) {
        continue;
      }
      Row row = row(line);
      if (row.cells().size() > Limits.MAX_COLUMNS) {
        throw input.overLimit(row.line(), Limits.MAX_COLUMNS, "cells in a row");
      }
      if (row.width() > 0 && !isRule(line)) {
        started = true;
        return row;
      }
    }
    return null;
  }

  @Override
  public List<Row> preamble() {
    return preamble;
  }

  @Override
  public char delimiter() {
    return splitter.delimiter();
  }

  /** Joins the lines of a quoted cell that spans several. */
  private Row row(String line) throws IOException {
    int first = lines.number();
    List<String> cells = splitter.split(line);
    if (cells != null && cells.size() < width && spaceMayReplaceTab && started) {
      // Somebody has edited the line, and typed a space.
      List<String> byBlanks = Splitter.BLANKS.splitLoosely(line);
      return new Row(first, byBlanks.size() == width ? byBlanks : cells);
    } else if (cells != null) {
      return new Row(first, cells);
    }
    StringBuilder joined = new StringBuilder(line);
    long work = 0;
    while (cells == null) {
      String more = lines.next();
      if (more == null
          || joined.length() > Limits.MAX_LINE_LENGTH
          || work > 25L * Limits.MAX_LINE_LENGTH) {
        throw input.error(first, "a quote opens here and is never closed.");
      }
      joined.append('\n').append(more);
      if (more.indexOf('"') >= 0) {
        work += joined.length();
        cells = splitter.split(joined.toString());
      }
    }
    if (cells.stream().anyMatch(cell -> cell.startsWith("\"") && cell.contains("\n"))) {
      throw input.error(first, "a quote opens here and is never closed.");
    }
    return new Row(first, cells);
  }

  private boolean isComment(String line) {
    int mark = markLength(line);
    Boolean comments = input.options().dialect().comments();
    if (mark == 0 || Boolean.FALSE.equals(comments)) {
      return false;
    }
    if (lines.number() <= HxlTags.LAST_ROW + input.options().dialect().skipLines()
        && HxlTags.areTags(splitter.splitLoosely(line))) {
      return false;
    }
    List<String> cells = splitter.splitLoosely(line.substring(mark));
    if (comments == null && cells.size() == width && width > 1) {
      if (isGlued(line) && namesMayBeMarked) {
        input
            .warnings()
            .tally("Lines that start with # or %, read as rows (see `comments`)", lines.number());
        return false;
      }
      if (started && (isGlued(line) || splitter.delimiter() != ' ')) {
        input
            .warnings()
            .tally("Lines like rows, skipped as comments (see `comments`)", lines.number());
      }
    }
    if (!started && preamble.size() < SAMPLE_LINES && line.length() < 10_000) {
      preamble.add(new Row(lines.number(), cells));
    }
    return true;
  }

  /** A line drawn under a header, as database shells print it, or a Markdown fence. */
  private static boolean isRule(String line) {
    return line.startsWith("```")
        || ((line.startsWith("---") || line.startsWith("===")) && RULE.matcher(line).matches());
  }

  /** The characters up to the end of the comment mark, or 0 without one. */
  private static int markLength(String line) {
    int at = 0;
    while (at < line.length() && line.charAt(at) == ' ') {
      at++;
    }
    if (line.startsWith("// ", at)) {
      return at + 2;
    }
    if (line.startsWith("#", at)) {
      Matcher first = FIRST_CELL.matcher(line).region(at, line.length());
      return first.lookingAt() && MissingMarks.isError(first.group()) ? 0 : at + 1;
    }
    return line.startsWith("%", at) ? at + 1 : 0;
  }

  private static boolean isGlued(String line) {
    int mark = markLength(line);
    return mark < line.length() && " \t#%".indexOf(line.charAt(mark)) < 0;
  }
}
