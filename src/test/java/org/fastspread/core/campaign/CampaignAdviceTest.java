package org.fastspread.core.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.CampaignPlan.CampaignOption;
import org.fastspread.core.campaign.CampaignPlan.OptionKind;
import org.fastspread.core.campaign.advice.CampaignAdvice;
import org.fastspread.core.campaign.advice.CampaignFindings;
import org.fastspread.core.campaign.advice.CampaignWarnings;
import org.fastspread.core.campaign.rule.ForecastRule;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.StallRisk.Mishap;
import org.fastspread.core.campaign.search.Trials;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;

/** What is said of campaigns that are made by hand, on a path of 12 places. */
class CampaignAdviceTest {
  private static final Rounds FREE = Rounds.of(List.of(), ForecastRule.USUAL);
  private static final Scenario PATH = Scenario.of(Generators.path(12), 0.8, new Control.None());
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final Rounds ADAPTIVE =
      FREE.withRounds(List.of(Round.at(0, 5), Round.spending(8, 4)));
  private static final Rounds AT_ONCE = FREE.withRounds(List.of(Round.at(0, 3, 8)));

  private static CampaignFindings findings(
      OptionalDouble deadline, List<Mishap> mishaps, CampaignOption... rivals) {
    CampaignProblem problem = new CampaignProblem(PATH, FREE, 2, List.of(), 0, NONE, deadline, 0.8);
    List<CampaignOption> options = new ArrayList<>(List.of(rivals));
    options.add(0, new CampaignOption(OptionKind.RECOMMENDED, "", ADAPTIVE, 5));
    List<RunResult> runs = options.stream().map(option -> run(PATH, option.control())).toList();
    return new CampaignFindings(new CampaignPlan(problem, options, List.of(), mishaps), runs);
  }

  private static String name(int node) {
    return "P" + node;
  }

  private static RunResult run(Scenario scenario, Control control) {
    return Simulator.of(scenario.withControl(control))
        .run(new Sampling(1, 0, 400, 1), false, Monitor.NONE);
  }

  @Test
  void aStallIsToldThoughItsLowEstimateIsNegligible() {
    Mishap stall = new Mishap(IntStream.range(0, 6).toArray(), 11_000, 1e-7);
    assertThat(CampaignWarnings.of(findings(NONE, List.of(stall)), CampaignAdviceTest::name))
        .anyMatch(warning -> warning.contains("can stall") && warning.contains("about 11,000"));
  }

  @Test
  void aRivalWithAShorterMedianSaysWhyItIsNotRecommended() {
    CampaignFindings findings =
        findings(NONE, List.of(), new CampaignOption(OptionKind.CALENDAR, "", AT_ONCE, 5));
    assertThat(findings.note(1)).contains("median is shorter", "fails more often");
    assertThat(new CampaignAdvice(findings, CampaignAdviceTest::name, 0).text(List.of()))
        .contains("typically as fast", "That calendar fails in");
  }

  @Test
  void aCheaperRowThatIsOnTimeIsPointedOut() {
    CampaignOption cheaper = new CampaignOption(OptionKind.OTHER_BUDGET, "", AT_ONCE, 2);
    assertThat(
            CampaignWarnings.of(
                findings(OptionalDouble.of(100), List.of(), cheaper), CampaignAdviceTest::name))
        .anyMatch(warning -> warning.contains("a budget of 2 releases met the deadline"));
    assertThat(
            CampaignWarnings.of(
                findings(OptionalDouble.of(1), List.of(), cheaper), CampaignAdviceTest::name))
        .noneMatch(warning -> warning.contains("met the deadline"));
  }

  @Test
  void theFeedbackRivalSpendsAboutTheBudget() {
    Scenario grid = Scenario.of(Generators.grid(5, 6), 0.8, new Control.None());
    CampaignProblem problem =
        new CampaignProblem(grid, FREE, 2, List.of(), 0, OptionalDouble.of(6), NONE, 0);
    for (long seed = 0; seed < 8; seed++) {
      Trials trials = new Trials(problem, 0.02, new Sampling(seed, 0, 1, 1));
      Control rival = PlainRivals.feedback(problem, 6, trials, Monitor.NONE).orElseThrow();
      assertThat(run(grid, rival).summary().cost().mean()).isBetween(5.1, 6.9);
    }
  }
}
