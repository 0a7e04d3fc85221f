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
  public final @Nullable Double onTimeChance;
  public final @Nullable Boolean needsWatch;
  public final @Nullable Double surveyWorth;
  public final @Nullable List<Map<String, Object>> rounds;
  public final @Nullable List<Map<String, Object>> surveyed;

  PlanRow(PlanResult result) {
    super(result.outcome());
    PlanResult.Recommendation recommendation = result.recommendation();
    recommended = recommendation != null;
    role = result.role();
    budget = result.budget();
    withinBudget = Boolean.TRUE.equals(result.outcome().standing().withinBudget());
    doubts = result.doubts();
    advice = recommendation == null ? null : recommendation.advice();
    CampaignColumns campaign = result.campaign();
    onTimeChance = campaign.onTimeChance();
    needsWatch = campaign.needsWatch();
    surveyWorth = campaign.surveyWorth();
    rounds = campaign.rounds();
    surveyed = campaign.surveyed();
    sites =
        recommendation == null || rounds != null
            ? campaign.sites()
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
    columns.put("onTimeChance", onTimeChance);
    columns.put("needsWatch", needsWatch);
    columns.put("surveyWorth", surveyWorth);
    columns.put("rounds", rounds);
    columns.put("surveyed", surveyed);
  }
}
