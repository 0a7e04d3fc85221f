package org.fastspread.core.dynamics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Flip.Cause;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.random.Dice;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Describes the flips of one replicate as they are asked for.
 *
 * <p>Given that a node flips, the neighbour that did it is one of the other state, in proportion to
 * the weight of its link, and nothing later depends on which. So the source is drawn here, from a
 * generator of its own, and the simulation need not know it.
 */
final class Tracer extends Spliterators.AbstractSpliterator<Flip> implements FlipListener {
  private record Heard(double time, int node, Cause cause) {}

  private final Network network;
  private final Trajectory trajectory;
  private final Monitor monitor;
  private final Timetable timetable;
  private final @Nullable ClosedLoop loop;
  private final Dice dice = new Dice();
  private final Queue<Heard> heard = new ArrayDeque<>();
  private final boolean[] novel;
  private final BitSet candidates = new BitSet();
  private final int[] links;
  private final SumTree boundary;
  private final double speed;
  private int targets;
  private int novelCount;
  private boolean ended;

  Tracer(Scenario scenario, Trajectory trajectory, long seed, long replicate, Monitor monitor) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.trajectory = trajectory;
    this.monitor = monitor;
    network = scenario.network();
    speed = scenario.drawOf(seed, replicate).speed();
    timetable = Timetable.of(scenario.control());
    loop = ClosedLoop.of(scenario.control());
    if (loop != null) {
      Arrays.stream(loop.targeting().candidates(network)).forEach(candidates::set);
    }
    targets = candidates.cardinality();
    novel = new boolean[network.nodeCount()];
    links = Links.OfArcs.of(network);
    boundary = new SumTree(network.linkCount());
    dice.seed(seed, replicate, Dice.Purpose.SOURCES);
    Arrays.stream(scenario.initial()).forEach(node -> heard.add(new Heard(0, node, Cause.INITIAL)));
    trajectory.start(seed, replicate, this);
  }

  @Override
  public void flipped(double time, int node, boolean isNovel, Cause cause) {
    heard.add(new Heard(time, node, cause));
  }

  @Override
  public boolean tryAdvance(Consumer<? super Flip> action) {
    monitor.checkCancelled();
    while (heard.isEmpty() && !ended) {
      ended = trajectory.advance() != null;
      monitor.checkCancelled();
    }
    if (heard.isEmpty()) {
      return false;
    }
    action.accept(describe(heard.remove()));
    return true;
  }

  private Flip describe(Heard flip) {
    int node = flip.node();
    novel[node] = !novel[node];
    int change = novel[node] ? 1 : -1;
    novelCount += change;
    targets -= candidates.get(node) ? change : 0;
    int source = -1;
    double seen = 0;
    for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
      int other = network.neighbours()[arc];
      double weight = network.weights()[arc];
      boolean agrees = novel[other] == novel[node];
      boundary.set(links[arc], agrees ? 0 : weight);
      if (agrees && flip.cause() == Cause.NEIGHBOUR) {
        seen += weight;
        source = dice.nextDouble() < weight / seen ? other : source;
      }
    }
    double rate =
        loop != null && targets > 0
            ? loop.rate(novelCount, novel.length, speed * boundary.total())
            : timetable.at(flip.time()).total();
    return new Flip(
        flip.time(),
        node,
        novel[node],
        flip.cause(),
        source,
        novelCount,
        speed * boundary.total(),
        rate);
  }
}
