package org.fastspread.core.formats.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text or a sheet, without the empty ones. */
public interface Rows {
  @Nullable Row next() throws IOException;

  /** The comments above the first row, without their marks, split like rows. */
  default List<Row> preamble() {
    return List.of();
  }

  /** What separates the cells of a text; 0 for a sheet. */
  default char delimiter() {
    return 0;
  }
}
