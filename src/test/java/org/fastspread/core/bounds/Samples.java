package org.fastspread.core.bounds;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.bounds.graph.WorkAllowance;
import org.fastspread.core.bounds.profile.Profile;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.network.Partition;
import org.fastspread.core.support.Monitor;

/** Seeded networks of awkward shapes, and their true profiles by a plain search of all sets. */
public final class Samples {
  private Samples() {}

  /** φ and η by size, from 0 to n. */
  public record Truth(double[] phi, double[] eta) {}

  /** Trees to near cliques, in up to three clusters, with equal, whole or wildly spread weights. */
  public static Network network(int n, boolean connected, SplittableRandom random) {
    double density = new double[] {0, 0.15, 0.5, 0.95}[random.nextInt(4)];
    int clusters = 1 + random.nextInt(3);
    int style = random.nextInt(5);
    boolean stringy = random.nextBoolean();
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < n; node++) {
      builder.node("" + node);
      int parent = node == 0 ? -1 : stringy ? node - 1 : random.nextInt(node);
      for (int other = 0; other < node; other++) {
        boolean together = node * clusters / n == other * clusters / n;
        boolean spans = other == parent && (connected || random.nextInt(3) > 0);
        if (spans || (together && random.nextDouble() < density)) {
          builder.link("" + node, "" + other, weight(style, together, random));
        }
      }
    }
    return builder.build();
  }

  private static double weight(int style, boolean together, SplittableRandom random) {
    return switch (style) {
      case 0 -> 0.1;
      case 1 -> 1 + random.nextInt(4);
      case 2 -> 0.5 + random.nextDouble();
      case 3 -> (together ? 1 : 1e-4) * (0.5 + random.nextDouble());
      default -> StrictMath.pow(10, 4 * random.nextDouble() - 2);
    };
  }

  /** The same links with weights that span this many powers of ten. */
  public static Network reweighted(Network network, int decades, SplittableRandom random) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < network.nodeCount(); node++) {
      builder.node("" + node);
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        if (network.neighbours()[arc] < node) {
          double weight = StrictMath.pow(10, decades * (random.nextDouble() - 0.5));
          builder.link("" + node, "" + network.neighbours()[arc], weight);
        }
      }
    }
    return builder.build();
  }

  /** Equal stretches of consecutive nodes. */
  public static Partition stretches(int n, int count) {
    return Partition.of(IntStream.range(0, n).mapToLong(node -> (long) node * count / n).toArray());
  }

  public static Profile profile(Network network) {
    return Profile.of(network, network.components(), 1, Monitor.NONE);
  }

  /** A profile by the methods for large networks, however small this one is. */
  public static Profile forced(Network network, Partition communities, double effort) {
    return new Profile(network, communities, effort, 0, Monitor.NONE);
  }

  static Bounds bounds(Scenario scenario, Profile profile) {
    return Bounds.of(scenario, () -> profile, null, Monitor.NONE);
  }

  public static WorkAllowance plenty() {
    return new WorkAllowance(1e9, Monitor.NONE);
  }

  public static Truth truth(Network network) {
    int n = network.nodeCount();
    double[] phi = new double[n + 1];
    double[] eta = new double[n + 1];
    Arrays.fill(phi, Double.POSITIVE_INFINITY);
    for (int set = 0; set < 1 << n; set++) {
      double boundary = 0;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int node = Integer.numberOfTrailingZeros(rest);
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          boundary += (~set >> network.neighbours()[arc] & 1) * network.weights()[arc];
        }
      }
      int size = Integer.bitCount(set);
      phi[size] = Math.min(phi[size], boundary);
      eta[size] = Math.max(eta[size], boundary);
    }
    return new Truth(phi, eta);
  }
}
