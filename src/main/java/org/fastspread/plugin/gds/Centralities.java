package org.fastspread.plugin.gds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * Node scores from GDS, with the weights put in the form that each algorithm expects. The latest
 * scores of each algorithm are kept with the network.
 */
public final class Centralities {
  private static final String WEIGHT = "relationshipWeightProperty";

  /** The link visits that an algorithm may spend before it samples or stops iterating. */
  private static final long WORK = 1_000_000_000;

  private static final long LEAST_ROUNDS = 100;
  private static final long MOST_ITERATIONS = 3000;

  /** GDS's CELF reads past the end of its queue on a graph of fewer nodes. */
  private static final int CELF_NODES = 24;

  private record Scores(Gds.Algorithm algorithm, double[] values) {}

  private record CachedScores(Map<String, Scores> byName) {}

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
    Map<String, Object> keys = Map.of(WEIGHT, "weight", "maxIterations", 200L, "tolerance", 1e-9);
    return scores(new Gds.Algorithm("pageRank", "score", keys), 0, plain -> plain);
  }

  /** The leading eigenvector of the weight matrix, of length 1. */
  public double[] eigenvector() {
    long iterations = Math.min(rounds(), MOST_ITERATIONS);
    Map<String, Object> keys =
        Map.of(WEIGHT, "weight", "maxIterations", iterations, "tolerance", 1e-10);
    double[] scores =
        scores(
            new Gds.Algorithm("eigenvector", "score", keys),
            1,
            plain -> plain.withEqualStrengths(network.nodeCount()));
    double length = Math.sqrt(Arrays.stream(scores).map(score -> score * score).sum());
    return length == 0 ? scores : Arrays.stream(scores).map(score -> score / length).toArray();
  }

  /** Betweenness with 1/weight as a link's length; from sampled sources on large networks. */
  public double[] betweenness(long seed) {
    Map<String, Object> keys = new HashMap<>();
    if (Arrays.stream(network.weights()).anyMatch(weight -> weight != network.weights()[0])) {
      keys.put(WEIGHT, "weight");
    }
    if (rounds() < network.nodeCount()) {
      keys.put("samplingSize", rounds());
      keys.put("samplingSeed", seed);
    }
    return scores(new Gds.Algorithm("betweenness", "score", keys), 0, Projection::asCosts);
  }

  /**
   * What each of at least {@code count} seeds adds to an independent cascade; NaN for the other
   * nodes. CELF ignores weights. A link passes the cascade on with GDS's default chance of 0.1. On
   * dense networks every cascade would then reach the same nodes, so the chance is lowered to the
   * epidemic threshold, but not below 0.01.
   */
  public double[] celf(int count, long seed) {
    int nodeCount = network.nodeCount();
    int padding = Math.max(0, CELF_NODES - nodeCount);
    double squares =
        IntStream.range(0, nodeCount).mapToDouble(network::degree).map(k -> k * k).sum();
    Map<String, Object> keys =
        Map.of(
            "seedSetSize",
            (long) Math.min(count, nodeCount) + padding,
            "propagationProbability",
            Math.max(0.01, Math.min(0.1, 2.0 * network.linkCount() / squares)),
            "randomSeed",
            seed);
    return scores(
        new Gds.Algorithm("influenceMaximization.celf", "spread", keys),
        padding,
        plain -> plain.withIsolated(nodeCount, padding));
  }

  /** How many passes over all links the work allows. */
  private long rounds() {
    return Math.max(LEAST_ROUNDS, WORK / (2L * network.linkCount() + network.nodeCount()));
  }

  /** The scores of the network's own nodes, without those that the form adds. */
  private double[] scores(Gds.Algorithm algorithm, int added, UnaryOperator<Projection> form) {
    int nodeCount = network.nodeCount();
    if (network.linkCount() == 0) {
      return new double[nodeCount];
    }
    Map<String, Scores> latest =
        network.derived(CachedScores.class, unused -> new CachedScores(new ConcurrentHashMap<>()))
            .byName;
    Scores scores = latest.get(algorithm.name());
    if (scores == null || !scores.algorithm.equals(algorithm)) {
      Projection projection = form.apply(Projection.of(network));
      scores =
          new Scores(
              algorithm, Gds.stream(database, nodeCount + added, projection, algorithm, monitor));
      latest.put(algorithm.name(), scores);
    }
    return Arrays.copyOf(scores.values, nodeCount);
  }
}
