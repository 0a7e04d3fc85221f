package org.fastspread.core.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fastspread.core.formats.values.ColumnNames;

/** The row of tags, such as #geo+lat, that humanitarian data sets have under their header. */
final class HxlTags {
  /** The standard puts the tags among the first 25 rows. */
  static final int LAST_ROW = 25;

  private static final Pattern TAG = Pattern.compile("#[a-zA-Z]\\w*+(?: *+\\+[a-zA-Z]\\w*+)*+");
  private static final Pattern CORE =
      Pattern.compile(
          "(?i)#(?:loc|geo|adm\\d|country|region|population|affected|inneed|reached|indicator|value|date|org|sector|meta|status|item)\\b");

  private HxlTags() {}

  /** Hashtags can be ids too, so most must be the standard's own, or have attributes. */
  static boolean areTags(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.size() > 1
        && filled.stream().allMatch(cell -> TAG.matcher(cell).matches())
        && 2
                * filled.stream()
                    .filter(cell -> cell.contains("+") || CORE.matcher(cell).lookingAt())
                    .count()
            > filled.size();
  }

  /** The position of the tags among the rows, or -1. */
  static int find(List<Row> rows) {
    return IntStream.range(0, Math.min(rows.size(), LAST_ROW))
        .filter(i -> areTags(rows.get(i).cells()))
        .findFirst()
        .orElse(-1);
  }

  /** The header's names, with the tags' meaning wherever the names do not show it. */
  static List<String> names(List<String> header, List<String> tags) {
    List<String> names = new ArrayList<>();
    for (int column = 0; column < Math.max(header.size(), tags.size()); column++) {
      String name = column < header.size() ? header.get(column) : "";
      names.add(name.isEmpty() && column < tags.size() ? tags.get(column) : name);
    }
    if (!ColumnNames.hasCoordinates(names) && ColumnNames.hasCoordinates(tags)) {
      names.set(ColumnNames.latitude(tags), "latitude");
      names.set(ColumnNames.longitude(tags), "longitude");
    }
    int name = ColumnNames.first(tags, tag -> tag.matches("(?i)#loc *+\\+name"));
    if (name >= 0 && ColumnNames.name(names) < 0) {
      names.set(name, "name");
    }
    ColumnNames.Ends ends = ColumnNames.directedEnds(tags);
    if (ends != null && ColumnNames.directedEnds(names) == null) {
      names.set(ends.source(), "source");
      names.set(ends.target(), "target");
    }
    return names;
  }
}
