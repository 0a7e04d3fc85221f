package org.fastspread.core.dynamics;

import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a replicate in stretches, each by the {@link SimulationMethod} that suits its state.
 * The process has no memory, so it stays exact under any choice that looks only at the replicate's
 * past.
 */
final class SwitchingTrajectory implements Trajectory {
  /** A slice ends after about this many arcs and ticks. */
  private static final int SLICE = 1 << 18;

  /** What a target rule is taken to cost, in the same units. */
  private static final int INTRODUCTION = 256;

  private final Network network;
  private final ReplicateState course;
  private final Population population;
  private final Switching switching;
  private final boolean listsOnly;
  private final double workPerStretch;
  private final BoundaryMethod boundaryMethod;
  private final Boundary listed;
  private final LinkStream links;
  private final TickMethod tickMethod;
  private final IntConsumer follower = this::followRelease;
  private @Nullable Boundary counted;
  private @Nullable FlipListener listener;
  private SimulationMethod method = SimulationMethod.LISTING;
  private Boundary boundary;
  private double work;

  SwitchingTrajectory(Scenario scenario, BiFunction<Network, Population, Switching> choice) {
    network = scenario.network();
    course = new ReplicateState(scenario);
    population = course.population;
    switching = choice.apply(network, population);
    listsOnly = canStall(scenario);
    // A stretch may end in a change of step, or in a pass over the whole schedule.
    int steps = course.timetable.steps().size();
    workPerStretch = 32 + (steps - 1.0) * course.timetable.widestStep();
    boundaryMethod = new BoundaryMethod(course);
    listed =
        Links.of(network).equalWeights()
            ? new ListedBoundary(network, population)
            : new WeightedBoundary(network, population);
    boundary = listed;
    links = new LinkStream(network, course);
    tickMethod = new TickMethod(network, course, links, switching.batch());
  }

  /**
   * Whether the spread might stop for good with some nodes novel. The tick method would not notice
   * the moment. It takes several components, and initial nodes or a control that does not last. A
   * campaign has its {@link Prospects} for that.
   */
  private static boolean canStall(Scenario scenario) {
    return scenario.network().components().count() > 1
        && scenario.control().inRounds().isEmpty()
        && (!scenario.control().lasts() || scenario.initial().length > 0);
  }

  @Override
  public void start(long seed, long index, @Nullable FlipListener listener) {
    this.listener = listener;
    course.start(seed, index);
    switching.reset();
    links.reset();
    boundaryMethod.reset();
    tickMethod.start(seed, index);
    follow(SimulationMethod.LISTING);
  }

  @Override
  public @Nullable Replicate advance() {
    work = 0;
    while (work < SLICE && !course.ended()) {
      stretch();
    }
    return course.result();
  }

  SimulationMethod method() {
    return method;
  }

  private void followRelease(int node) {
    if (method != SimulationMethod.TICKING) {
      boundary.flipped(node);
    }
  }

  private void stretch() {
    if (course.doFieldwork(follower, listener)) {
      work += SLICE; // Choosing sites can take long, so let the caller cancel.
    }

    if (course.ended()) {
      return;
    }
    long flipsBefore = population.flips();
    long arcsBefore = population.flippedArcs();
    long introductionsBefore = course.introductions();
    boolean proven = true;
    if (method == SimulationMethod.TICKING) {
      proven = tickMethod.run(listener);
    } else {
      boundaryMethod.run(boundary, switching.burst(), listener);
    }
    double flips = (double) (population.flips() - flipsBefore);
    double arcs = (double) (population.flippedArcs() - arcsBefore);
    work +=
        workPerStretch
            + flips
            + arcs
            + INTRODUCTION * (double) (course.introductions() - introductionsBefore);
    if (course.ended() || listsOnly) {
      return;
    }
    SimulationMethod next;
    if (population.novelCount() == 0
        || (method != SimulationMethod.TICKING && boundary.weight == 0)) {
      next = SimulationMethod.LISTING;
    } else if (method == SimulationMethod.TICKING) {
      double searched = (double) tickMethod.takeWitnessWork();
      work += tickMethod.ticks() + searched;
      searched = proven ? searched : Double.POSITIVE_INFINITY;
      SimulationMethod wanted = switching.next(method, flips, arcs, tickMethod.ticks(), searched);
      next = proven || wanted != SimulationMethod.TICKING ? wanted : SimulationMethod.LISTING;
    } else {
      next = afterBoundaryMethod(flips, arcs);
    }
    if (next != method) {
      change(next);
    }
  }

  /** Estimates from the current state what ticks and witnesses would have taken. */
  private SimulationMethod afterBoundaryMethod(double flips, double arcs) {
    Actuator actuator = course.actuator;
    double weight = course.speed * boundary.weight;
    double closed = actuator.closedRate(weight);
    double ticksPerFlip =
        (course.speed * network.totalWeight()
                + closed
                + actuator.paidRate()
                + course.background * network.nodeCount())
            / (weight + closed + actuator.openRate() + course.spontaneousRate());
    double ticks = (flips + 1) * Math.min(ticksPerFlip, SLICE);
    work += method == SimulationMethod.COUNTING ? ticks : 0;
    double searched = (arcs + 1) * Witness.workPerArc(actuator.threshold(), weight);
    return switching.next(method, flips + 1, arcs, ticks, searched);
  }

  private void change(SimulationMethod next) {
    work += population.smallerSideArcs() + network.nodeCount() / 8.0;
    if (next != SimulationMethod.TICKING) {
      follow(next);
    } else if (tickMethod.begin()) {
      method = next;
    }
  }

  private void follow(SimulationMethod next) {
    if (next == SimulationMethod.COUNTING) {
      counted = counted != null ? counted : new CountedBoundary(network, population, links);
      boundary = counted;
    } else {
      boundary = listed;
    }
    boundary.rebuild();
    method = next;
  }
}
