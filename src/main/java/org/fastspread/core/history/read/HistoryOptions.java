package org.fastspread.core.history.read;

import org.fastspread.core.formats.input.ColumnKey;
import org.fastspread.core.world.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a history. Whatever is null is recognised from the content.
 *
 * @param threshold the least share of positives that makes a node novel
 * @param undated whether a sheet may lack times, which are then infinite
 */
public record HistoryOptions(
    Timeline timeline,
    @Nullable DateOrder dateOrder,
    @Nullable Double threshold,
    HistoryColumnKeys columns,
    boolean undated) {

  public static HistoryOptions of(Timeline timeline) {
    return new HistoryOptions(timeline, null, null, HistoryColumnKeys.AUTO, false);
  }

  /** The columns that the user chose. */
  public record HistoryColumnKeys(
      @Nullable ColumnKey id,
      @Nullable ColumnKey time,
      @Nullable ColumnKey event,
      @Nullable ColumnKey adoption) {
    public static final HistoryColumnKeys AUTO = new HistoryColumnKeys(null, null, null, null);
  }
}
