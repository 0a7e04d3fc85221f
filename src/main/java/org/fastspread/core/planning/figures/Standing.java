package org.fastspread.core.planning.figures;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.dynamics.model.Summary.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * How a run stands among others on the same replicates.
 *
 * @param best whether it is the reference
 * @param difference its mean time less the reference's; null if either has none
 * @param frontier whether no other run is as fast, as cheap and as sure to finish, and better in
 *     one
 * @param withinBudget whether its cost is not above the budget beyond noise; null without a budget
 * @param note a reason to read it with care, such as a cost far from the budget
 */
public record Standing(
    boolean best,
    @Nullable Estimate difference,
    boolean frontier,
    @Nullable Boolean withinBudget,
    @Nullable String note) {

  /** Standard errors by which a cost may miss its budget. A tuning's error adds to the run's. */
  private static final double NOISE = 3;

  private static final String TUNED = ", at the nearest setting found.";

  /** For a campaign, which is not tuned to the budget. */
  public Standing asGiven() {
    String untuned =
        note == null ? null : note.replace(TUNED, ". A campaign is compared as given.");
    return new Standing(best, difference, frontier, withinBudget, untuned);
  }

  /** For a run that was never meant to cost the budget. */
  public Standing withoutNote() {
    return new Standing(best, difference, frontier, withinBudget, null);
  }

  /** With a sentence added to its note. */
  public Standing withNote(String sentence) {
    String all = note == null ? sentence : note + " " + sentence;
    return new Standing(best, difference, frontier, withinBudget, all);
  }

  /** The run that keeps to the budget, then finishes most often, then fastest. */
  public static int fastest(List<RunResult> runs, OptionalDouble budget) {
    Comparator<Summary> order =
        Comparator.comparing(
                (Summary run) -> budget.isPresent() && isOver(run, budget.getAsDouble()))
            .thenComparingDouble(run -> -run.fixationRate())
            .thenComparingDouble(Standing::time);
    return IntStream.range(0, runs.size())
        .boxed()
        .min(Comparator.comparing(run -> runs.get(run).summary(), order))
        .orElseThrow();
  }

  /** The standing of each run, against the one at the reference position. */
  public static List<Standing> of(List<RunResult> runs, int reference, OptionalDouble budget) {
    return IntStream.range(0, runs.size())
        .mapToObj(
            position -> {
              Summary run = runs.get(position).summary();
              return new Standing(
                  position == reference && run.time() != null,
                  difference(runs.get(position), runs.get(reference)),
                  run.time() != null
                      && runs.stream().noneMatch(other -> dominates(other.summary(), run)),
                  budget.isPresent() ? !isOver(run, budget.getAsDouble()) : null,
                  budget.isPresent() ? note(run, budget.getAsDouble()) : null);
            })
        .toList();
  }

  /**
   * Runs on one seed may be correlated, so the error comes from replicates taken in pairs. One run
   * may go on beyond the other's last replicate.
   */
  private static @Nullable Estimate difference(RunResult run, RunResult reference) {
    if (run.summary().time() == null || reference.summary().time() == null) {
      return null;
    }
    double mean = time(run.summary()) - time(reference.summary());
    int paired = Math.min(run.replicates().size(), reference.replicates().size());
    double unit =
        Math.max(Double.MIN_NORMAL, Math.max(time(run.summary()), time(reference.summary())));
    double finished =
        paired * Math.min(run.summary().fixationRate(), reference.summary().fixationRate());
    if (finished < 1.5) {
      return new Estimate(mean, Double.NaN, Double.NaN, Double.NaN);
    }
    double squares = 0;
    for (int k = 0; k < Math.max(run.replicates().size(), reference.replicates().size()); k++) {
      double deviation = (influence(run, k) - influence(reference, k)) / unit;
      squares += deviation * deviation;
    }
    double error = unit * Math.sqrt(squares);
    double reach = error * TDistribution.of(finished - 1).inverseCumulativeProbability(0.975);
    return new Estimate(mean, error, mean - reach, mean + reach);
  }

  /** A replicate's part in the error of a mean that covers only those that finished. */
  private static double influence(RunResult run, int position) {
    double count = run.replicates().size();
    if (position >= count
        || run.replicates().get(position).outcome() != Replicate.Outcome.FIXATION) {
      return 0;
    }
    double deviation = run.replicates().get(position).time() - time(run.summary());
    return deviation / run.summary().fixationRate() / Math.sqrt(count * (count - 1));
  }

  private static boolean dominates(Summary first, Summary second) {
    double slower = time(first) - time(second);
    double dearer = first.cost().mean() - second.cost().mean();
    double lessSure = second.fixationRate() - first.fixationRate();
    return slower <= 0
        && dearer <= 0
        && lessSure <= 0
        && (slower < 0 || dearer < 0 || lessSure < 0);
  }

  public static boolean isOver(Summary run, double budget) {
    return run.cost().mean() - noise(run) > budget;
  }

  private static @Nullable String note(Summary run, double budget) {
    String cost = Digits.text(run.cost().mean());
    if (isOver(run, budget)) {
      return "It costs " + cost + ", more than the budget" + TUNED;
    }
    return run.cost().mean() + noise(run) < 0.9 * budget
        ? "It costs only " + cost + ", less than the budget" + TUNED
        : null;
  }

  private static double noise(Summary run) {
    return Double.isNaN(run.cost().error()) ? 0 : NOISE * run.cost().error();
  }

  public static double time(Summary run) {
    Estimate time = run.time();
    return time == null ? Double.POSITIVE_INFINITY : time.mean();
  }
}
