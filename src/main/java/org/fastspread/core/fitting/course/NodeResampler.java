package org.fastspread.core.fitting.course;

import java.util.Arrays;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;

/**
 * Draws one node's flips afresh from their exact distribution given its neighbours' flips, its
 * findings and its releases: the Gibbs sampler for continuous-time Bayesian networks of El-Hay,
 * Friedman and Kupferman (2008), in closed form for two states.
 *
 * <p>A pass from the end finds how well each state explains all that follows; a pass from the start
 * draws the flips. With k steps on the node's {@link Agenda} it takes time O(k log k). Stretch
 * number s leads up to step s, and the last one to the end.
 */
final class NodeResampler {
  private final FitEvidence evidence;
  private final Network network;
  private final WholeWeights weights;
  private final Agenda agenda;
  private final Dice dice;
  private final Stretch stretch = new Stretch();

  /** The weight of novel neighbours during each stretch. */
  private long[] around = new long[0];

  /** At a neighbour's flip, the weight of its novel neighbours other than this node. */
  private long[] others = new long[0];

  // Each of these has two values a stretch, one for each state.
  private double[] atStart = new double[0];
  private double[] atEnd = new double[0];
  private double[] fading = new double[0];
  private boolean[] novelAtStep = new boolean[0];

  private double[] flipTimes = new double[16];
  private long[] flipAround = new long[16];
  private int flips;
  private int steps;

  NodeResampler(FitEvidence evidence, Dice dice) {
    this.evidence = evidence;
    this.dice = dice;
    network = evidence.network();
    weights = WholeWeights.of(network);
    agenda = new Agenda(evidence);
  }

  /** Replaces the node's flips in the course, and gives the number of stretches as its work. */
  int resample(int node, Course course, FlipRates rates) {
    steps = agenda.open(node, course);
    makeRoom();
    readNeighbours(node, course);
    lookBack(node, course, rates);
    if (atStart[course.initial()[node] ? 1 : 0] > 0) {
      drawFlips(node, course.initial()[node], rates);
      writeBack(node, course);
    }
    return steps + 1;
  }

  private void makeRoom() {
    if (around.length <= steps) {
      int room = 2 * steps + 1;
      around = new long[room];
      others = new long[room];
      novelAtStep = new boolean[room];
      atStart = new double[2 * room];
      atEnd = new double[2 * room];
      fading = new double[2 * room];
    }
  }

