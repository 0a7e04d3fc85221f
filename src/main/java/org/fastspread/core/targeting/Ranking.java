package org.fastspread.core.targeting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;

/**
 * Distinct nodes, best first.
 *
 * @param scores parallel to the nodes; NaN for a node that a strategy did not score
 */
public record Ranking(int[] nodes, double[] scores) {
  private record ByStrength(Ranking ranking) {}

  /** All nodes, strongest first, and in ties in node order. */
  public static Ranking byStrength(Network network) {
    return network
        .derived(ByStrength.class, same -> new ByStrength(descending(all(same), strengths(same))))
        .ranking();
  }

  /** All nodes by a score given in node order: highest first, NaN last, ties by strength. */
  public static Ranking byScore(Network network, double[] scores) {
    return descending(byStrength(network).nodes, scores);
  }

  /** Only the candidates, which are given in ascending order. */
  public Ranking among(int[] candidates) {
    return keep(
        IntStream.range(0, nodes.length)
            .filter(rank -> Arrays.binarySearch(candidates, nodes[rank]) >= 0)
            .toArray());
  }

  /** The first {@code count}, or all if there are fewer. */
  public Ranking top(int count) {
    return keep(IntStream.range(0, Math.min(count, nodes.length)).toArray());
  }

  /** This ranking, followed without a score by the nodes of another that it lacks. */
  public Ranking then(Ranking rest) {
    BitSet ranked = new BitSet();
    Arrays.stream(nodes).forEach(ranked::set);
    int[] all =
        IntStream.concat(
                Arrays.stream(nodes), Arrays.stream(rest.nodes).filter(n -> !ranked.get(n)))
            .toArray();
    double[] padded = Arrays.copyOf(scores, all.length);
    Arrays.fill(padded, nodes.length, all.length, Double.NaN);
    return new Ranking(all, padded);
  }

  private Ranking keep(int[] ranks) {
    return new Ranking(
        Arrays.stream(ranks).map(rank -> nodes[rank]).toArray(),
        Arrays.stream(ranks).mapToDouble(rank -> scores[rank]).toArray());
  }

  /** A stable sort of the nodes by scores that stand in node order. */
  static Ranking descending(int[] nodes, double[] scores) {
    int[] sorted =
        Arrays.stream(nodes)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> 0.0 - scores[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Ranking(sorted, Arrays.stream(sorted).mapToDouble(node -> scores[node]).toArray());
  }

  private static int[] all(Network network) {
    return IntStream.range(0, network.nodeCount()).toArray();
  }

  private static double[] strengths(Network network) {
    return IntStream.range(0, network.nodeCount()).mapToDouble(network::strength).toArray();
  }
}
