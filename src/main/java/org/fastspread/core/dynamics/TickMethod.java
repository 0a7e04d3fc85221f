package org.fastspread.core.dynamics;

import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Lets every link tick, as the model does, and ignores the ticks of links whose ends agree. A flip
 * then needs no bookkeeping, which wins wherever a fair share of the links is on the boundary.
 *
 * <p>Within a regime, links and control together tick at a fixed rate. So the time of a whole batch
 * of ticks is one gamma variate, and the link ticks between two of the control are one geometric.
 * Feedback has no fixed rate: this method runs only while a {@link Witness} proves it to be off.
 * The background ticks at every node, with the control, and its ticks at novel nodes are ignored.
 */
final class TickMethod {
  private final ReplicateState course;
  private final Population population;
  private final Network network;
  private final LinkStream links;
  private final Witness witness;
  private final int batch;
  private final FlipTimes times;

  /** The threshold that the witness stands for, or 0 if none is needed. */
  private double threshold;

  /** That threshold in the network's own weights. */
  private double proof;

  private double linkRate;
  private double backgroundRate;
  private double controlRate;
  private double controlHazard;
  private boolean listening;
  private boolean regimeEnds;
  private boolean unproven;
  private boolean stopped;
  private int ticks;

  TickMethod(Network network, ReplicateState course, LinkStream links, int batch) {
    this.course = course;
    this.batch = batch;
    population = course.population;
    this.network = network;
    this.links = links;
    witness = new Witness(network, population);
    times = new FlipTimes(batch);
  }

  /** Forgets the replicate before. */
  void start(long seed, long replicate) {
    times.start(seed, replicate);
    witness.reset();
    linkRate = course.speed * network.totalWeight();
    backgroundRate = course.background * network.nodeCount();
    controlRate = Double.NaN;
  }

  /** Takes over the course, unless feedback cannot be proven to be off. */
  boolean begin() {
    threshold = course.actuator.threshold();
    proof = threshold / course.speed;
    return threshold == 0 || witness.renew(proof);
  }

  /** Simulates one batch, and says whether feedback is still proven to be off. */
  boolean run(@Nullable FlipListener listener) {
    Dice dice = course.dice;
    double closed = course.actuator.closedRate(threshold);
    setControlRate(closed + course.actuator.paidRate() + backgroundRate);
    double rate = linkRate + controlRate;
    double left = course.clock.left();
    int planned = (int) Math.min(batch, 2 + 1.5 * rate * left);
    double span = dice.gamma(planned) / rate;
    // The span ends at the last tick, or is cut short. The ticks before its end are uniform in it.
    boolean cut = span >= left;
    int inner = cut ? dice.binomial(planned - 1, left / span) : planned - 1;
    span = Math.min(span, left);

    listening = listener != null;
    int introduced = tick(cut ? inner : planned, closed > 0);

    double from = course.clock.now();
    boolean early = stopped && ticks <= inner;
    if (early || !cut) {
      course.elapse(
          BoundaryMethod.finite(early ? span * dice.orderStatistic(ticks, inner) : span), closed);
    } else {
      course.reachHorizon(closed);
    }
    if (introduced >= 0) {
      course.introduced(introduced);
    }
    if (listener != null) {
      times.report(from, course.clock.now(), early ? ticks : inner + 1, listener);
    }
    if (!regimeEnds) {
      return !unproven;
    }
    course.enterRegime();
    return course.ended() || (course.actuator.threshold() == threshold ? !unproven : begin());
  }

  /** Makes so many ticks unless one stops it. Returns the node of the first introduction, or -1. */
  private int tick(int count, boolean closedLoop) {
    ticks = 0;
    stopped = false;
    regimeEnds = false;
    unproven = false;
    Dice dice = course.dice;
    Actuator actuator = course.actuator;
    while (!stopped && ticks < count) {
      double gap = controlRate > 0 ? dice.exponential() / controlHazard : count;
      tickLinks(ticks + (int) Math.min(gap, count - ticks));
      if (stopped || ticks == count) {
        break;
      }
      ticks++;
      if (backgroundRate > 0 && dice.nextDouble() * controlRate < backgroundRate) {
        int node = course.anyNode();
        if (!population.isNovel(node)) {
          flip(node, Cause.BACKGROUND);
        }
      } else if (closedLoop || dice.nextDouble() * actuator.paidRate() < actuator.openRate()) {
        int node = actuator.target(dice);
        flip(node, Cause.CONTROL);
        if (course.introductions() == 0) {
          stopped = true;
          return node;
        }
        course.introduced(node);
      }
    }
    return -1;
  }

  private void tickLinks(int until) {
    while (!stopped) {
      ticks += links.skipIdle(until - ticks);
      if (ticks == until) {
        return;
      }
      ticks++;
      flip(population.loser(links.take(), course.dice.toss(course.odds)), Cause.NEIGHBOUR);
    }
  }

  private void flip(int node, Cause cause) {
    boolean ends = course.flip(node);
    if (listening) {
      times.add(ticks, node, population.isNovel(node), cause);
    }
    boolean lost = threshold > 0 && !witness.survives(node) && !witness.renew(proof);
    if (ends || lost) {
      regimeEnds = ends;
      unproven = lost;
      stopped = true;
    }
  }

  private void setControlRate(double rate) {
    if (rate != controlRate) {
      controlRate = rate;
      controlHazard = StrictMath.log1p(rate / linkRate);
    }
  }

  /** The ticks of the last batch. */
  int ticks() {
    return ticks;
  }

  long takeWitnessWork() {
    return witness.takeWork();
  }
}
