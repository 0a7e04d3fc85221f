package org.fastspread.core.planning;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fastspread.core.dynamics.ClosedLoop;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.planning.stall.Stall;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.planning.trial.Pace;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Race.Finisher;
import org.fastspread.core.planning.trial.Sample;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/** Gives a family its last tuning, checks the result on fresh replicates, and runs its row. */
final class Verifier {
  /** The share of a budget that is aimed at, to leave room for the tuning's error. */
  private static final double AIM = 0.99;

  /** What the first correction takes off, beyond the excess. Later ones take ever more. */
  private static final double EASING = 0.998;

  /** Standard errors by which a check must stay within the budget and the deadline. */
  private static final double SAFETY = 2;

  private static final int MOST_CORRECTIONS = 12;
  private static final int SOUND_CHECK = 400;
  private static final double DEAR_EASING = 1.5;

  /** A runner-up is verified too if its time in the race, times this, beats the best so far. */
  private static final double LEAD = 1.15;

  private static final int MOST_VERIFIED = 3;

  /** On larger networks only the recommended run keeps a result for each node. */
  private static final int FEW_NODES = 1000;

  /** What a replicate of a row takes, with its curve, against one of the search. */
  private static final double RECORDED = 1.5;

  private final PlanningProblem problem;
  private final Reporting reporting;
  private final Pace pace;

  /** However little the effort, a check is as sound as the size of the network allows. */
  private final int fewestChecks;

  /**
   * What came of a family at a budget.
   *
   * @param run null if it broke the budget or the deadline
   * @param time a cautious estimate; infinite if it broke the budget
   */
  record Attempt(Family family, @Nullable PlannedRun run, double time, double cost) {}

  Verifier(PlanningProblem problem, Reporting reporting, Pace pace) {
    this.problem = problem;
    this.reporting = reporting;
    this.pace = pace;
    fewestChecks = Math.max(16, Effort.otherRows(problem.scenario(), SOUND_CHECK));
  }

  /** About how many replicates it takes to verify a recommendation. */
  double size(Effort effort) {
    return 1.3 * tuning(effort) + checks(effort) + RECORDED * reporting.sampling().replicates();
  }

  /** The same for a row at another budget, without its choice of a family. */
  double otherSize(Effort effort) {
    return 1.5 * (10 + otherTuning(effort) + RECORDED * reporting.otherReplicates());
  }

  /** The best of the first finishers of a search. A last tuning may undo the winner's lead. */
  Attempt best(List<Finisher<Entrant>> finishers, Ceilings limits, Pilot pilot, Effort effort) {
    Attempt best = verify(finishers.get(0).entrant().family(), limits, pilot, effort);
    for (int place = 1; place < Math.min(MOST_VERIFIED, finishers.size()); place++) {
      Finisher<Entrant> next = finishers.get(place);
      if (LEAD * next.sample().time() < best.time) {
        Attempt attempt = verify(next.entrant().family(), limits, pilot.fork(place), effort);
        best = attempt.time < best.time ? attempt : best;
      }
    }
    return best;
  }

  /** The most expected cost and time. The deadline is infinite if there is none. */
  record Ceilings(double budget, double deadline) {
    static Ceilings of(double budget) {
      return new Ceilings(budget, Double.POSITIVE_INFINITY);
    }

    private Attempt judge(Family family, @Nullable PlannedRun run, double time, double cost) {
      double worse = run == null ? time : Math.max(time, run.cautiousTime());
      return new Attempt(family, worse <= deadline ? run : null, worse, cost);
    }
  }

