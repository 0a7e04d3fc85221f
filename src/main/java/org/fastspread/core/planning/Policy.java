package org.fastspread.core.planning;

import java.util.Arrays;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.ClosedLoop;

/**
 * A control that the planner made, with rounded numbers.
 *
 * @param aim the target rule, apart from its opening; without meaning for constant control
 * @param instructions sentences that tell a person how hard and when to release
 */
public record Policy(String label, Control control, PlannedRule aim, String instructions) {
  /** Whether two policies for one problem are of one kind, and have the same numbers. */
  boolean isSameAs(Policy other) {
    ClosedLoop loop = ClosedLoop.of(control);
    ClosedLoop otherLoop = ClosedLoop.of(other.control);
    if (!label.equals(other.label) || loop == null || otherLoop == null) {
      return label.equals(other.label) && instructions.equals(other.instructions);
    }
    return Arrays.equals(loop.level().fromShares(), otherLoop.level().fromShares())
        && Arrays.equals(loop.level().values(), otherLoop.level().values());
  }
}
