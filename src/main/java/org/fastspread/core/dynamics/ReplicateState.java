package org.fastspread.core.dynamics;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.Quota;
import org.jspecify.annotations.Nullable;

/**
 * The replicate under way: all that the methods of simulation share, so that one can take over from
 * another at any moment.
 *
 * <p>A <i>regime</i> is a stretch in which the control's level is fixed, the goal is not met and
 * the novel state has neither appeared nor vanished, and a campaign can still succeed. A method
 * returns when a flip ends one.
 */
final class ReplicateState {
  final Dice dice = new Dice();
  final Population population;
  final Timetable timetable;
  final Clock clock;
  final Actuator actuator;

  /** The odds that the novel state wins a tick. */
  long odds;

  /** What every weight is multiplied by in this replicate. */
  double speed;

  double background;

  private final Scenario scenario;
  private final int nodeCount;

  /** The number of novel nodes that is sure to meet the goal. */
  private final int goal;

  /** Null unless the nodes have sizes. */
  private final @Nullable Quota quota;

  /** Both null unless the control is a campaign. */
  private final @Nullable Fieldwork fieldwork;

  private final @Nullable Prospects prospects;

  /** Whether a flip concerns either the quota or the prospects. */
  private final boolean watched;

  /**
   * Whether a closed loop pays for each introduction at its node's price, and not for its rate. The
   * target is known only at an introduction, and both ways cost the same on average.
   */
  private final boolean paysPerIntroduction;

  /** The counts of novel nodes at which a regime starts, ascending from 0 to the goal. */
  private final int[] regimes;

  private long novelUnits;
  private int visitedStep;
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
    nodeCount = scenario.network().nodeCount();
    quota = scenario.world().sizes() == null ? null : scenario.quota();
    goal = quota == null ? scenario.goal() : nodeCount;
    Rounds plan = scenario.control().inRounds().orElse(null);
    fieldwork = plan == null ? null : new Fieldwork(scenario, plan, population);
    prospects = plan == null ? null : new Prospects(scenario.network(), plan, scenario.quota());
    watched = quota != null || prospects != null;
    ClosedLoop loop = ClosedLoop.of(scenario.control());
    paysPerIntroduction = loop != null && scenario.world().costs() != null;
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
    Draw draw = scenario.drawOf(seed, replicate);
    odds = Dice.odds(draw.beta());
    speed = draw.speed();
    background = draw.background();
    novelUnits = 0;
    visitedStep = -1;
    if (fieldwork != null && prospects != null) {
      fieldwork.reset();
      prospects.reset();
    }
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
    reviewProspects();
    enterRegime();
  }

  /** Flips a node, and says whether that ends the regime. */
  boolean flip(int node) {
    int state = population.flip(node);
    boolean changed = actuator.flipped(node, state);
    if (watched) {
      changed |= watch(node, state);
    }
    int count = population.novelCount();
    return changed || count < regimeFrom || count >= regimeTo;
  }

  private boolean watch(int node, int state) {
    boolean lost = prospects != null && prospects.flipped(node, state) && background == 0;
    if (quota != null) {
      novelUnits += (2L * state - 1) * quota.units(node);
    }
    return lost || quotaIsMet();
  }

  private boolean quotaIsMet() {
    return quota != null && novelUnits >= quota.needed();
  }

  private void reviewProspects() {
    if (fieldwork != null && prospects != null) {
      prospects.review(fieldwork.roundsHeld(), fieldwork.canAffordAChoice());
    }
  }

  /**
   * Takes the surveys and holds the round at which the clock has just stopped, if any.
   *
   * @param follower hears each node that a release flips
   * @return whether a round was held
   */
  boolean doFieldwork(IntConsumer follower, @Nullable FlipListener listener) {
    if (fieldwork == null || visitedStep == clock.step()) {
      return false;
    }
    visitedStep = clock.step();
    double now = clock.now();
    fieldwork.survey(now);
    if (!fieldwork.roundIsDue(now)) {
      return false;
    }
    int[] sites = fieldwork.holdRound();
    cost = fieldwork.spent();
    if (listener != null) {
      listener.released(fieldwork.roundsHeld() - 1, sites);
    }
    for (int site : sites) {
      if (dice.nextDouble() < fieldwork.success() && !population.isNovel(site)) {
        flip(site);
        introduced(site);
        follower.accept(site);
        if (listener != null) {
          listener.flipped(now, site, true, Cause.CONTROL);
        }
      }
    }
    reviewProspects();
    enterRegime();
    return true;
  }

  /** The rate at which some original node turns novel by itself. */
  double spontaneousRate() {
    return background * (nodeCount - population.novelCount());
  }

  /** Any node, each as likely as the others. */
  int anyNode() {
    return dice.nextInt(nodeCount);
  }

  /** Follows the end of a regime, once the clock has been brought up to it. */
  void enterRegime() {
    int count = population.novelCount();
    if (count >= goal || quotaIsMet()) {
      outcome = Outcome.FIXATION;
      return;
    }
    if (prospects != null && background == 0 && prospects.areLost()) {
      outcome = Outcome.EXTINCTION;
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
  void introduced(int node) {
    if (paysPerIntroduction) {
      pay(scenario.world().cost(node));
    }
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
    pay(time * ((paysPerIntroduction ? 0 : closedRate) + actuator.spending()));
  }

  /** What a set of open-loop rates costs per unit of time. */
  double spending(NodeRates rates) {
    return IntStream.range(0, rates.nodes().length)
        .mapToDouble(k -> rates.rates()[k] * scenario.world().cost(rates.nodes()[k]))
        .sum();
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
    if (prospects != null) {
      return false; // A campaign ends as soon as its prospects are lost, so it is only waiting.
    }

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
