package org.fastspread.core.dynamics;

import java.util.Optional;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Feedback and targeted control in one form: a level that depends on the number of novel nodes,
 * from which feedback takes the boundary.
 */
public record ClosedLoop(Threshold level, boolean feedback, Targeting targeting) {
  /** Null for an open-loop policy. */
  public static @Nullable ClosedLoop of(Control control) {
    return find(control).orElse(null);
  }

  private static Optional<ClosedLoop> find(Control control) {
    return control.accept(
        new Control.Visitor<Optional<ClosedLoop>>() {
          @Override
          public Optional<ClosedLoop> none(Control.None none) {
            return Optional.empty();
          }

          @Override
          public Optional<ClosedLoop> constant(Control.Constant constant) {
            return Optional.empty();
          }

          @Override
          public Optional<ClosedLoop> schedule(Control.Schedule schedule) {
            return Optional.empty();
          }

          @Override
          public Optional<ClosedLoop> feedback(Control.Feedback feedback) {
            return Optional.of(new ClosedLoop(feedback.threshold(), true, feedback.targeting()));
          }

          @Override
          public Optional<ClosedLoop> targeted(Control.Targeted targeted) {
            return Optional.of(
                new ClosedLoop(Threshold.of(targeted.rate()), false, targeted.targeting()));
          }

          @Override
          public Optional<ClosedLoop> rounds(Rounds rounds) {
            return Optional.empty();
          }
        });
  }

  /** The control rate while some candidate is original. */
  public double rate(int novelCount, int nodeCount, double boundary) {
    return Math.max(level.at(novelCount, nodeCount) - (feedback ? boundary : 0), 0);
  }
}
