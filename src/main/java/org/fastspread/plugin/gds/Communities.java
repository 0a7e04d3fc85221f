package org.fastspread.plugin.gds;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.LongStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;
import org.neo4j.graphdb.GraphDatabaseService;

/** Communities by GDS's Leiden algorithm. They depend on the network and the settings alone. */
public final class Communities {
  public static final double DEFAULT_RESOLUTION = 1;
  public static final long DEFAULT_SEED = 0;

  private Communities() {}

  private record Cached(Partition partition) {}

  /** The communities that bounds, target rules and plans use. Computed once for a network. */
  public static Partition of(GraphDatabaseService database, Network network, Monitor monitor) {
    return network
        .derived(
            Cached.class,
            same -> new Cached(leiden(database, same, DEFAULT_RESOLUTION, DEFAULT_SEED, monitor)))
        .partition();
  }

  /** Communities under other settings. A higher resolution gives more and smaller ones. */
  public static Partition of(
      GraphDatabaseService database,
      Network network,
      double resolution,
      long seed,
      Monitor monitor) {
    return resolution == DEFAULT_RESOLUTION && seed == DEFAULT_SEED
        ? of(database, network, monitor)
        : leiden(database, network, resolution, seed, monitor);
  }

  private static Partition leiden(
      GraphDatabaseService database,
      Network network,
      double resolution,
      long seed,
      Monitor monitor) {
    if (network.linkCount() == 0) {
      return Partition.of(LongStream.range(0, network.nodeCount()).toArray());
    }
    Gds.Algorithm leiden =
        new Gds.Algorithm(
            "leiden",
            "communityId",
            Map.of(
                "relationshipWeightProperty", "weight", "gamma", resolution, "randomSeed", seed));
    double[] labels =
        Gds.stream(database, network.nodeCount(), Projection.of(network), leiden, monitor);
    return Partition.of(Arrays.stream(labels).mapToLong(label -> (long) label).toArray());
  }
}
