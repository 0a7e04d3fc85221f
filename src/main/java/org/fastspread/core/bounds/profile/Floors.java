package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import org.fastspread.core.bounds.graph.ConnectedPart;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NetworkOverview;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.network.Partition;

/**
 * Certain floors of φ: the greatest of all methods at each size. The boundary of a set is at least
 * the sum of its boundaries within the parts of any partition, so the floors of parts combine, and
 * each part is in turn split at its own sparsest cut.
 */
final class Floors {
  private static final int EXACT_NODES = 14;
  private static final int MOST_DEPTH = 4;
  private static final double SPARSE_CONDUCTANCE = 0.15;
  private static final double FAST_MODE = 0.15;
  private static final int FEW_PARTS = 4;
  private static final double CLOSE_ENOUGH = 1.1;
  private static final double STEPS_PER_SPLIT = 0.3;

  private Floors() {}

  static ProfileCurve of(NetworkOverview survey, WorkAllowance budget) {
    ConnectedPart main = survey.main();
    Graph graph = survey.graph();
    if (main == null) {
      return new ProfileCurve(graph.size, 0, ProfileSource.NONE);
    }
    if (survey.components().count() > 1) {
      ProfileCurve floor = new ProfileCurve(graph.size, 0, ProfileSource.NONE);
      raiseByParts(floor, graph, survey.components(), ProfileSource.COMPONENTS, 0, budget);
      return floor;
    }
    ProfileCurve floor = simple(main, budget.share(0.1));
    // Where even the slowest mode is fast, parts lose most links, and the spectrum does better.
    boolean clustered = main.fiedler().value() < FAST_MODE;
    boolean few = survey.communities().count() <= FEW_PARTS;
    WorkAllowance forParts = budget.share(clustered ? (few ? 0.8 : 0.4) : 0.02);
    raiseByParts(floor, graph, survey.communities(), ProfileSource.COMMUNITIES, 2, forParts);
    refine(floor, main, 0, budget);
    return floor;
  }

  private static ProfileCurve ofPart(Graph graph, int depth, WorkAllowance budget) {
    ProfileCurve floor = new ProfileCurve(graph.size, 0, ProfileSource.NONE);
    if (graph.arcs() == 0 || !budget.covers(10 * graph.heapPass())) {
      return floor;
    }
    if (graph.size <= EXACT_NODES) {
      ProfileCurve exact = new ExactProfile(graph, budget).lightest().curve;
      floor.raise(size -> Rounding.down(exact.at(size)), ProfileSource.EXACT);
      return floor;
    }
    Partition components = graph.components();
    if (components.count() > 1) {
      raiseByParts(floor, graph, components, ProfileSource.COMPONENTS, depth, budget);
      return floor;
    }
    ConnectedPart piece = ConnectedPart.of(graph, budget.share(0.2));
    floor = simple(piece, budget.share(0.1));
    refine(floor, piece, depth, budget);
    return floor;
  }

  private static ProfileCurve simple(ConnectedPart piece, WorkAllowance budget) {
    ProfileCurve floor =
        new ProfileCurve(piece.graph().size, piece.minimumCut().floor(), ProfileSource.MINIMUM_CUT);
    Strengths.raise(floor, piece.graph(), budget);
    floor.raise(piece.hubFlow()::floor, ProfileSource.HUB_FLOW);
    return floor;
  }

  private static void refine(
      ProfileCurve floor, ConnectedPart piece, int depth, WorkAllowance budget) {
    Graph graph = piece.graph();
    double[] swept = graph.prefixBoundaries(piece.sweep());
    if (!isLoose(floor, swept)) {
      return;
    }
    if (depth < MOST_DEPTH) {
      bisect(floor, piece, swept, depth, budget.share(depth == 0 ? 0.6 : 0.4));
    }
    Spectrum.raise(floor, piece, budget);
    if (depth == 0 && isLoose(floor, swept)) {
      Routing.raise(floor, graph, budget);
    }
  }

  private static boolean isLoose(ProfileCurve floor, double[] swept) {
    int n = floor.nodeCount;
    return floor.gainFrom(size -> Math.min(swept[size], swept[n - size])) > CLOSE_ENOUGH;
  }

  private static void bisect(
      ProfileCurve floor, ConnectedPart piece, double[] swept, int depth, WorkAllowance budget) {
    Graph graph = piece.graph();
    int n = graph.size;
    int best = 1;
    for (int size = 2; size < n; size++) {
      if (swept[size] / size / (n - size) < swept[best] / best / (n - best)) {
        best = size;
      }
    }
    long[] sides = new long[n];
    double inside = 0;
    for (int node : Arrays.copyOf(piece.sweep(), best)) {
      sides[node] = 1;
      inside += graph.strengths[node];
    }
    if (swept[best] < SPARSE_CONDUCTANCE * Math.min(inside, graph.volume() - inside)) {
      raiseByParts(floor, graph, Partition.of(sides), ProfileSource.BISECTION, depth + 1, budget);
    }
  }

  /** Raises a floor to the least sum of the parts' floors over all ways to share out a size. */
  static void raiseByParts(
      ProfileCurve floor,
      Graph graph,
      Partition parts,
      ProfileSource source,
      int depth,
      WorkAllowance budget) {
    double splits = 0;
    for (int part = parts.count() - 1, before = 0; part >= 0; before += parts.size(part--)) {
      splits += (Math.min(before, floor.half()) + 1.0) * (parts.size(part) + 1);
    }
    if (parts.count() < 2
        || !budget.covers(2 * STEPS_PER_SPLIT * splits)
        || !hasGaps(parts, floor, budget)) {
      return;
    }
    double[] least = {0};
    for (int part = parts.count() - 1, left = graph.size; part >= 0; left -= parts.size(part--)) {
      WorkAllowance own = budget.share((double) parts.size(part) / left);
      least = leastSums(least, ofPart(graph.part(parts, part), depth, own), floor.half(), budget);
    }
    double[] combined = least;
    floor.raise(size -> Rounding.down(combined[size]), source);
  }

  /** Whether some size is not that of a union of whole parts. At those sizes, parts give 0. */
  private static boolean hasGaps(Partition parts, ProfileCurve floor, WorkAllowance budget) {
    boolean[] union = new boolean[floor.half() + 1];
    union[0] = true;
    int unions = 1;
    for (int part = 0; part < parts.count() && unions < union.length; part++) {
      budget.spend(STEPS_PER_SPLIT * union.length);
      for (int size = floor.half(); size >= parts.size(part); size--) {
        if (!union[size] && union[size - parts.size(part)]) {
          union[size] = true;
          unions++;
        }
      }
    }
    return unions < union.length;
  }

  private static double[] leastSums(
      double[] before, ProfileCurve part, int most, WorkAllowance budget) {
    double[] sums = new double[Math.min(before.length - 1 + part.nodeCount, most) + 1];
    Arrays.fill(sums, Double.POSITIVE_INFINITY);
    for (int own = 0; own <= Math.min(part.nodeCount, most); own++) {
      double floor = part.at(own);
      int count = Math.min(before.length, sums.length - own);
      for (int other = 0; other < count; other++) {
        sums[own + other] = Math.min(sums[own + other], before[other] + floor);
      }
      budget.spend(STEPS_PER_SPLIT * count);
    }
    return sums;
  }
}
