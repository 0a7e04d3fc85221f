package org.fastspread.core.formats.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.formats.input.Input;

/** The entries of a matrix other than zero, kept until all its labels are known. */
final class MatrixCells {
  /** Sums that were rounded, or taken of rounded values, are this close. */
  private static final double ROUNDING = 0.005;

  /** The columns are counted among those that hold values, and ascend. */
  record MatrixRow(int line, String label, int[] columns, double[] weights) {
    double at(int column) {
      int k = Arrays.binarySearch(columns, column);
      return k < 0 ? 0 : weights[k];
    }
  }

  private final List<MatrixRow> rows = new ArrayList<>();
  private final List<String> columnLabels;

  MatrixCells(List<String> columnLabels) {
    this.columnLabels = new ArrayList<>(columnLabels);
  }

  List<MatrixRow> rows() {
    return rows;
  }

  List<String> rowLabels() {
    return rows.stream().map(MatrixRow::label).toList();
  }

  List<String> columnLabels() {
    return columnLabels;
  }

  boolean isSquare() {
    return rows.size() == columnLabels.size();
  }

  /** By position, whatever the labels say, and with something off the diagonal. */
  boolean isSymmetric() {
    return isSquare()
        && IntStream.range(0, rows.size())
            .anyMatch(i -> IntStream.of(rows.get(i).columns).anyMatch(j -> j != i))
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    IntStream.of(rows.get(i).columns)
                        .allMatch(j -> j >= rows.size() || rows.get(j).at(i) == rows.get(i).at(j)));
  }

  /** Zeros and ones without symmetry, and with both on the diagonal. */
  boolean looksTwoMode() {
    long ones = IntStream.range(0, rows.size()).filter(i -> rows.get(i).at(i) > 0).count();
    return 5 * ones >= rows.size()
        && ones < rows.size()
        && !isSymmetric()
        && rows.stream()
            .flatMapToDouble(row -> Arrays.stream(row.weights))
            .allMatch(weight -> weight == 1);
  }

  boolean hasEmptyDiagonal() {
    return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).at(i) == 0);
  }

  /**
   * Drops a last column and a last row that hold the sums of the others, under whatever name.
   *
   * @param toSquare whether to drop them only if a square remains
   */
  void dropSums(Input input, boolean toSquare) {
    if (rows.size() < 3 || columnLabels.size() < 3) {
      return;
    }
    int last = columnLabels.size() - 1;
    MatrixRow bottom = rows.get(rows.size() - 1);
    boolean onlyColumn =
        rows.stream()
            .limit(rows.size() - 1L)
            .noneMatch(row -> row.label.equals(columnLabels.get(last)));
    boolean onlyRow = !columnLabels.subList(0, last).contains(bottom.label);
    double[] sums = new double[last + 1];
    int added = 0;
    for (MatrixRow row : rows.subList(0, rows.size() - 1)) {
      for (int k = 0; k < row.columns.length; k++) {
        added += sums[row.columns[k]] > 0 && row.columns[k] < last ? 1 : 0;
        sums[row.columns[k]] += row.weights[k];
      }
    }
    // A node's own row and column can be sums by chance; where nothing is added up, they often are.
    boolean both = bottom.label.equals(columnLabels.get(last));
    boolean addedUp = added > (both || bottom.label.isEmpty() ? 0 : 1);
    boolean rowOfSums =
        onlyRow
            && addedUp
            && IntStream.range(0, last).allMatch(c -> isClose(bottom.at(c), sums[c]));
    boolean columnOfSums =
        onlyColumn
            && addedUp
            && rows.stream()
                .limit(rows.size() - (rowOfSums && bottom.at(last) == 0 && !toSquare ? 1L : 0L))
                .allMatch(row -> isClose(2 * row.at(last), Arrays.stream(row.weights).sum()));
    if (toSquare && rows.size() - (rowOfSums ? 1 : 0) != last + (columnOfSums ? 0 : 1)) {
      return;
    }
    if (rowOfSums && (columnOfSums || !both)) {
      input.warn(input.place(bottom.line) + "skipped the last row, which holds totals.");
      rows.remove(rows.size() - 1);
    }
    if (columnOfSums && (rowOfSums || !both)) {
      if (toSquare) {
        input.warn("Skipped the last column of the matrix, which holds totals.");
      }
      columnLabels.remove(last);
    }
  }

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(a, b);
  }
}
