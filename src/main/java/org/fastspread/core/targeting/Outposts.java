package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.batch.Bulky;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * A few nodes that stand for all, and how long a spread from each node takes to get to them.
 *
 * <p>Arrival times are symmetric, so pilot runs from an outpost give the times to it. They are kept
 * as <em>penalties</em>, which rise with the time, and whose sum a choice of sites should lower.
 */
public final class Outposts implements Bulky {
  private static final long serialVersionUID = 1L;

  /** The greatest penalty: that of an outpost that the spread cannot reach. */
  static final float UNREACHED = 1000;

  // These numbers decide where a rule aims, and so are part of the stored format.
  private static final int MOST = 128;
  private static final int FEWEST = 8;
  private static final int RUNS = 12;
  private static final int LEAST_RUNS_IN_ALL = 1000;

  /** The link visits that the pilot runs may take, with a node counted as several. */
  private static final long WORK = 300_000_000;

  private static final int NODE_WORK = 20;

  private record Remote(Outposts outposts) {}

  private record Typical(Outposts outposts) {}

  private final int[] nodes;
  private final float[][] penalties;
  private final int runs;
  private double unit;
  private volatile int @Nullable [] shortlistOfAll;

  private Outposts(Network network) {
    int nodeCount = network.nodeCount();
    long passes = WORK / pass(network);
    int count = (int) Math.min(nodeCount, Math.max(FEWEST, Math.min(MOST, passes / 2)));
    runs = (int) Math.max(1, Math.min(passes / count, Math.max(RUNS, LEAST_RUNS_IN_ALL / count)));
    nodes = new int[count];
    penalties = new float[nodeCount][count];
  }

  /**
   * For a full takeover, which ends with its last node. Each outpost is the node that a spread from
   * those before it reaches last. The penalty is a power of the time, so the sum is a smooth
   * stand-in for the latest. Computed once for a network, from a fixed seed.
   */
  public static Outposts remote(Network network, Monitor monitor) {
    return prepareRemote(network, monitor.silent());
  }

  /** The same, as a step that reports its progress. */
  public static Outposts prepareRemote(Network network, Monitor monitor) {
    return network.derived(Remote.class, same -> new Remote(findRemote(same, monitor))).outposts;
  }

  /**
   * For a partial takeover. The outposts are a uniform sample, and the penalty levels off, so that
   * nodes that are slow to reach are given up. Computed once for a network, from a fixed seed.
   */
  public static Outposts typical(Network network, Monitor monitor) {
    return prepareTypical(network, monitor.silent());
  }

  /** The same, as a step that reports its progress. */
  public static Outposts prepareTypical(Network network, Monitor monitor) {
    return network.derived(Typical.class, same -> new Typical(findTypical(same, monitor))).outposts;
  }

  /** About how many visits to a link it takes to find either kind. */
  public static double work(Network network) {
    double pass = (double) pass(network);
    return Math.max(FEWEST * pass, Math.min(WORK, MOST * RUNS * pass));
  }

  private static long pass(Network network) {
    return 2L * network.linkCount() + (long) NODE_WORK * network.nodeCount();
  }

  private static Outposts findRemote(Network network, Monitor monitor) {
    Outposts remote = new Outposts(network);
    FirstPassage pilot = new FirstPassage(network);
    double[] nearest = pilot.meanFrom(network.components().members(0)[0], remote.runs);
    remote.unit =
        Math.max(
            Double.MIN_NORMAL, Arrays.stream(nearest).filter(Double::isFinite).max().orElseThrow());
    for (int outpost = 0; outpost < remote.count(); outpost++) {
      monitor.checkCancelled();
      monitor.progress((outpost + 1.0) / (remote.count() + 1));
      remote.nodes[outpost] = latest(nearest);
      double[] times = pilot.meanFrom(remote.nodes[outpost], remote.runs);
      for (int node = 0; node < times.length; node++) {
        nearest[node] = outpost == 0 ? times[node] : Math.min(nearest[node], times[node]);
        remote.penalties[node][outpost] = power(times[node] / remote.unit);
      }
    }
    return remote;
  }

  private static Outposts findTypical(Network network, Monitor monitor) {
    Outposts typical = new Outposts(network);
    FirstPassage pilot = new FirstPassage(network);
    int[] sample =
        new PermutationSampler(
                RandomSource.SPLIT_MIX_64.create(0L), network.nodeCount(), typical.count())
            .sample();
    double[] central = pilot.meanFrom(Ranking.byStrength(network).nodes()[0], typical.runs);
    double[] finite = Arrays.stream(central).filter(Double::isFinite).sorted().toArray();
    typical.unit = Math.max(Double.MIN_NORMAL, finite[finite.length / 2] / 2);
    for (int outpost = 0; outpost < typical.count(); outpost++) {
      monitor.checkCancelled();
      monitor.progress((outpost + 1.0) / (typical.count() + 1));
      typical.nodes[outpost] = sample[outpost];
      double[] times = pilot.meanFrom(sample[outpost], typical.runs);
      for (int node = 0; node < times.length; node++) {
        double time = times[node] / typical.unit;
        typical.penalties[node][outpost] = (float) (1 - 1 / (1 + time * time));
      }
    }
    return typical;
  }

  int count() {
    return nodes.length;
  }

  int node(int outpost) {
    return nodes[outpost];
  }

  /** The sites worth trying among these candidates; kept for the case that all nodes are. */
  int[] shortlist(int[] candidates, Monitor monitor) {
    boolean all = candidates.length == penalties.length;
    int[] sites = all ? shortlistOfAll : null;
    if (sites == null) {
      sites = new Placement(this, candidates, monitor).shortlist();
      if (all) {
        shortlistOfAll = sites;
      }
    }
    return sites;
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

  /** The time that the worst penalty of remote outposts stands for; NaN if one is unreached. */
  double longestTime(float[] current) {
    double worst = IntStream.range(0, current.length).mapToDouble(k -> current[k]).max().orElse(0);
    return worst < UNREACHED ? unit * Math.sqrt(Math.sqrt(worst)) : Double.NaN;
  }

  /** No two nodes of the largest component lie much more than two units apart. */
  private static float power(double time) {
    double square = time * time;
    return (float) Math.min(square * square, UNREACHED);
  }

  private static int latest(double[] times) {
    int latest = 0;
    for (int node = 1; node < times.length; node++) {
      latest = times[node] > times[latest] ? node : latest;
    }
    return latest;
  }
}
