package org.fastspread.core.planning;

import java.util.function.DoubleFunction;

/** Policies of one kind, from weak to strong. */
interface Family {
  /** The member whose expected cost comes nearest the budget, by about so many replicates. */
  Policy costing(double budget, Pilot pilot, int replicates);

  /** A family whose cost rises with one number. */
  static Family along(Tuner.Span span, DoubleFunction<Policy> member) {
    return (budget, pilot, replicates) ->
        member.apply(
            Tuner.solve(
                (x, count) -> pilot.sample(member.apply(x).control(), count).cost() / budget,
                span,
                replicates));
  }
}
