package org.fastspread.core.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.campaign.CampaignPlan.CampaignOption;
import org.fastspread.core.campaign.CampaignPlan.OptionKind;
import org.fastspread.core.campaign.advice.CampaignAdvice;
import org.fastspread.core.campaign.advice.CampaignFindings;
import org.fastspread.core.campaign.advice.CampaignWarnings;
import org.fastspread.core.campaign.rule.ForecastRule;
import org.fastspread.core.campaign.rule.SiteScout;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.Simulator;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;
import org.fastspread.testing.CopyingCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CampaignPlannerTest {
  private static final Rounds FREE = Rounds.of(List.of(), ForecastRule.USUAL);
  private static final Sampling REPORTED = new Sampling(0, 0, 200, 1);
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private static Scenario on(Network network) {
    return Scenario.of(network, 0.8, new Control.None());
  }

  private static CampaignProblem problem(Scenario scenario, int rounds, double budget) {
    return new CampaignProblem(
        scenario, FREE, rounds, List.of(), 0, OptionalDouble.of(budget), NONE, 0);
  }

  private static CampaignPlan plan(CampaignProblem problem, double effort) {
    return CampaignPlanner.plan(problem, effort, REPORTED, Monitor.NONE);
  }

  private static RunResult run(CampaignPlan plan, Control control, int replicates) {
    return Simulator.of(plan.problem().scenario().withControl(control))
        .run(new Sampling(99, 0, replicates, 1), false, Monitor.NONE);
  }

  private static CampaignFindings findings(CampaignPlan plan, int replicates) {
    return new CampaignFindings(
        plan,
        plan.options().stream().map(option -> run(plan, option.control(), replicates)).toList());
  }

  /** Two cliques, joined by one link unless its weight is 0. */
  private static Network barbell(int size, double weight) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < 2 * size; node++) {
      for (int other = node + 1; other < (node / size + 1) * size; other++) {
        builder.link("" + node, "" + other, 1);
      }
    }
    return (weight > 0 ? builder.link("0", "" + size, weight) : builder).build();
  }

  @Test
  void surveysBeatEveryRivalThatKeepsToTheBudgetAndMoneyBuysSpeed() {
    CampaignPlan plan = plan(problem(on(Generators.grid(4, 20)), 3, 10), 0.05);
    CampaignFindings findings = findings(plan, 400);
    double time = findings.runs().get(0).summary().outlook().p90();
    for (int row = 1; row < plan.options().size(); row++) {
      double other = findings.runs().get(row).summary().outlook().p90();
      assertThat(other > time)
          .as(plan.options().get(row).label())
          .isEqualTo(plan.options().get(row).budget() <= 10);
    }
    assertThat(plan.sites().stream().mapToDouble(CampaignPlan.FirstSite::loss).sum()).isPositive();
  }

  @Test
  void eachSiteHasAStandInOfItsOwnNearby() {
    int[] sites = {5, 15, 50};
    Rounds once = FREE.withRounds(List.of(Round.at(0, sites)));
    int[] standIns = new SiteScout(on(Generators.path(90)).briefing(once)).standIns(sites);
    assertThat(standIns[0]).isBetween(0, 10).isNotEqualTo(5);
    assertThat(standIns[1]).isBetween(10, 34).isNotEqualTo(15);
    assertThat(standIns[2]).isGreaterThan(31).isNotEqualTo(50);
  }

  @Test
  void aStallBehindAWeakLinkIsMadeRareAndIsTold() {
    CampaignPlan plan = plan(problem(on(barbell(6, 1e-6)), 3, 7), 0.05);
    RunResult run = run(plan, plan.recommended(), 3000);
    double stalled = run.replicates().stream().filter(each -> each.time() > 100).count() / 3000.0;
    assertThat(stalled).isLessThan(0.02);
    assertThat(CampaignWarnings.of(findings(plan, 20), node -> "P" + node))
        .anyMatch(warning -> warning.contains("can stall") && warning.contains("P6, P7"));
  }

  @Test
  void everyComponentIsServedOrTheBudgetIsRefused() {
    CampaignPlan plan = plan(problem(on(barbell(8, 0)), 1, 8), 0.05);
    int[] sites = Objects.requireNonNull(plan.recommended().rounds().get(0).sites());
    assertThat(Arrays.stream(sites).filter(site -> site < 8).count()).isEqualTo(4);
    assertThatThrownBy(() -> plan(problem(on(barbell(8, 0)), 2, 1), 0.01))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("`budget` is 1, but no campaign");
  }

  /** One release at the hub is fast, but fails once in four. The same money buys four leaves. */
  @Test
  void speedIsNotBoughtWithFailures() {
    NetworkBuilder builder = new NetworkBuilder();
    IntStream.range(1, 30).forEach(leaf -> builder.link("0", "" + leaf, 1));
    double[] costs = IntStream.range(0, 30).mapToDouble(node -> node == 0 ? 4 : 1).toArray();
    Scenario star = on(builder.build()).withWorld(World.PLAIN.withCosts(costs));
    CampaignPlan plan = plan(problem(star, 1, 4), 0.05);
    assertThat(run(plan, plan.recommended(), 1000).summary().failureChance()).isLessThan(0.02);
  }

  @Test
  @Tag("slow")
  void aDeadlineIsMetOnFreshReplicatesAndHalfTheBudgetMissesIt() {
    CampaignProblem problem =
        new CampaignProblem(
            on(Generators.grid(4, 12)), FREE, 3, List.of(), 0, NONE, OptionalDouble.of(3), 0.9);
    CampaignPlan plan = plan(problem, 0.1);
    CampaignFindings findings = findings(plan, 500);
    assertThat(findings.onTimeChance(0).orElseThrow()).isGreaterThan(0.87);
    int half =
        plan.options().stream().map(CampaignOption::kind).toList().indexOf(OptionKind.OTHER_BUDGET);
    assertThat(findings.onTimeChance(half).orElseThrow()).isLessThan(0.75);
  }

  @Test
  void aClusterPlansTheSameAndProgressOnlyRises() {
    CampaignProblem problem = problem(on(Generators.grid(3, 8)), 2, 5);
    List<Double> shares = new ArrayList<>();
    CopyingCluster cluster =
        new CopyingCluster() {
          @Override
          public void progress(double share) {
            shares.add(Math.rint(1e9 * share));
          }
        };
    CampaignPlan shipped = CampaignPlanner.plan(problem, 0.01, new Sampling(0, 0, 200, 2), cluster);
    assertThat(cluster.pieces()).isPositive();
    assertThat(shipped.options())
        .usingRecursiveComparison()
        .isEqualTo(plan(problem, 0.01).options());
    assertThat(shares).isSorted();
  }

  @Test
  @Tag("slow")
  void oddProblemsKeepToTheirLimitsAndGetAdvice() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 30; trial++) {
      CampaignProblem problem = oddProblem(random);
      CampaignPlan plan = plan(problem, 0.003);
      CampaignFindings findings = findings(plan, 10);
      for (int row = 0; row < plan.options().size(); row++) {
        CampaignOption option = plan.options().get(row);
        Rounds campaign = option.control().inRounds().orElse(null);
        if (campaign != null) {
          assertThat(Purse.of(option.budget()).affords(campaign.total(problem.scenario().world())))
              .isTrue();
          assertThat(campaign.rounds().stream().map(Round::sites).filter(Objects::nonNull))
              .allMatch(sites -> sites.length <= problem.terms().maxSites())
              .allMatch(
                  sites ->
                      Arrays.stream(sites)
                          .allMatch(site -> Arrays.binarySearch(problem.candidates(), site) >= 0));
          assertThat(campaign.rounds().stream().map(Round::time))
              .isSorted()
              .doesNotHaveDuplicates();
        }
      }
      Summary summary = findings.runs().get(0).summary();
      assertThat(summary.cost().mean()).isLessThanOrEqualTo(plan.budget() + 1e-9);
      assertThat(
              new CampaignAdvice(findings, node -> "P" + node, 0)
                  .text(CampaignWarnings.of(findings, node -> "P" + node)))
          .contains("release at P")
          .doesNotContain("NaN", "Infinity");
    }
  }

  private static CampaignProblem oddProblem(SplittableRandom random) {
    int count = 4 + random.nextInt(12);
    Network network = Scenarios.randomNetwork(count, 0.1, -3, 3, random);
    World world = World.PLAIN.withRates(random.nextDouble(0.1, 5), random.nextBoolean() ? 0 : 0.01);
    world = random.nextBoolean() ? world : world.withCosts(random.doubles(count, 0.1, 1).toArray());
    world = random.nextBoolean() ? world : world.withSizes(random.doubles(count, 4, 9).toArray());
    int[] initial = random.nextBoolean() ? new int[0] : new int[] {0};
    double beta = List.of(0.55, 0.8, 1.0).get(random.nextInt(3));
    Scenario scenario =
        new Scenario(
            network,
            beta,
            new Control.None(),
            initial,
            random.nextBoolean() ? 1 : 0.7,
            Double.POSITIVE_INFINITY,
            world);
    int surveys = random.nextInt(3);
    Rounds terms =
        new Rounds(
            List.of(),
            random.nextBoolean() ? 1 : 0.7,
            random.nextBoolean() ? 0 : 0.7,
            surveys == 0 ? new int[0] : null,
            random.nextBoolean() ? null : new int[] {0, 2, 3},
            random.nextBoolean() ? Rounds.NO_LIMIT : 2,
            ForecastRule.USUAL);
    int rounds = 1 + random.nextInt(5);
    List<Double> times =
        random.nextBoolean()
            ? List.of()
            : IntStream.range(0, rounds).mapToObj(k -> 0.5 + k * 0.5).toList();
    double budget = List.of(2.0, 4.5, 9.0, 1e6).get(random.nextInt(4));
    OptionalDouble deadline = random.nextInt(4) == 0 ? OptionalDouble.of(5) : NONE;
    return new CampaignProblem(
        scenario,
        terms,
        rounds,
        times,
        surveys == 1 ? 3 : 0,
        OptionalDouble.of(budget),
        deadline,
        0.8);
  }
}
