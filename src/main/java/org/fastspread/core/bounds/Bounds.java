package org.fastspread.core.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fastspread.core.bounds.Bound.Quantity;
import org.fastspread.core.bounds.Bound.Side;
import org.fastspread.core.bounds.graph.NetworkOverview;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.dynamics.model.RateRange;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Every named bound on the mean time and the mean cost of a scenario.
 *
 * @param levelTimes Proposition 1 for each number of novel nodes from 0 up to the goal, with the
 *     best proved f; infinite where that is zero, and empty if no bound applies
 */
public record Bounds(List<Bound> all, double[] levelTimes) {
  /** Within this and its reciprocal, a product of two rates neither overflows nor loses digits. */
  private static final double WIDEST_RATE = 1e150;

  /** Within this factor of each other, nor does a rate times a sum of waits. */
  private static final double WIDEST_SPAN = 1e200;

  private static final String CUT_SHORT =
      "`maxTime` cuts long replicates short, so the mean may lie below this bound.";

  /** Theorem 1 asks only for a floor under B + C, and a background adds to C. */
  private static final Set<String> HOLD_WITH_BACKGROUND =
      Set.of("generalUpper", "timePerLevel", "constantUpper", "feedbackUpper", "rateCostUpper");

  /**
   * Computes the bounds.
   *
   * @param scenario {@linkplain Scenario#atUnitSpeed at unit speed}
   * @param profile of the scenario's network; not asked for if no bound applies
   * @param claimed the user's f for Theorem 1: a positive value for each number of novel nodes from
   *     0 to n - 1
   */
  public static Bounds of(
      Scenario scenario, Supplier<Profile> profile, double @Nullable [] claimed, Monitor monitor) {
    requireBoundable(scenario);
    Optional<String> obstacle = obstacle(scenario);
    List<Bound> bounds = new ArrayList<>();
    if (obstacle.isPresent()) {
      BoundMethod.ALL.forEach(
          method -> bounds.add(bound(method, BoundOutcome.absent(obstacle.get()))));
      return new Bounds(List.copyOf(bounds), new double[0]);
    }
    Profile known = profile.get();
    monitor.phase("Bounding time and cost");
    WorkAllowance budget =
        new WorkAllowance(
            known.effort * 0.7 * NetworkOverview.allowance(scenario.network()), monitor);
    BoundsProblem problem =
        new BoundsProblem(scenario, ControlLimits.of(scenario), known, claimed, budget);
    for (BoundMethod method : BoundMethod.ALL) {
      monitor.checkCancelled();
      BoundOutcome outcome =
          obstacle(method, scenario)
              .map(BoundOutcome::absent)
              .orElseGet(() -> method.compute().apply(problem, new Bounds(bounds, new double[0])));
      bounds.add(bound(method, outcome));
      monitor.progress((double) bounds.size() / BoundMethod.ALL.size());
    }
    return new Bounds(
        List.copyOf(bounds),
        Arrays.stream(TheoremBounds.certainLevelTimes(problem)).map(Rounding::up).toArray());
  }

  /** The tightest bound that has a value; in a tie, the first. */
  public Optional<Bound> best(Quantity quantity, Side side) {
    Comparator<Bound> ascending = Comparator.comparing(b -> Objects.requireNonNull(b.value()));
    return all.stream()
        .filter(b -> b.quantity() == quantity && b.side() == side && b.value() != null)
        .min(side == Side.UPPER ? ascending : ascending.reversed());
  }

  /** The value of the tightest bound; null if none applies. */
  public @Nullable Double value(Quantity quantity, Side side) {
    return best(quantity, side).map(Bound::value).orElse(null);
  }

  Bound named(String name) {
    return all.stream().filter(bound -> bound.name().equals(name)).findFirst().orElseThrow();
  }

  private static void requireBoundable(Scenario scenario) {
    if (scenario.world().speed() != 1) {
      throw new IllegalArgumentException("The speed must be in the weights");
    }
    if (scenario.control().inRounds().isPresent()) {
      throw new InvalidInputException(
          "`control` is of type 'rounds', for which no bound is proved: a campaign can die out. Use spread.simulate.stats.");
    }
    if (!scenario.countsNodes()) {
      throw new InvalidInputException(
          "`sizeProperty` makes the goal a share of the sizes, but the bounds count nodes. Leave it out, or use spread.simulate.stats.");
    }
  }

  private static Optional<String> obstacle(BoundMethod method, Scenario scenario) {
    if (method.side() == Side.LOWER && Double.isFinite(scenario.maxTime())) {
      return Optional.of(CUT_SHORT);
    }
    if (method.quantity() == Quantity.COST && scenario.world().costs() != null) {
      return Optional.of("It is proved for releases that cost 1 each, but `costProperty` is set.");
    }
    return scenario.world().background() > 0 && !HOLD_WITH_BACKGROUND.contains(method.name())
        ? Optional.of("It is proved only where `background` is 0.")
        : Optional.empty();
  }

  private static Optional<String> obstacle(Scenario scenario) {
    if (scenario.network().nodeCount() == 0) {
      return Optional.of("The network has no nodes.");
    }
    if (scenario.beta() <= 0.5) {
      return Optional.of(
          "The bounds need `beta` above 0.5, so that the novel state gains ground, but it is "
              + scenario.beta()
              + ".");
    }
    if (scenario.initial().length > 0) {
      return Optional.of("The bounds need an all-original start, but `initial` is not empty.");
    }
    RateRange rates = RateRange.of(scenario);
    if (!rates.isWithin(WIDEST_RATE, WIDEST_SPAN)) {
      return Optional.of(
          ("The weights and rates run from %s to %s, but the bounds are proved only for those from"
                  + " 1e-150 to 1e150, within a factor of 1e200 of each other. Rescale them, or"
                  + " remove the links that weigh next to nothing.")
              .formatted(rates.least(), rates.greatest()));
    }
    int[] recurring = ControlLimits.of(scenario).recurring;
    Partition components = scenario.network().components();
    int reached =
        Arrays.stream(recurring).map(components::partOf).distinct().map(components::size).sum();
    if (reached >= scenario.goal()) {
      return Optional.empty();
    }
    if (scenario.world().background() > 0) {
      return Optional.of(
          "The control alone may never finish, and no bound counts on `background`.");
    }
    return Optional.of(
        recurring.length == 0
            ? "The control is absent or stops for good, so the spread may never finish and its"
                + " mean time is infinite."
            : ("The network is disconnected, with %s components, and the control does not keep"
                    + " acting in enough of them, so the spread may never finish. Set `component`"
                    + " to 'largest', or act in every component.")
                .formatted(components.count()));
  }

  private static Bound bound(BoundMethod method, BoundOutcome outcome) {
    Double value = null;
    Double conditional = null;
    String reason = "It lies outside the range of numbers that can be computed with.";
    if (outcome instanceof BoundOutcome.Proved proved
        && Double.isFinite(Rounding.up(proved.value()))) {
      value =
          method.side() == Side.UPPER ? Rounding.up(proved.value()) : Rounding.down(proved.value());
      reason = null;
    } else if (outcome instanceof BoundOutcome.Absent absent) {
      reason = absent.reason();
    } else if (outcome instanceof BoundOutcome.Conditional claim
        && Double.isFinite(claim.value())) {
      conditional = claim.value();
      reason = claim.reason();
    }
    return new Bound(
        method.name(),
        method.quantity(),
        method.side(),
        method.description(),
        value,
        reason,
        conditional);
  }
}
