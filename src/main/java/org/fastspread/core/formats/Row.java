package org.fastspread.core.formats;

import java.util.List;

/** The cells of one row of a table. Rows may be shorter than the table is wide. */
record Row(int line, List<String> cells) {
  /** Empty where the row has no such cell. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The cells up to the last one that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  String quoted() {
    return Words.quote(String.join(", ", filled()));
  }
}
