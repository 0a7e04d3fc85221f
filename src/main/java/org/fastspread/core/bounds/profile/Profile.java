package org.fastspread.core.bounds.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NetworkOverview;
import org.fastspread.core.bounds.graph.Rounding;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;

/**
 * Brackets of φ(a) and η(a), the least and the greatest boundary of a set of a nodes, for every
 * size from 1 to n - 1. The outer sides are proved, and the inner sides are real cuts. It depends
 * on the network and its communities alone, and is immutable.
 */
public final class Profile {
  /** One side of a bracket, with the name of the method that gave it. */
  public record SourcedValue(double value, String source) {}

  /** The brackets at one size. */
  public record Level(
      int size,
      SourcedValue phiLow,
      SourcedValue phiHigh,
      SourcedValue etaLow,
      SourcedValue etaHigh) {}

  public final NetworkOverview survey;
  public final ProfileCurve floor;
  public final ProfileCurve ceiling;
  public final Witnesses lightest;
  final Witnesses heaviest;
  public final List<Bottleneck> bottlenecks;
  final double islandShare;
  public final double effort;

  /**
   * Analyses a network.
   *
   * @param communities any partition of the nodes; a poor one only loosens the brackets
   * @param effort scales the allowance of work, and 1 is usual; the brackets hold for any
   */
  public static Profile of(Network network, Partition communities, double effort, Monitor monitor) {
    return new Profile(network, communities, effort, ExactProfile.MOST_NODES, monitor);
  }

  public Profile(
      Network network, Partition communities, double effort, int exactUpTo, Monitor monitor) {
    this.effort = effort;
    double allowance = effort * NetworkOverview.allowance(network);
    WorkAllowance budget = new WorkAllowance(0.6 * allowance, monitor);
    monitor.phase("Searching for cuts");
    survey = NetworkOverview.of(network, communities, budget.share(0.6));
    monitor.progress(0.3);
    Graph graph = survey.graph();
    if (graph.size >= 2 && graph.size <= exactUpTo) {
      ExactProfile exact = new ExactProfile(graph, budget);
      lightest = exact.lightest();
      heaviest = exact.heaviest();
      floor = lightest.curve;
      ceiling = heaviest.curve;
    } else {
      lightest = CutSearch.lightest(survey, budget.share(0.5));
      heaviest = CutSearch.heaviest(graph, budget.share(0.2));
      monitor.phase("Proving floors");
      monitor.progress(0.5);
      ceiling = ceiling(survey, budget.share(0.4));
      floor = Floors.of(survey, new WorkAllowance(0.85 * allowance, monitor));
      roundToWholeLinks(graph);
    }
    WorkAllowance last = new WorkAllowance(0.1 * allowance, monitor);
    bottlenecks = Bottlenecks.among(survey, lightest, last);
    islandShare = Islands.share(survey, bottlenecks, last);
    monitor.progress(1);
  }

  /** About the most heap that an analysis takes, beyond the network itself. */
  public static long bytes(long nodes, long links) {
    return 1000 * nodes + 160 * links + Math.min(8 * nodes * nodes, 90_000_000);
  }

  public int nodeCount() {
    return survey.graph().size;
  }

  /** The brackets at a size from 1 to n - 1. */
  public Level at(int size) {
    return new Level(
        size,
        value(floor, size),
        value(lightest.curve, size),
        value(heaviest.curve, size),
        value(ceiling, size));
  }

  /** The set whose boundary is the upper side of φ at this size, in ascending order. */
  public int[] lightestSet(int size) {
    return lightest.nodes(size);
  }

  /** The set whose boundary is the lower side of η at this size, in ascending order. */
  public int[] heaviestSet(int size) {
    return heaviest.nodes(size);
  }

  /** About this many sizes for a chart, in ascending order: near both ends, and at bottlenecks. */
  public int[] sampleSizes(int points) {
    int n = nodeCount();
    if (points >= n - 1) {
      return IntStream.range(1, n).toArray();
    }
    int steps = Math.max(points / 5, 1);
    IntStream even = IntStream.rangeClosed(1, steps).map(k -> (int) ((long) k * (n / 2) / steps));
    IntStream nearEnd =
        IntStream.range(0, steps).map(k -> (int) Math.round(Math.pow(n / 2.0, (double) k / steps)));
    IntStream dips = Arrays.stream(CutSearch.dips(lightest.curve, points / 10));
    return IntStream.concat(IntStream.concat(even, nearEnd), dips)
        .flatMap(size -> IntStream.of(size, n - size))
        .distinct()
        .sorted()
        .toArray();
  }

  private static SourcedValue value(ProfileCurve curve, int size) {
    return new SourcedValue(curve.at(size), curve.source(size).label);
  }

  private static ProfileCurve ceiling(NetworkOverview survey, WorkAllowance budget) {
    Graph graph = survey.graph();
    ProfileCurve ceiling =
        new ProfileCurve(graph.size, Rounding.up(graph.volume() / 2), ProfileSource.TOTAL_WEIGHT);
    Strengths.lower(ceiling, graph, budget);
    if (graph.size >= 2 && survey.components().count() == 1) {
      Spectrum.lower(ceiling, graph, budget);
    }
    return ceiling;
  }

  /** Where all weights are whole multiples of one unit, so is every boundary. */
  private void roundToWholeLinks(Graph graph) {
    double least = Arrays.stream(graph.weights).min().orElse(1);
    double unit = Arrays.stream(graph.weights).allMatch(weight -> weight == least) ? least : 1;
    if (graph.volume() / unit > 1e15
        || !Arrays.stream(graph.weights).allMatch(weight -> weight % unit == 0)) {
      return;
    }
    for (int size = 1; size <= floor.half(); size++) {
      floor.set(size, Math.ceil(floor.at(size) / unit) * unit, floor.source(size));
      ceiling.set(size, Math.floor(ceiling.at(size) / unit) * unit, ceiling.source(size));
    }
  }
}
