package org.fastspread.core.formats.input;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a text, ended by LF, CRLF or CR, and never longer than the limit. */
public final class Lines {
  private final Input input;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int end;
  private int number;
  private boolean afterReturn;

  Lines(Input input, Reader reader) {
    this.input = input;
    this.reader = reader;
  }

  /** The number of the line last returned, from 1. */
  public int number() {
    return number;
  }

  public @Nullable String next() throws IOException {
    StringBuilder longLine = null;
    while (position < end || fill()) {
      if (afterReturn) {
        afterReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
      }
      int start = position;
      while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      int length = position - start;
      if (longLine != null && longLine.length() + length > Limits.MAX_LINE_LENGTH) {
        throw input.overLimit(number + 1, Limits.MAX_LINE_LENGTH, "characters in a line");
      }
      if (position < end) {
        afterReturn = buffer[position++] == '\r';
        return finish(
            longLine == null
                ? new String(buffer, start, length)
                : longLine.append(buffer, start, length).toString());
      }
      longLine = (longLine == null ? new StringBuilder() : longLine).append(buffer, start, length);
    }
    return longLine == null || longLine.isEmpty() ? null : finish(longLine.toString());
  }

  /** The next line that is neither blank nor starts with this comment mark, stripped. */
  public @Nullable String nextContent(char commentMark) throws IOException {
    for (String line = next(); line != null; line = next()) {
      String content = line.strip();
      if (!content.isEmpty() && content.charAt(0) != commentMark) {
        return content;
      }
    }
    return null;
  }

  private boolean fill() throws IOException {
    position = 0;
    end = Math.max(reader.read(buffer), 0);
    return end > 0;
  }

  /** Joined files have byte-order marks inside, and old DOS files end in Ctrl-Z. */
  private String finish(String line) {
    number++;
    boolean marked = !line.isEmpty() && (line.charAt(0) == '\ufeff' || line.charAt(0) == 0x1a);
    return marked ? line.substring(1) : line;
  }
}
