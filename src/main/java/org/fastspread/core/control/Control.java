package org.fastspread.core.control;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;
import org.jspecify.annotations.Nullable;

/**
 * A policy: the rate at which each node is turned novel from outside.
 *
 * <p>Nothing tests for a policy's type. Ask the policy, or use a {@link Visitor} where the answer
 * belongs to another package. A visitor has no default methods, so that a new policy does not
 * compile until it is handled everywhere.
 */
public sealed interface Control {
  <R> R accept(Visitor<R> visitor);

  /** Whether it has rates or thresholds for {@link #scaled} to multiply. */
  boolean isScalable();

  /** The same policy with all its rates and thresholds multiplied. */
  Control scaled(double factor);

  /** False if it may act for a while and then rest for good, short of the goal. */
  boolean lasts();

  /** Its rates, if it is nothing but the same rates on the same nodes throughout. */
  Optional<NodeRates> constantRates();

  /** Each set of rates that it puts on nodes chosen in advance. */
  List<NodeRates> fixedRates();

  /** What it spends per unit of time, if it has one rate that is paid in every state. */
  OptionalDouble steadySpending();

  /** Itself, if it releases in rounds and not at rates. */
  default Optional<Rounds> inRounds() {
    return Optional.empty();
  }

  /** One answer for each kind of policy. */
  interface Visitor<R> {
    R none(None none);

    R constant(Constant constant);

    R schedule(Schedule schedule);

    R feedback(Feedback feedback);

    R targeted(Targeted targeted);

    R rounds(Rounds rounds);
  }

  /** No control. */
  record None() implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.none(this);
    }

    @Override
    public boolean isScalable() {
      return false;
    }

    @Override
    public Control scaled(double factor) {
      return this;
    }

    @Override
    public boolean lasts() {
      return true;
    }

    @Override
    public Optional<NodeRates> constantRates() {
      return Optional.empty();
    }

    @Override
    public List<NodeRates> fixedRates() {
      return List.of();
    }

    @Override
    public OptionalDouble steadySpending() {
      return OptionalDouble.empty();
    }
  }

  /** Fixed rates, paid for also while their nodes are novel. */
  record Constant(NodeRates rates) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }

    @Override
    public boolean isScalable() {
      return true;
    }

    @Override
    public Control scaled(double factor) {
      return new Constant(rates.scaled(factor));
    }

    @Override
    public boolean lasts() {
      return true;
    }

    @Override
    public Optional<NodeRates> constantRates() {
      return Optional.of(rates);
    }

    @Override
    public List<NodeRates> fixedRates() {
      return List.of(rates);
    }

    @Override
    public OptionalDouble steadySpending() {
      return OptionalDouble.of(rates.total());
    }
  }

  /**
   * Piecewise constant rates: nothing before the first step, and each step until the next.
   *
   * @param steps in strictly ascending order of time
   * @param period after which the schedule repeats; later than the last step
   */
  record Schedule(List<Step> steps, OptionalDouble period) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.schedule(this);
    }

    @Override
    public boolean isScalable() {
      return true;
    }

    @Override
    public Control scaled(double factor) {
      return new Schedule(
          steps.stream().map(step -> new Step(step.from(), step.rates().scaled(factor))).toList(),
          period);
    }

    @Override
    public boolean lasts() {
      return false;
    }

    @Override
    public Optional<NodeRates> constantRates() {
      return Optional.empty();
    }

    @Override
    public List<NodeRates> fixedRates() {
      return steps.stream().map(Step::rates).toList();
    }

    @Override
    public OptionalDouble steadySpending() {
      return OptionalDouble.empty();
    }
  }

  /** The rates of a schedule from a time on. */
  record Step(double from, NodeRates rates) {}

  /** The rate {@code max(K(A) - B, 0)} on one original node. */
  record Feedback(Threshold threshold, Targeting targeting) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.feedback(this);
    }

    @Override
    public boolean isScalable() {
      return true;
    }

    @Override
    public Control scaled(double factor) {
      return new Feedback(threshold.scaled(factor), targeting);
    }

    @Override
    public boolean lasts() {
      return threshold.min() > 0;
    }

    @Override
    public Optional<NodeRates> constantRates() {
      return Optional.empty();
    }

    @Override
    public List<NodeRates> fixedRates() {
      return List.of();
    }

    @Override
    public OptionalDouble steadySpending() {
      return OptionalDouble.empty();
    }
  }

  /** A fixed rate on one original node. */
  record Targeted(double rate, Targeting targeting) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.targeted(this);
    }

    @Override
    public boolean isScalable() {
      return true;
    }

    @Override
    public Control scaled(double factor) {
      return new Targeted(rate * factor, targeting);
    }

    @Override
    public boolean lasts() {
      return true;
    }

    @Override
    public Optional<NodeRates> constantRates() {
      return Optional.empty();
    }

    @Override
    public List<NodeRates> fixedRates() {
      return List.of();
    }

    @Override
    public OptionalDouble steadySpending() {
      return targeting.allowed() == null ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }
  }

  /**
   * A campaign: releases at set times, each paid for whether or not it works.
   *
   * @param rounds in strictly ascending order of time, and at least one
   * @param success the chance that a release makes its node novel
   * @param surveyDelay how long before a round with a budget its survey is taken
   * @param surveyed the nodes that surveys look at, in ascending order; null for all
   * @param allowed the nodes that a round with a budget may choose, likewise
   * @param maxSites the most that it may choose; {@link #NO_LIMIT} for any number
   */
  record Rounds(
      List<Round> rounds,
      double success,
      double surveyDelay,
      int @Nullable [] surveyed,
      int @Nullable [] allowed,
      int maxSites,
      SiteRule rule)
      implements Control {
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    /** Releases that always work, anywhere, after full surveys without delay. */
    public static Rounds of(List<Round> rounds, SiteRule rule) {
      return new Rounds(rounds, 1, 0, null, null, NO_LIMIT, rule);
    }

    public Rounds withRounds(List<Round> other) {
      return new Rounds(other, success, surveyDelay, surveyed, allowed, maxSites, rule);
    }

    /** The nodes that a round with a budget may choose, in ascending order. */
    public int[] candidates(Network network) {
      return allowed != null ? allowed : IntStream.range(0, network.nodeCount()).toArray();
    }

    /** Whether a survey comes before this round. */
    public boolean surveysBefore(int round) {
      return rounds.get(round).chooses() && (surveyed == null || surveyed.length > 0);
    }

    /** When it is taken. In decimals, so that 0.3 less 0.1 is the time 0.2 of another round. */
    public double surveyTime(int round) {
      return BigDecimal.valueOf(rounds.get(round).time())
          .subtract(BigDecimal.valueOf(surveyDelay))
          .doubleValue();
    }

    /** The most that a replicate can cost. */
    public Purse total(World world) {
      return rounds.stream().map(round -> round.allowance(world)).reduce(Purse.EMPTY, Purse::plus);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.rounds(this);
    }

    @Override
    public Optional<Rounds> inRounds() {
      return Optional.of(this);
    }

    @Override
    public boolean isScalable() {
      return false;
    }

    @Override
    public Control scaled(double factor) {
      return this;
    }

    @Override
    public boolean lasts() {
      return false;
    }

    @Override
    public Optional<NodeRates> constantRates() {
      return Optional.empty();
    }

    @Override
    public List<NodeRates> fixedRates() {
      return List.of();
    }

    @Override
    public OptionalDouble steadySpending() {
      return OptionalDouble.empty();
    }
  }
}
