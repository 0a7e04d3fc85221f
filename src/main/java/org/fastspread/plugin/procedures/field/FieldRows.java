package org.fastspread.plugin.procedures.field;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of the sheets and of the next round. */
public final class FieldRows {
  private FieldRows() {}

  /** A site of a stored campaign. The last four are known for the recommended first round. */
  public record SiteSheetRow(
      long round,
      double time,
      @Nullable String date,
      String id,
      String name,
      @Nullable Double latitude,
      @Nullable Double longitude,
      double cost,
      double chance,
      Map<String, Object> attributes,
      String label,
      @Nullable Double loss,
      @Nullable Double lossError,
      @Nullable String standIn,
      @Nullable String standInLabel) {}

  /** A place to survey. The time is a number or a date, and the finding is left to fill in. */
  public record SurveySheetRow(
      String id,
      String label,
      @Nullable Double latitude,
      @Nullable Double longitude,
      Object time,
      @Nullable String converted) {}

  /** A site of the next round. */
  public record NextSiteRow(
      String id,
      String name,
      @Nullable Double latitude,
      @Nullable Double longitude,
      double cost,
      long round,
      double time,
      @Nullable String date,
      String label,
      Map<String, Object> attributes,
      List<String> assumptions,
      List<String> warnings) {}

  /** The next round as a whole, which has a row even if it has no site. */
  public record NextSummaryRow(
      long round,
      long roundCount,
      double time,
      @Nullable String date,
      @Nullable String timeUnit,
      List<Map<String, Object>> sites,
      double available,
      double cost,
      double left,
      long surveyed,
      long converted,
      boolean goalReached,
      List<String> assumptions,
      List<String> warnings,
      @Nullable Long nextRound,
      @Nullable Double nextTime,
      @Nullable String nextDate,
      @Nullable Double nextSurveyTime,
      @Nullable String nextSurveyDate,
      List<Map<String, Object>> history) {}
}
