package org.fastspread.app.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.neo4j.driver.Value;

/** The notes of a study's rows, numbered, to stand below their table. */
final class RowNotes {
  private final List<String> notes = new ArrayList<>();
  private final UnaryOperator<String> options;

  /** Takes what puts the command's options in place of keys. */
  RowNotes(UnaryOperator<String> options) {
    this.options = options;
  }

  /** Such as " [2]", or nothing for a row without a note. Rows with the same note share a mark. */
  String mark(Value row) {
    if (row.get("note").isNull()) {
      return "";
    }
    String note = options.apply(row.get("note").asString());
    if (!notes.contains(note)) {
      notes.add(note);
    }
    return " [" + (notes.indexOf(note) + 1) + "]";
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < notes.size(); k++) {
      text.append(TerminalText.paragraph("[" + (k + 1) + "] ", notes.get(k)));
    }
    return text.toString();
  }
}
