package org.fastspread.core.dynamics.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.UnionFind;

/**
 * The least and the greatest positive rate of a scenario: among its weights, its background, and
 * its control's rates and thresholds. A time in a schedule counts as its reciprocal. Methods that
 * multiply rates use it to refuse those whose products would leave the range of doubles.
 *
 * <p>A faint link is left out if heavier ones join its ends. Every cut through it then holds a
 * heavier link too, so no wait is as long as its reciprocal. Distance kernels make many such links.
 */
public record RateRange(double least, double greatest) {
  private static final double FAINT = 1e-100;

  public static RateRange of(Scenario scenario) {
    double speed = scenario.world().speed();
    DoubleSummaryStatistics rates =
        Stream.of(
                weightsThatCount(scenario.network()).map(weight -> weight * speed),
                DoubleStream.of(scenario.world().background()),
                scenario.control().accept(new ControlRates()))
            .flatMapToDouble(Function.identity())
            .filter(rate -> rate > 0)
            .summaryStatistics();
    return rates.getCount() == 0
        ? new RateRange(1, 1)
        : new RateRange(rates.getMin(), rates.getMax());
  }

  /**
   * Whether all rates lie between a limit and its reciprocal, and within a factor of each other.
   */
  public boolean isWithin(double limit, double factor) {
    return least >= 1 / limit && greatest <= limit && greatest / factor <= least;
  }

  private record FaintLink(int from, int to, double weight) {}

  private static DoubleStream weightsThatCount(Network network) {
    double[] weights = network.weights();
    UnionFind joined = new UnionFind(network.nodeCount());
    List<FaintLink> faint = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        int other = network.neighbours()[arc];
        if (weights[arc] >= FAINT) {
          joined.join(node, other);
        } else if (node < other) {
          faint.add(new FaintLink(node, other, weights[arc]));
        }
      }
    }
    faint.sort(Comparator.comparingDouble(FaintLink::weight).reversed());
    DoubleStream.Builder needed = DoubleStream.builder();
    for (FaintLink link : faint) {
      if (joined.find(link.from()) != joined.find(link.to())) {
        joined.join(link.from(), link.to());
        needed.add(link.weight());
      }
    }
    return DoubleStream.concat(Arrays.stream(weights).filter(w -> w >= FAINT), needed.build());
  }

  private static final class ControlRates implements Control.Visitor<DoubleStream> {
    @Override
    public DoubleStream none(Control.None none) {
      return DoubleStream.empty();
    }

    @Override
    public DoubleStream constant(Control.Constant constant) {
      return Arrays.stream(constant.rates().rates());
    }

    @Override
    public DoubleStream schedule(Control.Schedule schedule) {
      DoubleStream times =
          DoubleStream.concat(
              schedule.steps().stream().mapToDouble(Control.Step::from),
              schedule.period().stream());
      return DoubleStream.concat(
          schedule.steps().stream().flatMapToDouble(step -> Arrays.stream(step.rates().rates())),
          times.filter(time -> time > 0).map(time -> 1 / time));
    }

    @Override
    public DoubleStream feedback(Control.Feedback feedback) {
      return Arrays.stream(feedback.threshold().values());
    }

    @Override
    public DoubleStream targeted(Control.Targeted targeted) {
      return DoubleStream.of(targeted.rate());
    }

    @Override
    public DoubleStream rounds(Rounds rounds) {
      return DoubleStream.empty();
    }
  }
}
