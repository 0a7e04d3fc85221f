package org.fastspread.core.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fastspread.core.formats.draft.ColumnRole;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.fastspread.core.formats.input.LoadOptions;
import org.fastspread.core.formats.input.Phrases;
import org.fastspread.core.formats.input.Units;
import org.fastspread.core.formats.values.ColumnNames;
import org.fastspread.core.formats.values.Degrees;
import org.fastspread.core.formats.values.MissingMarks;
import org.fastspread.core.formats.values.Numbers;
import org.fastspread.core.network.Attribute;
import org.jspecify.annotations.Nullable;

/** The two columns that locate a table's rows, in degrees or on a projected map. */
public final class Coordinates {
  private final Table table;
  private final int north;
  private final int east;
  private final Units units;
  private final Numbers numbers;

  private Coordinates(Table table, int north, int east, Units units) {
    this.table = table;
    this.north = north;
    this.east = east;
    this.units = units;
    numbers =
        table.numbers(Stream.concat(table.values(north).stream(), table.values(east).stream()));
  }

  /** With {@code required}, a table without them is refused. */
  static Coordinates of(Table table, boolean required) {
    Input input = table.input();
    LoadOptions.Nodes keys = input.options().nodes();
    Units given = required ? input.options().places().units() : null;
    List<String> names = table.header();
    boolean axes =
        given != null
            && ColumnNames.north(names) >= 0
            && ColumnNames.east(names) >= 0
            && (given != Units.DEGREES || !ColumnNames.hasCoordinates(names));
    int north =
        keys.latitude() != null
            ? table.find("latitudeColumn", keys.latitude())
            : axes ? ColumnNames.north(names) : ColumnNames.latitude(names);
    int east =
        keys.longitude() != null
            ? table.find("longitudeColumn", keys.longitude())
            : axes ? ColumnNames.east(names) : ColumnNames.longitude(names);
    Coordinates found = new Coordinates(table, north, east, given != null ? given : Units.DEGREES);
    if (required && !found.exist()) {
      throw input.error(
          areOnAMap(table)
              ? "%s and %s look like projected coordinates of places, or like degrees under other names. Say which with `units: 'metres'` or `units: 'degrees'`, or name the columns with `latitudeColumn` and `longitudeColumn`. For a list of links, set `sourceColumn` and `targetColumn`."
                  .formatted(
                      table.describe(ColumnNames.east(names)),
                      table.describe(ColumnNames.north(names)))
              : "places need two columns of coordinates. Name them with `latitudeColumn` and `longitudeColumn`.");
    }
    return found;
  }

  /** Whether the table has numbers under names such as easting and northing, or x and y. */
  public static boolean areOnAMap(Table table) {
    int north = ColumnNames.north(table.header());
    int east = ColumnNames.east(table.header());
    if (north < 0
        || east < 0
        || !table.isNumeric(north)
        || !table.isNumeric(east)
        || MatrixLayout.of(table).crossed()) {
      return false;
    }
    // Under x and y there may as well be the two ends of links, which share ids.
    Set<String> easts = new HashSet<>(table.values(east));
    boolean measured =
        Stream.concat(easts.stream(), table.values(north).stream())
            .mapToDouble(Numbers::approximate)
            .anyMatch(value -> Math.abs(value) > 1000 || Math.abs(value % 1) > 0);
    if (Math.min(north, east) == table.firstColumn()) {
      return ColumnNames.key(table.name(east)).length() > 1
          || (measured
              && 10 * table.values(north).stream().filter(easts::contains).count() < easts.size());
    }
    List<String> first = table.values(table.firstColumn());
    return new HashSet<>(first).size() == first.size()
        && ColumnNames.pairedEnds(table.header()) == null
        && (measured
            || ColumnNames.key(table.name(east)).length() > 1
            || (first.size() > 3 && Math.min(north, east) == table.firstColumn() + 1));
  }

  public Units units() {
    return units;
  }

  /** The latitude, or the northing. */
  public double north(Row row) {
    return units == Units.DEGREES
        ? Degrees.latitude(table.input(), row.cell(north), row.line())
        : length(row, north);
  }

  public double east(Row row) {
    return units == Units.DEGREES
        ? Degrees.longitude(table.input(), row.cell(east), row.line())
        : length(row, east);
  }

  /** The role of a column that holds one, else null. */
  @Nullable ColumnRole role(int column) {
    if (!exist() || (column != north && column != east)) {
      return null;
    } else if (units == Units.DEGREES) {
      return column == north ? ColumnRole.LATITUDE : ColumnRole.LONGITUDE;
    }
    return column == north ? ColumnRole.Y : ColumnRole.X;
  }

  boolean locate(Row row) {
    return exist() && !isMissing(row.cell(north)) && !isMissing(row.cell(east));
  }

  void describe(NetworkDraft draft, int node, Row row) {
    boolean degrees = units == Units.DEGREES;
    draft.attribute(node, degrees ? "latitude" : "y", new Attribute.Real(north(row)), row.line());
    draft.attribute(node, degrees ? "longitude" : "x", new Attribute.Real(east(row)), row.line());
  }

  private boolean exist() {
    return north >= 0 && east >= 0 && north != east;
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty() || MissingMarks.isUsual(cell);
  }

  private double length(Row row, int column) {
    double length = numbers.parse(row.cell(column), row.line());
    if (!(Math.abs(length) < 1e12)) {
      throw table
          .input()
          .error(
              row.line(),
              "the coordinate %s in %s is not a length. Mend the row, or set `skipInvalidRows: true`."
                  .formatted(Phrases.quote(row.cell(column)), table.describe(column)));
    }
    return length;
  }
}
