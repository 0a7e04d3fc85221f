package org.fastspread.core.planning;

import java.util.List;
import java.util.function.DoubleFunction;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Tuner;

/** Policies of one kind, from weak to strong. */
interface Family {
  /** The member whose expected cost comes nearest the budget, by about so many replicates. */
  Policy costing(double budget, Pilot pilot, int replicates);

  /** The families worth trying at a multiple of the budget that this one won at, itself first. */
  default List<Family> variants(double factor) {
    return List.of(this);
  }

  /** A family whose cost rises with one number. */
  record Dial(Tuner.Span span, DoubleFunction<Policy> member) implements Family {
    @Override
    public Policy costing(double budget, Pilot pilot, int replicates) {
      return member.apply(Tuner.solve(cost(budget, pilot), span, replicates));
    }

    /** For a row of a table: if the budget is out of reach, at a rate that still makes sense. */
    Policy rival(double budget, Pilot pilot, int replicates) {
      return member.apply(Tuner.solveOrLevelOff(cost(budget, pilot), span, replicates));
    }

    private Tuner.Response cost(double budget, Pilot pilot) {
      return (x, count) -> pilot.sample(member.apply(x).control(), count).cost() / budget;
    }
  }
}
