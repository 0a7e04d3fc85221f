package org.fastspread.core.bounds.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.Graph;
import org.fastspread.core.bounds.graph.NetworkOverview;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.bounds.profile.Bottleneck.Crossing;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;

/**
 * Finds the sets that hold the spread up: among the components, the communities, and the connected
 * parts of the lightest cuts. The worst has the least boundary per node, which is the greatest
 * product of its size and its delay.
 */
public final class Bottlenecks {
  /** The most that are returned. */
  public static final int MOST = 100;

  private static final int MOST_DIPS = 16;

  /** A set counts if less than this share of its strength leaves it. */
  private static final double LOW_CONDUCTANCE = 0.1;

  private record Candidate(int[] nodes, double boundary, double conductance) {}

  private final Graph graph;
  private final double volume;
  private final double narrow;
  private final List<Candidate> candidates = new ArrayList<>();

  private Bottlenecks(Graph graph) {
    this.graph = graph;
    this.volume = graph.volume();
    this.narrow = NetworkScales.EASY_EXPANSION * NetworkScales.medianStrength(graph);
  }

  /** Worst first. A network that expands well everywhere has none. */
  public static List<Bottleneck> find(Network network, Partition communities, Monitor monitor) {
    WorkAllowance budget = new WorkAllowance(NetworkOverview.allowance(network) / 4, monitor);
    NetworkOverview survey = NetworkOverview.of(network, communities, budget.share(0.6));
    return among(survey, CutSearch.lightest(survey, budget), budget);
  }

  static List<Bottleneck> among(NetworkOverview survey, Witnesses lightest, WorkAllowance budget) {
    Graph graph = survey.graph();
    Bottlenecks search = new Bottlenecks(graph);
    search.consider(survey.components(), budget);
    search.consider(survey.communities(), budget);
    for (int size : CutSearch.dips(lightest.curve, MOST_DIPS)) {
      int[] sides = Orders.startingWith(graph.size, lightest.nodes(size));
      search.consider(graph.connectedParts(sides), budget);
    }
    return search.distinct(survey.components(), budget);
  }

  private void consider(Partition parts, WorkAllowance budget) {
    budget.spend(graph.heapPass());
    double[] boundaries = graph.contract(parts).strengths;
    for (int part = 0; part < parts.count() && parts.count() > 1; part++) {
      int own = part;
      int[] nodes =
          2 * parts.size(part) <= graph.size
              ? parts.members(part)
              : IntStream.range(0, graph.size).filter(node -> parts.partOf(node) != own).toArray();
      double inside = Arrays.stream(nodes).mapToDouble(node -> graph.strengths[node]).sum();
      double boundary = boundaries[part];
      double lesser = Math.max(Math.min(inside, volume - inside), boundary);
      double conductance = boundary == 0 ? 0 : boundary / lesser;
      boolean restOfComponents = boundary == 0 && nodes.length != parts.size(part);
      if (!restOfComponents
          && (conductance < LOW_CONDUCTANCE || boundary < narrow * nodes.length)) {
        candidates.add(new Candidate(nodes, boundary, conductance));
      }
    }
  }

  /** Leaves out a set that is mostly a worse one again, by its nodes or by its links. */
  private List<Bottleneck> distinct(Partition components, WorkAllowance budget) {
    candidates.sort(
        Comparator.comparingDouble((Candidate each) -> each.boundary / each.nodes.length)
            .thenComparingInt(each -> -each.nodes.length));
    List<Bottleneck> chosen = new ArrayList<>();
    List<BitSet> chosenNodes = new ArrayList<>();
    Set<Long> chosenLinks = new HashSet<>();
    for (Candidate candidate : candidates) {
      if (chosen.size() == MOST) {
        break;
      }
      budget.spend(candidate.nodes.length * 20.0 + graph.size);
      BitSet inside = new BitSet();
      Arrays.stream(candidate.nodes).forEach(inside::set);
      if (chosenNodes.stream().anyMatch(other -> alike(inside, other))
          || holdsOtherComponent(candidate, components)) {
        continue;
      }
      List<Crossing> links = crossings(candidate.nodes, inside);
      double repeated =
          links.stream()
              .filter(link -> chosenLinks.contains(key(link)))
              .mapToDouble(Crossing::weight)
              .sum();
      if (repeated <= 0.75 * candidate.boundary) {
        chosen.add(
            new Bottleneck(candidate.nodes, links, candidate.boundary, candidate.conductance));
        chosenNodes.add(inside);
        links.forEach(link -> chosenLinks.add(key(link)));
      }
    }
    return List.copyOf(chosen);
  }

  private static boolean holdsOtherComponent(Candidate candidate, Partition components) {
    int first = components.partOf(candidate.nodes[0]);
    return Arrays.stream(candidate.nodes).anyMatch(node -> components.partOf(node) != first);
  }

  private static boolean alike(BitSet first, BitSet second) {
    BitSet common = (BitSet) first.clone();
    common.and(second);
    return common.cardinality() > 0.7 * Math.max(first.cardinality(), second.cardinality());
  }

  private List<Crossing> crossings(int[] nodes, BitSet inside) {
    List<Crossing> links = new ArrayList<>();
    for (int node : nodes) {
      for (int arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        if (!inside.get(graph.neighbours[arc])) {
          links.add(new Crossing(node, graph.neighbours[arc], graph.weights[arc]));
        }
      }
    }
    links.sort(Comparator.comparingDouble(link -> -link.weight()));
    return List.copyOf(links);
  }

  private long key(Crossing link) {
    return (long) Math.min(link.inside(), link.outside()) * graph.size
        + Math.max(link.inside(), link.outside());
  }
}
