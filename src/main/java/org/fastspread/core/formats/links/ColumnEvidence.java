package org.fastspread.core.formats.links;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.formats.table.Row;
import org.fastspread.core.formats.table.Table;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Remedy;

/** Recognises tables of links whose first two columns are not the two ends. */
final class ColumnEvidence {
  private static final int SHORTEST_TICK = 10;
  private static final long EARLIEST_TIMESTAMP = 1_000_000_000L;
  private static final int ROWS_FOR_EVIDENCE = 20;

  private static final int MOST_COLUMNS = 12;

  private ColumnEvidence() {}

  /** Rows "t i j", as SocioPatterns writes them: ticks in order, then two ids from one set. */
  static boolean startsWithTime(Table table) {
    if (table.width() < 3
        || !neverAgree(table, 1, 2)
        || overlap(table, 1, 2) <= 2 * overlap(table, 0, 1)) {
      return false;
    }
    long[] times = table.values(0).stream().mapToLong(Numbers::natural).distinct().toArray();
    if (times.length < 2
        || times[0] < 0
        || IntStream.range(1, times.length).anyMatch(i -> times[i] < times[i - 1])) {
      return false;
    }
    BigInteger tick =
        Arrays.stream(times)
            .mapToObj(t -> BigInteger.valueOf(t - times[0]))
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return overlap(table, 1, 2) >= 0.1
        && (tick.longValue() % SHORTEST_TICK == 0
            || (times[0] >= EARLIEST_TIMESTAMP && overlap(table, 0, 1) == 0));
  }

  /** Whether the third column shares far more ids with one of the first two than those do. */
  static boolean hasLikelierEnds(Table table, int first) {
    int third = first + 2;
    if (table.values(third).isEmpty() || ColumnNames.isWeight(table.name(third))) {
      return false;
    }
    double plain = overlap(table, first, first + 1);
    if (!table.isNumeric(third)) {
      return Math.max(overlap(table, first, third), overlap(table, first + 1, third)) > 2 * plain;
    }
    double shifted = overlap(table, first + 1, third);
    return table.sample().size() >= ROWS_FOR_EVIDENCE
        && shifted >= 0.5
        && shifted > 2 * plain
        && neverAgree(table, first + 1, third);
  }

  /** Whether there is a hint, too weak for a refusal, that the ends are in columns 2 and 3. */
  static boolean mayBeShifted(Table table) {
    return mayStartWithRowNumbers(table)
        || (table.sample().size() > 2
            && overlap(table, 0, 1) == 0
            && overlap(table, 1, 2) >= 0.2
            && neverAgree(table, 1, 2));
  }

  /** A counter and then two columns of whole numbers, as pandas writes links without a header. */
  private static boolean mayStartWithRowNumbers(Table table) {
    List<Row> rows = table.sample();
    long start = Numbers.natural(rows.get(0).cell(0));
    return rows.size() >= ROWS_FOR_EVIDENCE
        && (start == 0 || start == 1)
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    Numbers.natural(rows.get(i).cell(0)) == start + i
                        && Numbers.natural(rows.get(i).cell(2)) >= 0);
  }

  /** Whether each row has an id of its own, and both columns after it name other rows. */
  static boolean mayNameSeveral(Table table, int first) {
    Set<String> ids = new HashSet<>(table.values(first));
    List<String> third = table.values(first + 2);
    boolean likeWeights =
        table.isNumeric(first + 2)
            && table.width() == first + 3
            && third.size() == table.sample().size();
    return ids.size() == table.sample().size()
        && ids.size() > 3
        && !likeWeights
        && !ColumnNames.isWeight(table.name(first + 2))
        && third.size() > 1
        && ids.containsAll(third)
        && table.sample().stream()
            .noneMatch(
                row ->
                    !Numbers.isMissing(row.cell(first + 2))
                        && row.cells().subList(first, first + 2).contains(row.cell(first + 2)));
  }

  /** Whether ends that only their position chose share some ids, but two other columns most. */
  static boolean othersShareMore(Table table, ColumnNames.Ends ends) {
    double own = overlap(table, ends.source(), ends.target());
    int width = Math.min(table.width(), MOST_COLUMNS);
    return own > 0
        && own < 0.3
        && ColumnNames.pairedEnds(table.header()) == null
        && ColumnNames.directedEnds(table.header()) == null
        && IntStream.range(0, width)
            .anyMatch(b -> IntStream.range(0, b).anyMatch(a -> overlap(table, a, b) >= 0.7));
  }

  /** The pairs of columns that share most values, as ways to choose other ends. */
  static Remedy[] likelyEnds(Table table) {
    List<int[]> pairs = new ArrayList<>();
    for (int b = 1; b < Math.min(table.width(), MOST_COLUMNS); b++) {
      for (int a = 0; a < b; a++) {
        pairs.add(new int[] {a, b, (int) (1000 * overlap(table, a, b))});
      }
    }
    return pairs.stream()
        .filter(pair -> pair[2] >= 100)
        .sorted(Comparator.comparingInt(pair -> -pair[2]))
        .limit(3)
        .map(pair -> choice(table, pair[0], pair[1]))
        .toArray(Remedy[]::new);
  }

  static Remedy choice(Table table, int source, int target) {
    return Remedy.of("Link %s and %s".formatted(table.describe(source), table.describe(target)))
        .with("sourceColumn", source + 1)
        .with("targetColumn", target + 1);
  }

  /** The share of the values in either column that are in both. */
  static double overlap(Table table, int a, int b) {
    Set<String> left = new HashSet<>(table.values(a));
    Set<String> right = new HashSet<>(table.values(b));
    long shared = left.stream().filter(right::contains).count();
    return shared == 0 ? 0 : (double) shared / (left.size() + right.size() - shared);
  }

  private static boolean neverAgree(Table table, int a, int b) {
    return table.sample().stream().noneMatch(row -> row.cell(a).equals(row.cell(b)));
  }
}
