package org.fastspread.core.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A policy: how nodes are turned novel from outside. Those that act at rates are here, and {@link
 * Rounds} is the one that acts at set times.
 *
 * <p>Nothing tests for a policy's type. Ask the policy, or use a {@link Visitor} where the answer
 * belongs to another package. A visitor has no default methods, so that a new policy does not
 * compile until it is handled everywhere.
 */
public sealed interface Control
    permits Control.None,
        Control.Constant,
        Control.Schedule,
        Control.Feedback,
        Control.Targeted,
        Rounds {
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
}
