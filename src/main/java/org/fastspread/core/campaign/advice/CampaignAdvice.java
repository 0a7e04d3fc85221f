package org.fastspread.core.campaign.advice;

import static org.fastspread.core.campaign.advice.CampaignWords.count;
import static org.fastspread.core.campaign.advice.CampaignWords.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fastspread.core.campaign.CampaignPlan;
import org.fastspread.core.campaign.CampaignPlan.OptionKind;
import org.fastspread.core.campaign.search.CampaignProblem;
import org.fastspread.core.campaign.search.StallRisk.Mishap;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.text.Ordinals;

/** A campaign in paragraphs: what to expect, what to do, what else could be done, and its scope. */
public final class CampaignAdvice {
  private static final int MOST_ROUNDS_TOLD = 12;

  private final CampaignFindings findings;
  private final CampaignPlan plan;
  private final CampaignProblem problem;
  private final Scenario scenario;
  private final Rounds campaign;
  private final CampaignWords words;
  private final int leftOut;

  /**
   * Takes what is needed to speak of places.
   *
   * @param leftOut the number of places outside the component that was planned for
   */
  public CampaignAdvice(CampaignFindings findings, IntFunction<String> names, int leftOut) {
    this.findings = findings;
    this.leftOut = leftOut;
    plan = findings.plan();
    problem = plan.problem();
    scenario = problem.scenario();
    campaign = plan.recommended();
    words = new CampaignWords(scenario.world(), names);
  }

  /** The advice, with blank lines between paragraphs, and these warnings after the outlook. */
  public String text(List<String> warnings) {
    return Stream.of(
            List.of(purpose(), outlook(), failure()),
            warnings,
            List.of(firstRound()),
            laterRounds(),
            rivals(),
            scope())
        .filter(sentences -> !sentences.isEmpty())
        .map(sentences -> String.join(" ", sentences))
        .collect(Collectors.joining("\n\n"));
  }

  private String purpose() {
    String what =
        (scenario.world().costs() == null ? "%s for at most %s" : "%s and costs at most %s")
            .formatted(count(campaign.rounds().size(), "round"), words.money(plan.budget()));
    if (findings.onTimeChance(0).orElse(-1) >= problem.confidence()) {
      return "The cheapest campaign found that is done %s in at least %s of simulations has %s. It is on time in %s."
          .formatted(
              words.within(problem.deadline().orElseThrow()),
              percent(problem.confidence()),
              what,
              percent(findings.onTimeChance(0).orElseThrow()));
    }
    return problem.budget().isPresent()
        ? "This campaign has " + what + "."
        : "No budget was given, so one was picked from the network's size. This campaign has "
            + what
            + ".";
  }

  private String goal() {
    int places = scenario.network().nodeCount();
    if (scenario.coverage() == 1) {
      return "all " + places + " places are converted";
    }
    return scenario.world().sizes() == null
        ? "%s of the %s places are converted".formatted(percent(scenario.coverage()), places)
        : "the converted places hold %s of the population".formatted(percent(scenario.coverage()));
  }

  private String outlook() {
    Summary.Outlook outlook = findings.summary(0).outlook();
    if (Double.isInfinite(outlook.p50())) {
      return "The goal, that %s, is met in fewer than half of the simulations.".formatted(goal());
    }
    return "In half of the simulations %s %s, %s."
        .formatted(
            goal(),
            words.within(outlook.p50()),
            Double.isInfinite(outlook.p90())
                ? "but in more than one in ten that never happens"
                : "and in nine of ten " + words.within(outlook.p90()));
  }

  private String failure() {
    Summary result = findings.summary(0);
    long failed = Math.round(result.failureChance() * result.replicates());
    String seen =
        "It failed in %s of %s"
            .formatted(failed == 0 ? "none" : failed, count(result.replicates(), "simulation"));
    double worked =
        plan.mishaps().stream()
            .filter(it -> Double.isInfinite(it.delay()))
            .mapToDouble(Mishap::chance)
            .sum();
    if (failed > 0 || worked == 0) {
      return seen + ".";
    }
    if (scenario.network().components().count() > 1) {
      // Which part gets the later releases depends on the surveys, so this is a low estimate.
      return "%s, but it does if the releases in one part die out%s."
          .formatted(
              seen,
              worked < 1e-6
                  ? ""
                  : ", and the chance of that is at least about "
                      + CampaignWords.chance(Math.min(1, worked)));
    }
    return "%s; the chance that its releases die out is %s%s."
        .formatted(seen, worked < 1e-6 ? "" : "about ", CampaignWords.chance(Math.min(1, worked)));
  }

  private String firstRound() {
    Round first = campaign.rounds().get(0);
    int[] sites = Objects.requireNonNull(first.sites());
    String price =
        scenario.world().costs() == null
            ? ""
            : " That costs " + words.money(first.allowance(scenario.world()).amount()) + ".";
    return "First round, %s: release at %s.%s"
        .formatted(words.when(first.time()), words.places(sites), price);
  }

