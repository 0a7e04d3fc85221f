package org.fastspread.core.bounds.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NodeHeap;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;

/**
 * Floors from many flows that share the links of a connected graph. Each of some roots sends an
 * amount to every node along a tree that avoids the links already loaded. Whichever side of a cut a
 * root is on, what it sends to the other side must cross. Each amount is scaled by the fullest link
 * on its own path, so a weakly attached part lowers the floor only for sets about its size.
 */
final class Routing {
  private static final int FEWEST_ROOTS = 16;
  private static final int MOST_ROOTS = 400;
  private static final int SPARE_ENTRIES = 2_000_000;
  private static final int FILLINGS = 4;
  private static final long SEED = 2;

  /**
   * @param order the root first, and every node after its parent
   * @param arcUp for each node, the arc to its parent
   */
  private record Tree(int[] order, int[] arcUp, double[] amounts) {}

  private final Graph graph;
  private final WorkAllowance budget;
  private final int[] reverse;
  private final double[] load;
  private final List<Tree> trees = new ArrayList<>();

  private Routing(Graph graph, WorkAllowance budget) {
    this.graph = graph;
    this.budget = budget;
    reverse = graph.reverseArcs();
    load = new double[graph.arcs()];
  }

  static void raise(ProfileCurve floor, Graph graph, WorkAllowance budget) {
    double affordable = budget.left() / (graph.heapPass() + 100.0 * graph.size);
    int fitting = Math.max(SPARE_ENTRIES / graph.size, 2 * FEWEST_ROOTS);
    int wanted = Math.min(MOST_ROOTS, Math.max(graph.size / 2, 2 * FEWEST_ROOTS));
    int roots = (int) Math.min(Math.min(fitting, wanted), affordable);
    if (roots >= FEWEST_ROOTS) {
      double[] floors = new Routing(graph, budget).floors(roots);
      floor.raise(size -> Rounding.down(floors[size]), ProfileSource.ROUTING);
    }
  }

  private double[] floors(int roots) {
    double[] cumulative = graph.strengths.clone();
    for (int node = 1; node < graph.size; node++) {
      cumulative[node] += cumulative[node - 1];
    }
    double volume = cumulative[graph.size - 1];
    double[] lengths = new double[graph.arcs()];
    double unit = volume / graph.arcs();
    Arrays.setAll(lengths, arc -> length(arc, unit));
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(SEED);
    for (int k = 0; k < roots; k++) {
      int place = Arrays.binarySearch(cumulative, random.nextDouble() * volume);
      Tree tree = shortestPaths(Math.min(Math.abs(place + 1), graph.size - 1), lengths);
      trees.add(tree);
      addLoad(tree);
      for (int j = 1; j < graph.size; j++) {
        int arc = tree.arcUp[tree.order[j]];
        lengths[arc] = length(arc, unit);
        lengths[reverse[arc]] = lengths[arc];
      }
      budget.spend(graph.heapPass() + 30.0 * graph.size);
    }
    for (int filling = 0; filling < FILLINGS; filling++) {
      trees.forEach(this::scaleToFit);
      Arrays.fill(load, 0);
      trees.forEach(this::addLoad);
    }
    // Rounding aside, no link is over full. Measuring it makes the floor rest on nothing else.
    double fullest = 1;
    for (int arc = 0; arc < load.length; arc++) {
      fullest = Math.max(fullest, load[arc] / graph.weights[arc]);
    }
    double[] floors = new double[graph.size / 2 + 1];
    for (Tree tree : trees) {
      tree.amounts[tree.order[0]] = Double.POSITIVE_INFINITY;
      double[] least = Strengths.leastSums(tree.amounts);
      for (int size = 1; size < floors.length; size++) {
        floors[size] += least[size] / fullest;
      }
      budget.spend(30.0 * graph.size);
    }
    return floors;
  }

  /** The slope of the fourth power of the link's fullness, counting the next few paths too. */
  private double length(int arc, double unit) {
    double width = graph.weights[arc] / unit;
    double fullness = (load[arc] + graph.size / 4.0) / width;
    return Math.min(fullness * fullness * fullness / width, 1e290);
  }

  private Tree shortestPaths(int root, double[] lengths) {
    double[] distance = new double[graph.size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int[] order = new int[graph.size];
    int[] arcUp = new int[graph.size];
    NodeHeap heap = new NodeHeap(graph.size);
    distance[root] = 0;
    heap.put(root, 0);
    for (int k = 0; k < graph.size; k++) {
      int node = heap.pop();
      order[k] = node;
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        int other = graph.neighbours[arc];
        if (distance[node] + lengths[arc] < distance[other]) {
          distance[other] = distance[node] + lengths[arc];
          arcUp[other] = reverse[arc];
          heap.put(other, distance[other]);
        }
      }
    }
    Arrays.fill(distance, 1);
    return new Tree(order, arcUp, distance);
  }

  private void addLoad(Tree tree) {
    double[] below = tree.amounts.clone();
    for (int k = graph.size - 1; k > 0; k--) {
      int node = tree.order[k];
      int arc = tree.arcUp[node];
      load[arc] += below[node];
      load[reverse[arc]] = load[arc];
      below[graph.neighbours[arc]] += below[node];
    }
    budget.spend(5.0 * graph.size);
  }

  private void scaleToFit(Tree tree) {
    double[] fullest = new double[graph.size];
    for (int k = 1; k < graph.size; k++) {
      int node = tree.order[k];
      int arc = tree.arcUp[node];
      fullest[node] = Math.max(fullest[graph.neighbours[arc]], load[arc] / graph.weights[arc]);
      tree.amounts[node] /= fullest[node];
    }
    budget.spend(5.0 * graph.size);
  }
}
