package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.network.Partition;
import org.fastspread.core.network.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound from regions that must be entered one after another. A region is a component of the
 * nodes at least k hops from the control, and its rim is its nodes at exactly k hops. Regions nest
 * in a tree. Each waits for a link into it, and then for the rest of its rim and the regions within
 * it. All these clocks are independent, so the law of the last arrival follows by recursion, which
 * is carried out on a grid of times and rounded towards early arrival.
 */
final class LayerTreeBound {
  private static final int MOST_TIMES = 512;
  private static final int FEWEST_TIMES = 16;

  /** Covers the rounding of chances near 1, over all regions and times. */
  private static final double SAFETY = 1 - 1e-5;

  private final WorkAllowance budget;
  private final double[] hitRates;

  /** By node, the rate at which it is hit from the layer before, or by the control. */
  private final double[] entryRates;

  private final Partition rims;

  /** By region; those at the control have the parent {@code rims.count()}. */
  private final int[] parents;

  private final int depth;

  static BoundOutcome bound(BoundsProblem problem) {
    if (problem.spare() > 0) {
      return BoundOutcome.absent(ReachBounds.PARTIAL);
    }
    return problem.limits().actsAnywhere()
        ? BoundOutcome.absent(ReachBounds.ANYWHERE)
        : BoundOutcome.of(SAFETY * new LayerTreeBound(problem).meanOfLast());
  }

  private LayerTreeBound(BoundsProblem problem) {
    Graph graph = problem.graph();
    Graph.Layers layers = graph.layers(problem.limits().nodes);
    int[] hops = layers.hops();
    budget = problem.budget();
    depth = hops[layers.farthest()] + 1;
    hitRates = LastNodeBound.hitRates(problem);
    entryRates = problem.limits().peak.clone();
    rims = rims(graph, layers);
    parents = new int[rims.count()];
    Arrays.fill(parents, rims.count());
    for (int node = 0; node < graph.size; node++) {
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        if (hops[graph.neighbours[arc]] < hops[node]) {
          entryRates[node] += problem.beta() * graph.weights[arc];
          parents[rims.partOf(node)] = rims.partOf(graph.neighbours[arc]);
        }
      }
    }
    budget.spend(2 * graph.heapPass());
  }

  private static Partition rims(Graph graph, Graph.Layers layers) {
    int[] order = layers.order();
    int[] hops = layers.hops();
    UnionFind regions = new UnionFind(graph.size);
    long[] labels = new long[graph.size];
    for (int end = order.length, start = end; end > 0; end = start) {
      int layer = hops[order[end - 1]];
      while (start > 0 && hops[order[start - 1]] == layer) {
        int node = order[--start];
        for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
          if (hops[graph.neighbours[arc]] >= layer) {
            regions.join(graph.neighbours[arc], node);
          }
        }
      }
      for (int k = start; k < end; k++) {
        labels[order[k]] = (long) layer * graph.size + regions.find(order[k]);
      }
    }
    return Partition.of(labels);
  }

  private double meanOfLast() {
    int top = rims.count();
    int[] order = depthFirst();
    double[] waits = new double[top];
    double[] arrivals = new double[top + 1];
    for (int region : order) {
      waits[region] = 1 / Arrays.stream(rims.members(region)).mapToDouble(i -> entryRates[i]).sum();
      arrivals[region] = arrivals[parents[region]] + waits[region];
    }
    double slowestHit = 1 / Arrays.stream(hitRates).min().orElseThrow();
    double horizon =
        2 * Arrays.stream(arrivals).max().orElseThrow()
            + 4 * Arrays.stream(waits).max().orElseThrow()
            + (Math.log(hitRates.length) + 3) * slowestHit;
    int fitting = Math.min(40_000_000 / hitRates.length, 4_000_000 / depth);
    int times = Math.max(FEWEST_TIMES, Math.min(MOST_TIMES, fitting));
    double step = horizon / times;

    // The chance that all within a region is reached by each time after it is entered.
    double[][] within = new double[top + 1][];
    double[] means = new double[top + 1];
    for (int k = top - 1; k >= 0; k--) {
      int region = order[k];
      double[] done = restOfRim(region, waits[region], times, step);
      multiply(done, within[region]);
      double mean = waits[region] + Math.max(means[region], mean(done, step));
      delay(done, waits[region], step);
      int parent = parents[region];
      means[parent] = Math.max(means[parent], mean);
      multiply(done, within[parent]);
      within[parent] = done;
      within[region] = new double[0];
      budget.spend(times * (3.0 + rims.size(region)));
    }
    return Math.max(means[top], mean(within[top], step));
  }

  /** Parents before children, and each subtree in one stretch. */
  private int[] depthFirst() {
    int top = rims.count();
    int[] firstChild = new int[top + 1];
    int[] nextSibling = new int[top];
    Arrays.fill(firstChild, -1);
    for (int region = 0; region < top; region++) {
      nextSibling[region] = firstChild[parents[region]];
      firstChild[parents[region]] = region;
    }
    IntStream.Builder order = IntStream.builder();
    for (int at = top; at != top || firstChild[top] >= 0; ) {
      int child = firstChild[at];
      if (child < 0) {
        at = parents[at];
      } else {
        firstChild[at] = nextSibling[child];
        order.add(child);
        at = child;
      }
    }
    return order.build().toArray();
  }

  /** The chance that the rim, but for the node by which it was entered, is hit by each time. */
  private double[] restOfRim(int region, double wait, int times, double step) {
    double[] all = new double[times];
    double[] allButEntry = new double[times];
    Arrays.fill(all, 1);
    for (int node : rims.members(region)) {
      double hitInStep = -Math.expm1(-hitRates[node] * step);
      double isEntry = entryRates[node] * wait;
      double hit = 0;
      for (int time = 0; time < times; time++) {
        hit += (1 - hit) * hitInStep;
        allButEntry[time] = allButEntry[time] * hit + isEntry * all[time];
        all[time] *= hit;
      }
    }
    return allButEntry;
  }

  /** Adds an exponential wait. Each entry is the chance at the end of its step. */
  private static void delay(double[] done, double wait, double step) {
    double endsInStep = -Math.expm1(-step / wait);
    double delayed = 0;
    for (int time = 0; time < done.length; time++) {
      delayed += (done[time] - delayed) * endsInStep;
      done[time] = delayed;
    }
  }

  private static void multiply(double[] done, double @Nullable [] other) {
    for (int time = 0; other != null && time < done.length; time++) {
      done[time] *= other[time];
    }
  }

  private static double mean(double[] done, double step) {
    double steps = 0;
    for (double chance : done) {
      steps += 1 - chance;
    }
    return steps * step;
  }
}
