package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.targeting.OpeningRule;

/** A plan's recommendation in plain words. */
public final class Advice {
  private static final int MOST_NAMED = 12;

  /** A cost below this share of the budget calls for a word. */
  private static final double UNSPENT = 0.75;

  private Advice() {}

  /**
   * The advice, in paragraphs between blank lines: what to expect, where to start, and what to do.
   *
   * @param results of the recommended policy, then of each alternative
   * @param names what to call a node
   */
  public static String of(Plan plan, List<Summary> results, IntFunction<String> names) {
    List<String> paragraphs = new ArrayList<>(List.of(outlook(plan, results)));
    int[] sites = firstSites(plan.recommended().control());
    if (sites.length > 0) {
      List<String> named =
          new ArrayList<>(Arrays.stream(sites).limit(MOST_NAMED).mapToObj(names).toList());
      if (sites.length > MOST_NAMED) {
        named.add(sites.length - MOST_NAMED + " more");
      }
      paragraphs.add("Open at " + Wording.list(named) + ".");
    }
    paragraphs.add(plan.recommended().instructions());
    return String.join("\n\n", paragraphs);
  }

  private static String outlook(Plan plan, List<Summary> results) {
    Summary result = results.get(0);
    List<String> sentences = new ArrayList<>(List.of(goal(plan)));
    sentences.add(
        "Expect to reach the goal after a time of %s, at a cost of %s."
            .formatted(Digits.text(Standing.time(result)), Digits.text(result.cost().mean())));
    if (result.cost().mean() < UNSPENT * plan.budget()) {
      sentences.add("Nothing faster was found that spends the rest of the budget.");
    }
    if (!plan.alternatives().isEmpty()) {
      sentences.add(rival(plan, results));
    }
    if (Stream.concat(Stream.of(plan.recommended()), plan.alternatives().stream())
        .noneMatch(p -> p.control().constantRates().isPresent())) {
      sentences.add("Constant control is left out, since it would miss some components.");
    }
    return String.join(" ", sentences);
  }

  private static String goal(Plan plan) {
    String budget = Digits.text(plan.budget(), 6);
    if (plan.goal() instanceof Goal.Deadline deadline) {
      return "Meeting the deadline of %s takes a budget of %s."
          .formatted(Digits.text(deadline.time(), 6), budget);
    }
    return plan.goal() instanceof Goal.Open
        ? "No budget was given, so a budget of %s was picked from the network's size and communities."
            .formatted(budget)
        : "For a budget of " + budget + ", this is the fastest policy found.";
  }

  private static int[] firstSites(Control control) {
    return control.accept(
        new Control.Visitor<int[]>() {
          @Override
          public int[] none(Control.None none) {
            return new int[0];
          }

          @Override
          public int[] constant(Control.Constant constant) {
            return constant.rates().nodes();
          }

          @Override
          public int[] schedule(Control.Schedule schedule) {
            return new int[0];
          }

          @Override
          public int[] feedback(Control.Feedback feedback) {
            return feedback.targeting().rule() instanceof OpeningRule rule
                ? rule.opening()
                : new int[0];
          }

          @Override
          public int[] targeted(Control.Targeted targeted) {
            return new int[0];
          }

          @Override
          public int[] rounds(Control.Rounds rounds) {
            return new int[0];
          }
        });
  }

  private static String rival(Plan plan, List<Summary> results) {
    int best = 1;
    for (int k = 2; k <= plan.alternatives().size(); k++) {
      best = Standing.time(results.get(k)) < Standing.time(results.get(best)) ? k : best;
    }
    return "The best standard alternative, %s, takes %s at a cost of %s."
        .formatted(
            plan.alternatives().get(best - 1).label().toLowerCase(Locale.ROOT),
            Digits.text(Standing.time(results.get(best))),
            Digits.text(results.get(best).cost().mean()));
  }
}
