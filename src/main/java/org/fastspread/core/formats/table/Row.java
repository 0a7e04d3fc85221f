package org.fastspread.core.formats.table;

import java.util.List;
import org.fastspread.core.formats.input.Phrases;

/** The cells of one row of a table. Rows may be shorter than the table is wide. */
public record Row(int line, List<String> cells) {
  /** Empty where the row has no such cell. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The cells up to the last one that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  public String quoted() {
    return Phrases.quote(String.join(", ", filled()));
  }
}
