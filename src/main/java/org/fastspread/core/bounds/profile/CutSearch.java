package org.fastspread.core.bounds.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.ConnectedPart;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NetworkOverview;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.bounds.profile.Orders.CutWeight;
import org.fastspread.core.network.Partition;

/**
 * Looks for light and heavy cuts of every size. What it finds is real, but need not be the best.
 */
final class CutSearch {
  private static final int MOST_STARTS = 8;
  private static final int MOST_DIPS = 12;

  private final Graph graph;
  private final WorkAllowance budget;
  private final Witnesses found;

  private CutSearch(Witnesses found, Graph graph, WorkAllowance budget) {
    this.graph = graph;
    this.budget = budget;
    this.found = found;
  }

  static Witnesses lightest(NetworkOverview survey, WorkAllowance budget) {
    Graph graph = survey.graph();
    CutSearch search = new CutSearch(Witnesses.lightest(graph), graph, budget);
    search.found.offer(
        Orders.greedy(graph, new int[graph.size], CutWeight.LIGHT, budget), ProfileSource.GREEDY);
    if (survey.components().count() > 1) {
      int[] tiers = IntStream.range(0, graph.size).map(survey.components()::partOf).toArray();
      search.through(tiers, ProfileSource.COMPONENTS);
    }
    ConnectedPart main = survey.main();
    if (main != null) {
      int[] members = survey.components().members(0);
      int[] cut = Orders.startingWith(members.length, main.minimumCut().side());
      search.through(search.spread(members, cut), ProfileSource.MINIMUM_CUT);
      search.through(search.spread(members, Graph.ranks(main.sweep())), ProfileSource.SWEEP);
      search.through(search.spread(members, main.hubFlow().cutOffAt()), ProfileSource.HUB_FLOW);
    }
    search.alongCommunities(survey.communities());
    search.aroundDips();
    search.fromSingleNodes();
    return search.found;
  }

  static Witnesses heaviest(Graph graph, WorkAllowance budget) {
    Witnesses found = Witnesses.heaviest(graph);
    int[] order = Orders.greedy(graph, new int[graph.size], CutWeight.HEAVY, budget);
    found.offer(order, ProfileSource.GREEDY);
    if (budget.left() > 0) {
      int[] sides = Orders.startingWith(graph.size, Arrays.copyOf(order, graph.size / 2));
      Orders.polish(graph, sides, -1, budget);
      found.offer(Orders.greedy(graph, sides, CutWeight.HEAVY, budget), ProfileSource.LOCAL_SEARCH);
      found.offer(
          Orders.greedy(graph, Orders.reversed(sides), CutWeight.HEAVY, budget),
          ProfileSource.LOCAL_SEARCH);
    }
    return found;
  }

  /** The sizes at which the boundary per node has a local minimum, sparsest first. */
  static int[] dips(ProfileCurve curve, int most) {
    List<Integer> sizes = new ArrayList<>();
    for (int size = 1; size <= curve.half(); size++) {
      double here = curve.at(size) / size;
      if ((size == 1 || here < curve.at(size - 1) / (size - 1))
          && (size == curve.half() || here <= curve.at(size + 1) / (size + 1))) {
        sizes.add(size);
      }
    }
    sizes.sort(Comparator.comparingDouble(size -> curve.at(size) / size));
    List<Integer> apart = new ArrayList<>();
    for (int size : sizes) {
      if (apart.size() < most && apart.stream().allMatch(o -> Math.abs(o - size) > 0.1 * size)) {
        apart.add(size);
      }
    }
    return apart.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Passes through the unions of the lowest tiers, from both ends. */
  private void through(int[] tiers, ProfileSource source) {
    found.offer(Orders.greedy(graph, tiers, CutWeight.LIGHT, budget), source);
    found.offer(Orders.greedy(graph, Orders.reversed(tiers), CutWeight.LIGHT, budget), source);
  }

  /** Tiers for all nodes from those of the largest component. The other components come first. */
  private int[] spread(int[] members, int[] memberTiers) {
    int[] tiers = new int[graph.size];
    for (int k = 0; k < members.length; k++) {
      tiers[members[k]] = memberTiers[k] + 1;
    }
    return tiers;
  }

  /** Grows sets of whole communities, starting from those with the least boundary per node. */
  private void alongCommunities(Partition communities) {
    if (communities.count() < 2) {
      return;
    }
    Graph quotient = graph.contract(communities);
    double[] sparsity = new double[quotient.size];
    Arrays.setAll(sparsity, part -> quotient.strengths[part] / communities.size(part));
    int[] starts = Graph.ascending(sparsity);
    WorkAllowance own = budget.share(0.4);
    for (int k = 0; k < Math.min(starts.length, MOST_STARTS) && (k == 0 || own.left() > 0); k++) {
      int[] first = Orders.startingWith(quotient.size, starts[k]);
      int[] ranks =
          Graph.ranks(
              Orders.greedy(
                  quotient, first, k % 2 == 0 ? CutWeight.LIGHT : CutWeight.COMPACT, budget));
      int[] tiers = new int[graph.size];
      Arrays.setAll(tiers, node -> ranks[communities.partOf(node)]);
      new CutSearch(found, graph, own).through(tiers, ProfileSource.COMMUNITIES);
    }
  }

  private void aroundDips() {
    for (int size : dips(found.curve, MOST_DIPS)) {
      if (budget.covers(6 * graph.heapPass())) {
        int[] sides = Orders.startingWith(graph.size, found.nodes(size));
        Orders.polish(graph, sides, 1, budget);
        through(sides, ProfileSource.LOCAL_SEARCH);
      }
    }
  }

  private void fromSingleNodes() {
    int starts = Math.min(graph.size, MOST_STARTS);
    for (int k = 0; k < starts && budget.left() > 0; k++) {
      int[] first = Orders.startingWith(graph.size, (int) ((long) k * graph.size / starts));
      found.offer(Orders.greedy(graph, first, CutWeight.COMPACT, budget), ProfileSource.GREEDY);
    }
  }
}
