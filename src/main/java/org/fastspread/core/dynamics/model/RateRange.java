package org.fastspread.core.dynamics.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fastspread.core.control.Control;

/**
 * The least and the greatest positive rate of a scenario: among its weights, its background, and
 * its control's rates and thresholds. A time in a schedule counts as its reciprocal. Methods that
 * multiply rates use it to refuse those whose products would leave the range of doubles.
 */
public record RateRange(double least, double greatest) {
  public static RateRange of(Scenario scenario) {
    double speed = scenario.world().speed();
    DoubleSummaryStatistics rates =
        Stream.of(
                Arrays.stream(scenario.network().weights()).map(weight -> weight * speed),
                DoubleStream.of(scenario.world().background()),
                scenario.control().accept(new ControlRates()))
            .flatMapToDouble(Function.identity())
            .filter(rate -> rate > 0)
            .summaryStatistics();
    return rates.getCount() == 0
        ? new RateRange(1, 1)
        : new RateRange(rates.getMin(), rates.getMax());
  }

  /** Whether all rates lie between this limit and its reciprocal. */
  public boolean isWithin(double limit) {
    return least >= 1 / limit && greatest <= limit;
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
    public DoubleStream rounds(Control.Rounds rounds) {
      return DoubleStream.empty();
    }
  }
}
