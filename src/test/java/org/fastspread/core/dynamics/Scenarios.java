package org.fastspread.core.dynamics;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;

/** Short ways to write policies and networks, and seeded random scenarios. */
public final class Scenarios {
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private Scenarios() {}

  public static Control constant(double rate, int... nodes) {
    return new Control.Constant(NodeRates.even(rate, nodes));
  }

  public static Control feedback(double threshold) {
    return feedback(threshold, new RandomRule());
  }

  public static Control feedback(double threshold, TargetRule rule) {
    return new Control.Feedback(Threshold.of(threshold), Targeting.anywhere(rule));
  }

  public static Control targeted(double rate, TargetRule rule) {
    return new Control.Targeted(rate, Targeting.anywhere(rule));
  }

  /** A network from triples of node, node and weight. */
  public static Network network(double... links) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int k = 0; k < links.length; k += 3) {
      builder.link("" + (int) links[k], "" + (int) links[k + 1], links[k + 2]);
    }
    return builder.build();
  }

  /** A random tree plus random links, with weights log-uniform between two powers of ten. */
  public static Network randomNetwork(
      int nodes, double density, double lowest, double highest, SplittableRandom random) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 1; node < nodes; node++) {
      int parent = random.nextInt(node);
      for (int other = 0; other < node; other++) {
        if (other == parent || random.nextDouble() < density) {
          double exponent = lowest + (highest - lowest) * random.nextDouble();
          builder.link("" + node, "" + other, StrictMath.pow(10, exponent));
        }
      }
    }
    return builder.build();
  }

  /**
   * Consecutive variants go through constant, feedback, staged feedback and targeted control. The
   * rule, the allowed targets, the initial nodes and the coverage are drawn.
   */
  public static Scenario random(
      Network network, double beta, int variant, SplittableRandom random) {
    int n = network.nodeCount();
    double rate = network.totalWeight() / n * (0.2 + random.nextDouble());
    int[] some = IntStream.range(0, n).filter(k -> k == 1 || random.nextInt(3) == 0).toArray();
    TargetRule rule =
        random.nextBoolean()
            ? new RandomRule()
            : new RankedRule(random.ints(3, 0, n).distinct().toArray());
    Targeting targeting = new Targeting(rule, random.nextInt(3) == 0 ? some : null);
    Control control =
        switch (variant % 4) {
          case 0 ->
              new Control.Constant(
                  new NodeRates(some, random.doubles(some.length, rate / 9, rate).toArray()));
          case 1 -> new Control.Feedback(Threshold.of(1.5 * rate), targeting);
          case 2 ->
              new Control.Feedback(
                  new Threshold(new double[] {0, 0.3, 0.6}, new double[] {rate, 0, 3 * rate}),
                  targeting);
          default -> new Control.Targeted(rate, targeting);
        };
    int[] initial = random.nextInt(3) == 0 ? new int[] {0, n - 1} : new int[0];
    return new Scenario(
        network, beta, control, initial, random.nextInt(3) == 0 ? 0.8 : 1, NO_LIMIT);
  }
}
