package org.fastspread.core.planning;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.Scenarios;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;

/** Cliques with unit weights, joined by weak links. */
public record Cliques(int size, Network network) {
  /** So many cliques, and links given as pairs of nodes. */
  static Cliques of(int count, int size, double weight, int... ends) {
    DoubleStream.Builder links = DoubleStream.builder();
    for (int node = 0; node < count * size; node++) {
      for (int other = node + 1; other < count * size && other / size == node / size; other++) {
        links.add(node).add(other).add(1);
      }
    }
    for (int k = 0; k < ends.length; k += 2) {
      links.add(ends[k]).add(ends[k + 1]).add(weight);
    }
    return new Cliques(size, Scenarios.network(links.build().toArray()));
  }

  public static Cliques barbell(int size, double weight) {
    return of(2, size, weight, size - 1, size);
  }

  /** With a community for each clique. */
  PlanningProblem problem(double beta) {
    long[] cliques = LongStream.range(0, network.nodeCount()).map(node -> node / size).toArray();
    return PlanningProblem.of(
        Scenario.of(network, beta, new Control.None()), Partition.of(cliques));
  }
}
