package org.fastspread.core.planning;

import java.util.List;

/**
 * The policies that a plan reports.
 *
 * @param budget as given or picked; for a deadline, what the recommended policy needs
 * @param alternatives the standard policies at that budget, less the recommended if it is one
 * @param frontier the recommended kind of policy at other budgets, cheapest first
 */
public record Plan(
    Goal goal,
    double budget,
    Policy recommended,
    List<Policy> alternatives,
    List<Policy> frontier) {}
