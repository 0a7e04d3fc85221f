package org.fastspread.core.dynamics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.NodeStates;
import org.fastspread.core.control.Selector;
import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The simple method: Gillespie's direct method with a sum tree over the nodes, in O(degree · log n)
 * per flip. It follows the model's text line by line.
 */
final class DirectMethod implements Trajectory, NodeStates {
  private final Scenario scenario;
  private final Network network;
  private final Timetable timetable;
  private final @Nullable ClosedLoop loop;
  private final @Nullable Selector selector;
  private final int[] candidates;
  private final boolean[] novel;
  private final int[] opposedLinks;
  private final double[] opposedWeight;
  private final double[] peak;
  private final SumTree rates;
  private UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
  private @Nullable FlipListener listener;
  private long index;
  private int novelCount;
  private int step;
  private long cycle;
  private double time;
  private double cost;
  private long flips;
  private long introductions;
  private double firstIntroduction;

  DirectMethod(Scenario scenario) {
    this.scenario = scenario;
    network = scenario.network();
    timetable = Timetable.of(scenario.control());
    loop = ClosedLoop.of(scenario.control());
    selector = loop == null ? null : loop.targeting().selector(network);
    candidates = loop == null ? timetable.nodes() : loop.targeting().candidates(network);
    novel = new boolean[network.nodeCount()];
    opposedLinks = new int[novel.length];
    opposedWeight = new double[novel.length];
    peak = new double[novel.length];
    rates = new SumTree(novel.length);
  }

  @Override
  public boolean isNovel(int node) {
    return novel[node];
  }

  @Override
  public int novelCount() {
    return novelCount;
  }

  @Override
  public void start(long seed, long index, @Nullable FlipListener listener) {
    long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(mixed + index);
    this.index = index;
    this.listener = listener;
    Arrays.fill(novel, false);
    Arrays.fill(opposedLinks, 0);
    Arrays.fill(opposedWeight, 0);
    Arrays.fill(peak, 0);
    rates.clear();
    if (selector != null) {
      selector.reset();
    }
    novelCount = 0;
    step = 0;
    cycle = 0;
    time = 0;
    cost = 0;
    flips = 0;
    introductions = 0;
    firstIntroduction = Double.NaN;
    Arrays.stream(scenario.initial()).forEach(this::flip);
  }

  @Override
  public @Nullable Replicate advance() {
    for (int event = 0; event < 256; event++) {
      Outcome outcome = novelCount >= scenario.goal() ? Outcome.FIXATION : next();
      if (outcome != null) {
        return new Replicate(index, outcome, time, cost, flips, introductions, firstIntroduction);
      }
    }
    return null;
  }

  private @Nullable Outcome next() {
    double boundary = rates.total();
    NodeRates open = timetable.rates(step);
    double spent = 0;
    double effective = 0;
    for (int k = 0; k < open.nodes().length; k++) {
      spent += open.rates()[k];
      effective += novel[open.nodes()[k]] ? 0 : open.rates()[k];
    }
    if (loop != null && hasTarget()) {
      spent = loop.rate(novelCount, novel.length, boundary);
      effective = spent;
    }
    double total = boundary + effective;
    double stepEnd = (cycle == 0 ? 0 : cycle * timetable.period()) + timetable.end(step);
    boolean stuck = total == 0 && (timetable.repeats() ? !hasTarget() : Double.isInfinite(stepEnd));
    if (stuck && (novelCount == 0 || Double.isInfinite(scenario.maxTime()))) {
      return Outcome.EXTINCTION;
    }
    double wait = -Math.log(1 - random.nextDouble()) / total;
    double horizon = Math.min(stepEnd, scenario.maxTime());
    if (!(time + wait < horizon)) {
      cost += spent * (horizon - time);
      time = horizon;
      step = (step + 1) % timetable.steps().size();
      cycle += step == 0 ? 1 : 0;
      return horizon == scenario.maxTime() ? Outcome.TIME_LIMIT : null;
    }
    time += wait;
    cost += spent * wait;
    double point = random.nextDouble() * total;
    boolean byControl = point >= boundary && effective > 0;
    int node = byControl ? target(open, point - boundary) : rates.find(point);
    flip(node);
    flips++;
    if (byControl && introductions++ == 0) {
      firstIntroduction = time;
    }
    if (listener != null) {
      listener.flipped(time, node, novel[node], byControl ? Cause.CONTROL : Cause.NEIGHBOUR);
    }
    return null;
  }

  private boolean hasTarget() {
    if (candidates.length > novelCount) {
      return true;
    }
    return Arrays.stream(candidates).anyMatch(node -> !novel[node]);
  }

  private int target(NodeRates open, double point) {
    if (selector != null) {
      return selector.select(this, random);
    }
    int node = -1;
    double rest = point;
    for (int k = 0; k < open.nodes().length && rest >= 0; k++) {
      if (!novel[open.nodes()[k]]) {
        node = open.nodes()[k];
        rest -= open.rates()[k];
      }
    }
    return node;
  }

  private void flip(int node) {
    novel[node] = !novel[node];
    novelCount += novel[node] ? 1 : -1;
    if (selector != null) {
      selector.flipped(node, novel[node]);
    }
    int[] neighbours = network.neighbours();
    double[] weights = network.weights();
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      int other = neighbours[arc];
      int sign = novel[other] == novel[node] ? -1 : 1;
      opposedLinks[other] += sign;
      opposedWeight[other] += sign * weights[arc];
      peak[other] = Math.max(peak[other], opposedWeight[other]);
      if (opposedLinks[other] == 0) {
        opposedWeight[other] = 0;
        peak[other] = 0;
      } else if (opposedWeight[other] < 1e-6 * peak[other]) {
        recount(other);
      }
      publish(other);
    }
    recount(node);
    publish(node);
  }

  /** Sums afresh, where taking away a heavy link would leave only rounding of the light ones. */
  private void recount(int node) {
    opposedLinks[node] = 0;
    opposedWeight[node] = 0;
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      if (novel[network.neighbours()[arc]] != novel[node]) {
        opposedLinks[node]++;
        opposedWeight[node] += network.weights()[arc];
      }
    }
    peak[node] = opposedWeight[node];
  }

  private void publish(int node) {
    rates.set(node, (novel[node] ? 1 - scenario.beta() : scenario.beta()) * opposedWeight[node]);
  }
}
