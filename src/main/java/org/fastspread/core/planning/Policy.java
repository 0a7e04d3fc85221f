package org.fastspread.core.planning;

import org.fastspread.core.control.Control;

/**
 * A control that the planner made, with rounded numbers.
 *
 * @param aim the target rule, apart from its opening; without meaning for constant control
 * @param instructions sentences that tell a person how hard and when to release
 */
public record Policy(String label, Control control, PlannedRule aim, String instructions) {}
