package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;

/**
 * The remote nodes of a network, and how long a spread from each node takes to get to them.
 *
 * <p>A takeover ends with its last node, so these few nodes stand for all. Each is the node that a
 * spread from those before it reaches last. Arrival times are symmetric, so pilot runs from an
 * outpost give the times to it. They are kept as <em>penalties</em>, a power of the time, whose sum
 * over the outposts is a smooth stand-in for the time of the latest.
 */
public final class Outposts {
  /** The penalty of an outpost in another component; others lie between 0 and 1. */
  static final float UNREACHED = 100;

  private static final int POWER = 4;
  private static final int MOST = 128;
  private static final int FEWEST = 8;
  private static final int RUNS = 12;
  private static final int LEAST_RUNS_IN_ALL = 1000;

  /** The link visits that the pilot runs may take, with a node counted as several. */
  private static final long WORK = 300_000_000;

  private static final int NODE_WORK = 20;

  private final int[] nodes;
  private final float[][] penalties;
  private final double longest;

  private Outposts(Network network, Monitor monitor) {
    int nodeCount = network.nodeCount();
    long passes = WORK / (2L * network.linkCount() + (long) NODE_WORK * nodeCount);
    int count = (int) Math.min(nodeCount, Math.max(FEWEST, Math.min(MOST, passes / 2)));
    int runs =
        (int) Math.max(1, Math.min(passes / count, Math.max(RUNS, LEAST_RUNS_IN_ALL / count)));
    nodes = new int[count];
    penalties = new float[nodeCount][count];
    FirstPassage pilot = new FirstPassage(network);
    double[] nearest = pilot.meanFrom(network.components().members(0)[0], runs);
    double unit = Arrays.stream(nearest).filter(Double::isFinite).max().orElseThrow();
    unit = unit > 0 ? unit : 1;
    float largest = Float.MIN_NORMAL;
    for (int outpost = 0; outpost < count; outpost++) {
      monitor.checkCancelled();
      nodes[outpost] = latest(nearest);
      double[] times = pilot.meanFrom(nodes[outpost], runs);
      for (int node = 0; node < nodeCount; node++) {
        nearest[node] = outpost == 0 ? times[node] : Math.min(nearest[node], times[node]);
        float time = (float) (times[node] / unit);
        penalties[node][outpost] = time;
        largest = Float.isFinite(time) ? Math.max(largest, time) : largest;
      }
    }
    for (float[] row : penalties) {
      for (int outpost = 0; outpost < count; outpost++) {
        row[outpost] = penalty(row[outpost] / largest);
      }
    }
    longest = largest * unit;
  }

  /** Computed once for a network, from a fixed seed. */
  public static Outposts of(Network network, Monitor monitor) {
    return network.derived(Outposts.class, same -> new Outposts(same, monitor));
  }

  int count() {
    return nodes.length;
  }

  int node(int outpost) {
    return nodes[outpost];
  }

  /** By outpost, for a spread from this node. Not a copy. */
  float[] penalties(int node) {
    return penalties[node];
  }

  /** The penalties before anything is novel. */
  float[] unreached() {
    float[] worst = new float[nodes.length];
    Arrays.fill(worst, UNREACHED);
    return worst;
  }

  /** Lowers the penalties to those of a spread that starts at this node too. */
  void add(int node, float[] current) {
    float[] row = penalties[node];
    for (int outpost = 0; outpost < current.length; outpost++) {
      current[outpost] = Math.min(current[outpost], row[outpost]);
    }
  }

  /** The time that the worst of these penalties stands for. */
  double longestTime(float[] current) {
    double worst = IntStream.range(0, current.length).mapToDouble(k -> current[k]).max().orElse(0);
    return longest * StrictMath.pow(worst, 1.0 / POWER);
  }

  private static float penalty(float share) {
    float power = 1;
    for (int k = 0; k < POWER; k++) {
      power *= share;
    }
    return Math.min(power, UNREACHED);
  }

  private static int latest(double[] times) {
    int latest = 0;
    for (int node = 1; node < times.length; node++) {
      latest = times[node] > times[latest] ? node : latest;
    }
    return latest;
  }
}
