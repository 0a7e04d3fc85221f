package org.fastspread.core.history;

import org.fastspread.core.support.InvalidInputException;

/**
 * Where a history came from, as messages call it. The items of a list are its lines, from 1.
 *
 * @param name a file's name, or the key that holds a list
 */
public record HistorySource(String name, boolean isList) {
  /** Such as "line 7" or "item 6". */
  public String position(int line) {
    return isList ? name + "[" + (line - 1) + "]" : "line " + line;
  }

  /** The cause continues the sentence. Line 0 blames the whole history. */
  public InvalidInputException error(int line, String cause) {
    String place =
        isList
            ? "`" + (line > 0 ? position(line) : name) + "`"
            : name + (line > 0 ? ", " + position(line) : "");
    return new InvalidInputException(place + ": " + cause);
  }
}