  private List<String> laterRounds() {
    List<String> sentences = new ArrayList<>();
    int told = Math.min(campaign.rounds().size(), MOST_ROUNDS_TOLD);
    IntStream.range(1, told).mapToObj(this::laterRound).forEach(sentences::add);
    if (told < campaign.rounds().size()) {
      sentences.add("The column `rounds` lists the others.");
    }
    if (campaign.rounds().stream().anyMatch(Round::chooses)) {
      int[] surveyed = campaign.surveyed();
      sentences.add(
          "Each survey notes whether %s converted. Given that, spread.next names the round's sites. What a round does not spend goes to the next."
              .formatted(
                  surveyed == null
                      ? "each place is"
                      : words.places(surveyed) + (surveyed.length == 1 ? " is" : " are")));
    }
    return sentences;
  }

  private String laterRound(int index) {
    Round round = campaign.rounds().get(index);
    String ordinal = Ordinals.of(index);
    String name = Character.toUpperCase(ordinal.charAt(0)) + ordinal.substring(1);
    int[] sites = round.sites();
    String task;
    if (sites != null) {
      task = sites.length == 0 ? "nothing to release" : "release at " + words.places(sites);
    } else {
      String survey =
          campaign.surveyDelay() == 0 ? "just before" : words.when(campaign.surveyTime(index));
      String keep = round.budget() == 0 ? "nothing more" : words.money(round.budget());
      task = "keep %s for it, and survey %s".formatted(keep, survey);
    }
    return "%s round, %s: %s.".formatted(name, words.when(round.time()), task);
  }

  private List<String> rivals() {
    List<String> sentences = new ArrayList<>();
    findings.surveyWorth().ifPresent(saved -> sentences.add(worthOfSurveys(saved)));
    if (problem.isAdaptive() && campaign.rounds().stream().noneMatch(Round::chooses)) {
      sentences.add(
          "No campaign with surveys was found that does as well, so this one needs none.");
    }
    findings
        .row(OptionKind.OBVIOUS_SITES)
        .ifPresent(
            row ->
                sentences.add(
                    "Spending everything at once at the %s places %s."
                        .formatted(
                            scenario.world().sizes() == null ? "best-connected" : "largest",
                            takes(row))));
    for (int row = 0; row < plan.options().size(); row++) {
      if (plan.options().get(row).kind() == OptionKind.OTHER_BUDGET) {
        sentences.add(
            "A budget of %s %s."
                .formatted(words.money(plan.options().get(row).budget()), takes(row)));
      }
    }
    return sentences;
  }

  private String worthOfSurveys(double saved) {
    int calendar = findings.row(OptionKind.CALENDAR).orElseThrow();
    String typical =
        saved > 0
            ? "The surveys typically save %s against the best calendar fixed in advance."
                .formatted(words.span(saved))
            : "The best calendar fixed in advance is typically as fast, without surveys.";
    if (findings.failsLess(0, calendar)) {
      return "%s That calendar fails in %s of simulations, and this campaign in %s."
          .formatted(
              typical,
              percent(findings.summary(calendar).failureChance()),
              percent(findings.summary(0).failureChance()));
    }
    double slow = findings.summary(calendar).outlook().p90();
    return findings.hasShorterTail(0, calendar) && Double.isFinite(slow)
        ? "%s One time in ten, that calendar takes more than %s, and this campaign more than %s."
            .formatted(typical, words.span(slow), words.span(findings.summary(0).outlook().p90()))
        : typical;
  }

  private String takes(int row) {
    Summary result = findings.summary(row);
    if (Double.isInfinite(result.outlook().p50())) {
      return "mostly fails";
    }
    double median = result.outlook().p50();
    return (median == 0
            ? "typically meets the goal at once"
            : "typically takes " + words.span(median))
        + (result.failureChance() < 0.01
            ? ""
            : ", and fails in " + percent(result.failureChance()) + " of simulations");
  }

  private List<String> scope() {
    List<String> sentences = new ArrayList<>();
    if (leftOut > 0) {
      sentences.add(
          "This covers only the largest connected part of the network, and leaves out %s."
              .formatted(count(leftOut, "place")));
    }
    int parts = scenario.network().components().count();
    if (parts > 1) {
      sentences.add(
          "The network falls into %s parts, and the spread cannot cross between them."
              .formatted(parts));
    }
    if (scenario.coverage() < 1) {
      sentences.add(
          "The goal is less than everything, so hard-to-reach places may still be unconverted then.");
    }
    if (campaign.success() < 1) {
      sentences.add(
          "A release works %s of the time, and is paid for either way."
              .formatted(percent(campaign.success())));
    }
    int[] allowed = campaign.allowed();
    if (allowed != null) {
      sentences.add("Releases are allowed only at " + words.places(allowed) + ".");
    }
    sentences.add(
        scenario.world().draws().isEmpty()
            ? "All times assume an advantage of %s and a speed of %s."
                .formatted(
                    Digits.text(scenario.beta(), 3), Digits.text(scenario.world().speed(), 3))
            : "The times and chances include how uncertain the fit is.");
    if (scenario.world().timeline().unit() == null) {
      sentences.add("Give `timeUnit` and `start` to get days and dates.");
    }
    return sentences;
  }
}
