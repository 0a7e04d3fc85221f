package org.fastspread.core.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.DoubtKind;
import org.jspecify.annotations.Nullable;

/**
 * A column of ids. They are text, with one exception: pandas and NumPy write whole numbers as 7.0
 * or 7.000e+00, and R writes 100000 as 1e+05.
 */
public final class IdColumn {
  private static final Pattern AS_FLOAT =
      Pattern.compile("-?\\d{1,18}\\.0{1,20}|-?\\d\\.\\d{1,20}[eE]\\+\\d\\d");
  private static final Pattern AS_POWER = Pattern.compile("\\d(\\.\\d{1,9})?e\\+[01]\\d");

  private static final Pattern ROUNDED = Pattern.compile("\\d[.,](\\d{1,20})[eE]\\+?([1-3]\\d)");

  private final Table table;
  private final boolean quoted;
  private final int column;
  private final @Nullable Pattern rewritten;

  public IdColumn(Table table, int column) {
    this.table = table;
    this.column = column;
    List<String> values =
        table.values(column).stream().filter(value -> !MissingMarks.isUsual(value)).toList();
    // Neo4j Browser puts a second pair of quotes around every text.
    quoted = !values.isEmpty() && values.stream().allMatch(IdColumn::isQuoted);
    if (!values.isEmpty()
        && values.stream()
            .allMatch(v -> AS_FLOAT.matcher(v).matches() && Double.parseDouble(v) % 1 == 0)) {
      rewritten = AS_FLOAT;
    } else {
      rewritten =
          values.stream().allMatch(v -> Numbers.natural(v) >= 0 || AS_POWER.matcher(v).matches())
              ? AS_POWER
              : null;
    }
  }

  /** Whether the id is a long number that is written with fewer digits than it has. */
  public static boolean isRounded(String id) {
    if (id.length() < 6 || (id.charAt(1) != '.' && id.charAt(1) != ',')) {
      return false;
    }
    Matcher parts = ROUNDED.matcher(id);
    return parts.matches() && parts.group(1).length() < Integer.parseInt(parts.group(2));
  }

  private static boolean isQuoted(String id) {
    return id.length() > 2 && id.startsWith("\"") && id.indexOf('"', 1) == id.length() - 1;
  }

  public String of(Row row) {
    String id = row.cell(column);
    if (id.isEmpty()) {
      throw table
          .input()
          .error(
              row.line(),
              "%s has no id in %s. Mend the row, or set `skipInvalidRows: true`."
                  .formatted(row.quoted(), table.describe(column)));
    }
    if (rewritten != null && Numbers.natural(id) < 0 && rewritten.matcher(id).matches()) {
      table
          .input()
          .warnings()
          .tally("Ids written like 7.0 or 1e+05, read as whole numbers", row.line());
      if (isRounded(id)) {
        table.input().warnings().sightings(DoubtKind.DAMAGED_IDS).add(row.line(), id);
      }
      return new BigDecimal(id).stripTrailingZeros().toPlainString();
    }
    return quoted && isQuoted(id) ? id.substring(1, id.length() - 1) : id;
  }
}
