package org.fastspread.plugin.gds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.neo4j.graphdb.GraphDatabaseService;

/** Node scores from GDS, with the weights put in the form that each algorithm expects. */
public final class Centralities {
  private static final String WEIGHT = "relationshipWeightProperty";

  /** The link visits that an algorithm may spend before it samples or stops iterating. */
  private static final long WORK = 100_000_000;

  private static final long LEAST_ROUNDS = 100;

  /** GDS's CELF reads past the end of its queue on a graph of fewer nodes. */
  private static final int CELF_NODES = 24;

  private final GraphDatabaseService database;
  private final Network network;
  private final Monitor monitor;

  public Centralities(GraphDatabaseService database, Network network, Monitor monitor) {
    this.database = database;
    this.network = network;
    this.monitor = monitor;
  }

  /** Weighted PageRank with damping 0.85. */
  public double[] pageRank() {
    return scores(
        Projection.of(network),
        new Gds.Algorithm(
            "pageRank",
            "score",
            Map.of(WEIGHT, "weight", "maxIterations", 200L, "tolerance", 1e-9)));
  }

  /** The leading eigenvector of the weight matrix, of length 1. */
  public double[] eigenvector() {
    int nodeCount = network.nodeCount();
    if (network.linkCount() == 0) {
      return new double[nodeCount];
    }
    Gds.Algorithm algorithm =
        new Gds.Algorithm(
            "eigenvector",
            "score",
            Map.of(
                WEIGHT, "weight", "maxIterations", Math.min(rounds(), 3000), "tolerance", 1e-10));
    Projection padded = Projection.of(network).withEqualStrengths(nodeCount);
    double[] scores =
        Arrays.copyOf(Gds.stream(database, nodeCount + 1, padded, algorithm, monitor), nodeCount);
    double length = Math.sqrt(Arrays.stream(scores).map(score -> score * score).sum());
    return Arrays.stream(scores).map(score -> score / length).toArray();
  }

  /** Betweenness with 1/weight as a link's length; from sampled sources on large networks. */
  public double[] betweenness(long seed) {
    Map<String, Object> configuration = new HashMap<>();
    if (Arrays.stream(network.weights()).anyMatch(weight -> weight != network.weights()[0])) {
      configuration.put(WEIGHT, "weight");
    }
    if (rounds() < network.nodeCount()) {
      configuration.put("samplingSize", rounds());
      configuration.put("samplingSeed", seed);
    }
    return scores(
        Projection.of(network).asCosts(), new Gds.Algorithm("betweenness", "score", configuration));
  }

  /**
   * What each of at least {@code count} seeds adds to an independent cascade; NaN for the other
   * nodes. CELF ignores weights. A link passes the cascade on with GDS's default chance of 0.1,
   * lowered to the epidemic threshold on dense networks, where every cascade would otherwise reach
   * the same nodes.
   */
  public double[] celf(int count, long seed) {
    int nodeCount = network.nodeCount();
    if (network.linkCount() == 0) {
      return new double[nodeCount];
    }
    int padding = Math.max(0, CELF_NODES - nodeCount);
    double squares =
        IntStream.range(0, network.nodeCount()).mapToDouble(network::degree).map(k -> k * k).sum();
    double chance = Math.min(0.1, 2.0 * network.linkCount() / squares);
    Gds.Algorithm algorithm =
        new Gds.Algorithm(
            "influenceMaximization.celf",
            "spread",
            Map.of(
                "seedSetSize",
                (long) Math.min(count, nodeCount) + padding,
                "propagationProbability",
                Math.max(0.01, chance),
                "randomSeed",
                seed));
    Projection padded = Projection.of(network).withIsolated(nodeCount, padding);
    return Arrays.copyOf(
        Gds.stream(database, nodeCount + padding, padded, algorithm, monitor), nodeCount);
  }

  /** How many passes over all links the work allows. */
  private long rounds() {
    return Math.max(LEAST_ROUNDS, WORK / (2L * network.linkCount() + network.nodeCount()));
  }

  private double[] scores(Projection projection, Gds.Algorithm algorithm) {
    return network.linkCount() == 0
        ? new double[network.nodeCount()]
        : Gds.stream(database, network.nodeCount(), projection, algorithm, monitor);
  }
}