  /**
   * Eases a family until it keeps to the budget, on a fresh sample and on the reported one. The
   * latter is small, so it may exceed the budget within its noise if easing would cost much time.
   */
  Attempt verify(Family family, Ceilings limits, Pilot pilot, Effort effort) {
    double budget = limits.budget;
    double aim = aim(budget, effort.isScarce() ? reporting.sampling().replicates() : 0);
    Attempt result = new Attempt(family, null, Double.POSITIVE_INFINITY, budget);
    Attempt nearMiss = result;
    double time = 0;
    double cost = budget;
    Policy rejected = null;
    for (int round = 1; round <= MOST_CORRECTIONS; round++) {
      boolean ample = round == 1 && budget >= problem.missing();
      Policy policy = family.costing(ample ? problem.ampleBudget() : aim, pilot, tuning(effort));
      if (rejected == null || !policy.isSameAs(rejected)) {
        boolean affordable = isAffordable(policy, budget);
        Sample check = pilot.sample(policy.control(), checks(effort));
        cost = check.cost() + SAFETY * check.costError();
        if (affordable || cost <= budget) {
          time = Math.max(time, check.time() + SAFETY * check.timeError());
          PlannedRun run = time <= limits.deadline ? recommended(policy, budget) : null;
          Attempt attempt = limits.judge(family, run, time, cost);
          if (run == null || affordable || run.cost() <= budget) {
            result = attempt;
            break;
          }
          cost = run.cost();
          if (attempt.time < nearMiss.time && !Standing.isOver(run.result().summary(), budget)) {
            nearMiss = attempt;
          }
        }
      }
      if (aim <= problem.leastCost()) {
        break;
      }
      rejected = policy;
      aim = eased(aim, budget / cost, round);
    }
    return result.time > DEAR_EASING * nearMiss.time ? nearMiss : result;
  }

  /** A row at another budget, eased until it keeps to that, or as nearly as it can. */
  PlannedRun atOtherBudget(Family family, double budget, Pilot pilot, Effort effort) {
    double aim = aim(budget, reporting.otherReplicates());
    PlannedRun run = other(family.costing(aim, pilot, otherTuning(effort)), budget);
    for (int round = 1; round <= MOST_CORRECTIONS / 2 && run.cost() > budget; round++) {
      aim = eased(aim, budget / run.cost(), 2 * round);
      if (aim <= problem.leastCost()) {
        break;
      }
      Policy policy = family.costing(aim, pilot, otherTuning(effort));
      run = policy.isSameAs(run.policy()) ? run : other(policy, budget);
    }
    return run;
  }

  /**
   * Whether no check of the cost is needed. The spread gains more nodes than it loses, so a policy
   * that releases only at original nodes cannot cost more than the nodes that are missing.
   */
  private boolean isAffordable(Policy policy, double budget) {
    return budget >= problem.missing() && ClosedLoop.of(policy.control()) != null;
  }

  /** Leaves room for the noise of so many reported replicates, whose costs vary as counts do. */
  private double aim(double budget, int replicates) {
    double noise = replicates == 0 ? 0 : Math.min(0.1 * budget, Math.sqrt(budget / replicates));
    return AIM * budget - noise;
  }

  private static double eased(double aim, double ratio, int round) {
    return aim * Math.max(0.8, Math.min(1, ratio)) * StrictMath.pow(EASING, round * round);
  }

  /** Runs a policy as the first row. */
  PlannedRun recommended(Policy policy, double budget) {
    return run(policy, budget, reporting.sampling().replicates(), true);
  }

  /** Runs a policy as any other row. */
  PlannedRun other(Policy policy, double budget) {
    boolean small = problem.network().nodeCount() <= FEW_NODES;
    return run(policy, budget, reporting.otherReplicates(), small);
  }

  private PlannedRun run(Policy policy, double budget, int replicates, boolean perNode) {
    Sampling all = reporting.sampling();
    Sampling sampling =
        new Sampling(all.seed(), all.firstReplicate(), replicates, all.concurrency());
    Monitor monitor = pace.next(RECORDED * replicates);
    long start = System.nanoTime();
    RunResult result = reporting.simulator().run(policy, sampling, perNode, monitor);
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    pace.addFlips(result.summary().flips());
    Stall stall =
        Stall.of(problem.scenario().withControl(policy.control()), result.summary(), monitor)
            .orElse(null);
    return new PlannedRun(policy, budget, result, millis, stall);
  }

  private int tuning(Effort effort) {
    return effort.part(0.1, Math.max(16, fewestChecks / 2));
  }

  private int checks(Effort effort) {
    return effort.part(0.2, fewestChecks);
  }

  private static int otherTuning(Effort effort) {
    return effort.part(0.015, 8);
  }
}
