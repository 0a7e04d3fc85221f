package org.fastspread.plugin.procedures.study;

import java.util.List;
import org.fastspread.plugin.procedures.study.PolicyColumns.PolicyOutcome;
import org.jspecify.annotations.Nullable;

/** What a plan found for one of its rows. */
record PlanResult(
    PolicyOutcome outcome,
    String role,
    double budget,
    List<String> doubts,
    @Nullable Recommendation recommendation,
    CampaignColumns campaign)
    implements StudyResult {

  /** A node at which the recommended policy introduces, and how often on average. */
  record Site(String id, String name, double introductions) {}

  /** What only the recommended row has. */
  record Recommendation(String advice, List<Site> sites) {}

  @Override
  public PlanRow columns() {
    return new PlanRow(this);
  }
}
