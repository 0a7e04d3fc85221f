package org.fastspread.plugin.procedures.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recommended policy, a standard alternative, or a point at another budget. */
public class PlanRow extends PolicyColumns {
  public final boolean recommended;
  public final String role;
  public final double budget;
  public final boolean withinBudget;
  public final List<String> doubts;
  public final @Nullable String advice;
  public final @Nullable List<Map<String, Object>> sites;

  PlanRow(PlanResult result) {
    super(result.outcome());
    PlanResult.Recommendation recommendation = result.recommendation();
    recommended = recommendation != null;
    role = result.role();
    budget = result.budget();
    withinBudget = Boolean.TRUE.equals(result.outcome().standing().withinBudget());
    doubts = result.doubts();
    advice = recommendation == null ? null : recommendation.advice();
    sites =
        recommendation == null
            ? null
            : recommendation.sites().stream().map(PlanRow::asMap).toList();
  }

  private static Map<String, Object> asMap(PlanResult.Site site) {
    return Map.of("id", site.id(), "name", site.name(), "introductions", site.introductions());
  }

  @Override
  final void addOwn(Map<String, Object> columns) {
    columns.put("recommended", recommended);
    columns.put("role", role);
    columns.put("budget", budget);
    columns.put("withinBudget", withinBudget);
    columns.put("doubts", doubts);
    columns.put("advice", advice);
    columns.put("sites", sites);
  }
}
