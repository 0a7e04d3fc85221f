package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.random.Dice;
import org.jspecify.annotations.Nullable;

/**
 * The replicate under way: all that the methods of simulation share, so that one can take over from
 * another at any moment.
 *
 * <p>A <i>regime</i> is a stretch in which the control's level is fixed, the goal is not met and
 * the novel state has neither appeared nor vanished. A method returns when a flip ends one.
 */
final class ReplicateState {
  final Dice dice = new Dice();
  final Population population;
  final Timetable timetable;
  final Clock clock;
  final Actuator actuator;

  /** The odds that the novel state wins a tick. */
  final long odds;

  private final Scenario scenario;
  private final int goal;

  /** The counts of novel nodes at which a regime starts, ascending from 0 to the goal. */
  private final int[] regimes;

  private int regimeFrom;
  private int regimeTo;
  private long index;
  private double cost;
  private long introductions;
  private double firstIntroduction;
  private @Nullable Outcome outcome;

  ReplicateState(Scenario scenario) {
    this.scenario = scenario;
    population = new Population(scenario.network());
    timetable = Timetable.of(scenario.control());
    clock = new Clock(timetable, scenario.maxTime());
    actuator = new Actuator(scenario, timetable, population);
    odds = Dice.odds(scenario.beta());
    goal = scenario.goal();
    ClosedLoop loop = ClosedLoop.of(scenario.control());
    double[] shares = loop == null ? new double[0] : loop.level().fromShares();
    regimes = new int[shares.length + 3];
    for (int stage = 0; stage < shares.length; stage++) {
      regimes[stage] = Math.min(scenario.countAt(shares[stage]), goal);
    }
    regimes[shares.length] = 1;
    regimes[shares.length + 1] = goal;
    Arrays.sort(regimes);
  }

  void start(long seed, long replicate) {
    index = replicate;
    dice.seed(seed, replicate, Dice.Purpose.COURSE);
    population.clear();
    clock.reset();
    actuator.reset();
    actuator.apply(timetable.rates(0));
    for (int node : scenario.initial()) {
      flip(node);
    }
    cost = 0;
    introductions = 0;
    firstIntroduction = Double.NaN;
    outcome = null;
    enterRegime();
  }

  /** Flips a node, and says whether that ends the regime. */
  boolean flip(int node) {
    boolean changed = actuator.flipped(node, population.flip(node));
    int count = population.novelCount();
    return changed || count < regimeFrom || count >= regimeTo;
  }

  /** Follows the end of a regime, once the clock has been brought up to it. */
  void enterRegime() {
    int count = population.novelCount();
    if (count >= goal) {
      outcome = Outcome.FIXATION;
      return;
    }
    int next = 1;
    while (regimes[next] <= count) {
      next++;
    }
    regimeFrom = regimes[next - 1];
    regimeTo = regimes[next];
    actuator.adjust();
  }

  /** Counts an introduction. For the first, the clock must have been brought up to it. */
  void introduced() {
    if (introductions++ == 0) {
      firstIntroduction = clock.now();
    }
  }

  long introductions() {
    return introductions;
  }

  /** Lets time pass within the step, at a closed-loop rate. */
  void elapse(double time, double closedRate) {
    clock.pass(time);
    pay(time * (closedRate + actuator.paidRate()));
  }

  void pay(double amount) {
    cost += amount;
  }

  /** Lets the rest of the step pass, and goes on to the next one or ends at the time limit. */
  void reachHorizon(double closedRate) {
    elapse(clock.left(), closedRate);
    if (clock.limitIsNext()) {
      outcome = Outcome.TIME_LIMIT;
    } else {
      clock.nextStep();
      actuator.apply(timetable.rates(clock.step()));
    }
  }

  /** Ends the replicate if, with no boundary and no control now, nothing can ever flip again. */
  boolean endIfStuck() {
    boolean last = !timetable.repeats() && clock.step() == timetable.steps().size() - 1;
    boolean stuck = last || !actuator.hasTarget();
    if (stuck && (population.novelCount() == 0 || Double.isInfinite(scenario.maxTime()))) {
      outcome = Outcome.EXTINCTION;
    }
    return ended();
  }

  boolean ended() {
    return outcome != null;
  }

  /** Null while the replicate goes on. */
  @Nullable Replicate result() {
    if (outcome == null) {
      return null;
    }
    double time = outcome == Outcome.TIME_LIMIT ? scenario.maxTime() : clock.now();
    long flips = population.flips() - scenario.initial().length;
    return new Replicate(index, outcome, time, cost, flips, introductions, firstIntroduction);
  }
}