  private void readNeighbours(int node, Course course) {
    long novel = 0;
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      novel += course.initial()[network.neighbours()[arc]] ? weights.ofArc()[arc] : 0;
    }
    double[] own = course.times()[node];
    for (int step = 0, past = 0; step < steps; step++) {
      around[step] = novel;
      int arc = agenda.arc(step);
      if (arc >= 0) {
        while (past < own.length && own[past] < agenda.time(step)) {
          past++;
        }
        int other = network.neighbours()[arc];
        long weight = weights.ofArc()[arc];
        long all = course.around()[other][agenda.flip(step)];
        others[step] = all == Course.RELEASED || course.gains(node, past) ? all : all - weight;
        novel += course.gains(other, agenda.flip(step)) ? weight : -weight;
      }
    }
    around[steps] = novel;
  }

  private void lookBack(int node, Course course, FlipRates rates) {
    double original = 1;
    double novel = 1;
    for (int step = steps; step >= 0; step--) {
      int arc = step < steps ? agenda.arc(step) : -1;
      if (arc >= 0 && others[step] != Course.RELEASED) {
        int other = network.neighbours()[arc];
        long weight = weights.ofArc()[arc];
        long against = weights.strengths()[other] - others[step];
        boolean gains = course.gains(other, agenda.flip(step));
        original *= gains ? rates.up(others[step]) : rates.down(against);
        novel *= gains ? rates.up(others[step] + weight) : rates.down(against - weight);
      } else if (arc < 0 && step < steps) {
        switch (agenda.event(step)) {
          case NOVEL -> original = 0;
          case ORIGINAL -> novel = 0;
          case RELEASE ->
              original = evidence.success() * novel + (1 - evidence.success()) * original;
        }
      }
      double scale = 1 / (original + novel);
      atEnd[2 * step] = original > 0 ? Math.max(original * scale, Stretch.FLOOR) : 0;
      atEnd[2 * step + 1] = novel > 0 ? Math.max(novel * scale, Stretch.FLOOR) : 0;
      enter(step, node, rates, startOf(step));
      original = stretch.atStart(0);
      novel = stretch.atStart(1);
      atStart[2 * step] = original;
      atStart[2 * step + 1] = novel;
      fading[2 * step] = stretch.fading(0);
      fading[2 * step + 1] = stretch.fading(1);
    }
  }

  private void enter(int step, int node, FlipRates rates, double time) {
    long novel = around[step];
    long original = weights.strengths()[node] - novel;
    double ticks = (rates.gain() + rates.loss()) * (double) (novel - original);
    stretch.setRates(
        rates.up(novel), rates.down(original), ticks + rates.ownGain() - rates.ownLoss());
    stretch.setEnd(atEnd[2 * step], atEnd[2 * step + 1]);
    stretch.setLength(endOf(step) - time);
  }

  private void drawFlips(int node, boolean novelAtFirst, FlipRates rates) {
    flips = 0;
    int state = novelAtFirst ? 1 : 0;
    for (int step = 0; step <= steps; step++) {
      int at = 2 * step + state;
      double exponent = fading[at] * (endOf(step) - startOf(step));
      double luck = dice.nextDouble() * atStart[at];
      // The first test, by e^(−x) ≥ 1 − x, mostly saves the second.
      if (luck >= (1 - exponent) * atEnd[at] && luck >= Stretch.decay(exponent) * atEnd[at]) {
        state = flipWithin(step, node, rates, state);
      }
      novelAtStep[step] = state == 1;
      if (state == 0 && isRelease(step) && releaseWorks(step)) {
        record(agenda.time(step), Course.RELEASED);
        state = 1;
      }
    }
  }

  /** Draws the flips of a stretch that has at least one, and gives the state at its end. */
  private int flipWithin(int step, int node, FlipRates rates, int first) {
    int state = first;
    double time = startOf(step);
    enter(step, node, rates, time);
    while (stretch.mayLeave(state)) {
      time = Math.min(time + stretch.firstFlip(state, dice), endOf(step));
      record(time, around[step]);
      state = 1 - state;
      stretch.setLength(endOf(step) - time);
      if (dice.nextDouble() < stretch.stay(state)) {
        break;
      }
    }
    return state;
  }

  private boolean isRelease(int step) {
    return step < steps && agenda.arc(step) < 0 && agenda.event(step) == HistoryEvent.RELEASE;
  }

  private boolean releaseWorks(int step) {
    double works = evidence.success() * atStart[2 * step + 3];
    double fails = (1 - evidence.success()) * atStart[2 * step + 2];
    return dice.nextDouble() * (works + fails) < works;
  }

  private void record(double time, long novelWeight) {
    if (flips == flipTimes.length) {
      flipTimes = Arrays.copyOf(flipTimes, 2 * flips);
      flipAround = Arrays.copyOf(flipAround, 2 * flips);
    }
    flipTimes[flips] = time;
    flipAround[flips++] = novelWeight;
  }

  private void writeBack(int node, Course course) {
    course.times()[node] = Arrays.copyOf(flipTimes, flips);
    course.around()[node] = Arrays.copyOf(flipAround, flips);
    for (int step = 0; step < steps; step++) {
      int arc = agenda.arc(step);
      if (arc >= 0 && others[step] != Course.RELEASED) {
        course.around()[network.neighbours()[arc]][agenda.flip(step)] =
            others[step] + (novelAtStep[step] ? weights.ofArc()[arc] : 0);
      }
    }
  }

  private double startOf(int step) {
    return step == 0 ? 0 : agenda.time(step - 1);
  }

  private double endOf(int step) {
    return step == steps ? evidence.end() : agenda.time(step);
  }
}
