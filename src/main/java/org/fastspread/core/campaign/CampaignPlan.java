package org.fastspread.core.campaign;

import java.util.List;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.StallRisk;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Rounds;

/**
 * What the planner found, before it is simulated for the report.
 *
 * @param options the recommendation, its rivals at the same budget, and then other budgets
 * @param sites those of the recommendation's first round
 * @param mishaps the rare ways in which the recommendation goes wrong
 */
public record CampaignPlan(
    CampaignProblem problem,
    List<CampaignOption> options,
    List<FirstSite> sites,
    List<StallRisk.Mishap> mishaps) {

  /** What a row of the plan stands for. */
  public enum OptionKind {
    RECOMMENDED,
    CALENDAR,
    AT_ONCE,
    OBVIOUS_SITES,
    FEEDBACK,
    OTHER_BUDGET
  }

  /** A row of the plan. */
  public record CampaignOption(OptionKind kind, String label, Control control, double budget) {}

  /**
   * A site of the first round.
   *
   * @param loss the mean time that is added if it is left out and its price is not spent; NaN if
   *     the campaign then cannot finish
   * @param lossError the standard error of that
   * @param standIn the node that best takes its place for no more money, or -1
   */
  public record FirstSite(int node, double loss, double lossError, int standIn) {}

  public Rounds recommended() {
    return options.get(0).control().inRounds().orElseThrow();
  }

  public double budget() {
    return options.get(0).budget();
  }
}
