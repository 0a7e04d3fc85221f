package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.figures.Standing;

/**
 * The policies that a plan reports, with their runs.
 *
 * @param budget as given or picked; for a deadline, what the recommended policy needs
 * @param alternatives the standard policies at that budget, less the recommended if it is one
 * @param frontier the recommended policy or a near variant at other budgets, cheapest first
 * @param hopeless the standard policies that are too slow to be worth a row
 * @param flips all that were simulated, in the search and for the rows
 */
public record Plan(
    Goal goal,
    double budget,
    PlannedRun recommended,
    List<PlannedRun> alternatives,
    List<PlannedRun> frontier,
    List<Policy> hopeless,
    long flips) {

  /** A standard policy gets no row if it takes over so many times as long as the recommended. */
  static final int HOPELESS = 1000;

  /** The recommended run, the alternatives and the frontier. */
  public List<PlannedRun> rows() {
    return Stream.of(List.of(recommended), alternatives, frontier).flatMap(List::stream).toList();
  }

  /** How each of the rows stands against the recommended one. */
  public List<Standing> standings() {
    List<PlannedRun> rows = rows();
    List<Standing> standings =
        new ArrayList<>(
            Standing.of(
                rows.stream().map(PlannedRun::result).toList(), 0, OptionalDouble.of(budget)));
    for (int k = 1; k < rows.size(); k++) {
      Standing standing = standings.get(k);
      if (k > alternatives.size()) {
        standings.set(k, atOtherBudget(rows.get(k), standing.withoutNote()));
      } else if (standing.note() == null && rows.get(k).isFasterThan(recommended)) {
        standings.set(
            k, standing.withNote("It is faster, but could not be kept within the budget."));
      }
    }
    return standings;
  }

  private Standing atOtherBudget(PlannedRun row, Standing standing) {
    if (row.cost() > row.budget()) {
      return standing.withNote(
          "It costs %s, more than its budget of %s, at the nearest setting found."
              .formatted(Digits.text(row.cost(), 4), Digits.text(row.budget())));
    }
    return Stream.concat(frontier.stream(), Stream.of(recommended))
        .filter(other -> other.budget() < row.budget() && other.time() <= row.time())
        .findFirst()
        .map(
            cheaper ->
                standing.withNote(
                    "It is no faster than the plan for a budget of %s: nothing was found that gains from the extra money."
                        .formatted(Digits.text(cheaper.budget()))))
        .orElse(standing);
  }
}
