package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fastspread.core.dynamics.Checks.column;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.network;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Control.Step;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Schedules against cases solved by hand. Fewer than 100 comparisons: false alarms below 1e-4. */
class ScheduleTest {
  private static final int REPLICATES = 10_000 * Integer.getInteger("fastspread.effort", 1);
  private static final NodeRates OFF = NodeRates.even(0);

  private final Checks checks = new Checks();

  private static Control periodic(double period, Step... steps) {
    return new Control.Schedule(List.of(steps), OptionalDouble.of(period));
  }

  /**
   * A pair with weight 2 and β = 1, and rate 0.5 on one node from time 1 to 3. The pulse works with
   * chance p = 1 − 1/e, and then at time 1 + 2 − 2(1 − p)/p on average; the link takes 1/2 more.
   */
  @ParameterizedTest
  @EnumSource
  void aSinglePulse(Engine engine) {
    Control pulse =
        new Control.Schedule(
            List.of(new Step(1, NodeRates.even(0.5, 0)), new Step(3, OFF)), OptionalDouble.empty());
    List<Replicate> sample =
        Checks.sample(engine.simulator(Scenario.of(network(0, 1, 2), 1, pulse)), 1, REPLICATES);
    List<Replicate> fixed = sample.stream().filter(r -> r.outcome() == Outcome.FIXATION).toList();
    double p = 1 - Math.exp(-1);
    double first = 3 - 2 * (1 - p) / p;
    checks.share("fixations", fixed.size(), REPLICATES, p);
    checks.mean("first introduction", column(fixed, Replicate::firstIntroduction), first);
    checks.mean("time", column(fixed, Replicate::time), first + 0.5);
    // Paying lasts while Exp(0.5) + Exp(2) runs, and for 2 at most.
    double paying = (4 * (1 - Math.exp(-1)) - 0.25 * (1 - Math.exp(-4))) / 1.5;
    checks.mean("cost", column(sample, Replicate::cost), 0.5 * paying);
    assertThat(checks.failures()).isEmpty();
    assertThat(sample)
        .filteredOn(r -> r.outcome() != Outcome.FIXATION)
        .allMatch(r -> r.outcome() == Outcome.EXTINCTION && r.time() == 3 && r.cost() == 1);
  }

  /**
   * Rate 0.2 for the last 1 of every 4. A pulse fails with chance q = e^−0.2, so q/(1 − q) periods
   * pass, then 3, then 5 − q/(1 − q) of the pulse that works. Until then the cost is Exp(1).
   */
  @ParameterizedTest
  @EnumSource
  void aRepeatedPulse(Engine engine) {
    Control pulses = periodic(4, new Step(3, NodeRates.even(0.2, 0)));
    Scenario scenario = new Scenario(network(0, 1, 1), 1, pulses, new int[0], 0.5, NO_LIMIT);
    List<Replicate> sample = Checks.sample(engine.simulator(scenario), 2, REPLICATES);
    double failures = 1 / Math.expm1(0.2);
    checks.mean("time", column(sample, Replicate::time), 4 * failures + 3 + 5 - failures);
    checks.mean("phase", column(sample, r -> r.time() % 4), 3 + 5 - failures);
    checks.mean("cost", column(sample, Replicate::cost), 1);

    Scenario limited = new Scenario(network(0, 1, 1), 1, pulses, new int[0], 0.5, 23.5);
    sample = Checks.sample(engine.simulator(limited), 3, REPLICATES);
    List<Replicate> cut = sample.stream().filter(r -> r.outcome() == Outcome.TIME_LIMIT).toList();
    checks.share("cut short", cut.size(), REPLICATES, Math.exp(-0.2 * 5.5));
    assertThat(cut).allMatch(r -> r.time() == 23.5 && Math.abs(r.cost() - 1.1) < 1e-12);
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void allMethodsAgreeOnAScheduleThatMovesBetweenNodes() {
    Network network = Scenarios.randomNetwork(8, 0.3, -1, 0, new SplittableRandom(1));
    Control moving =
        periodic(
            1.5,
            new Step(0, NodeRates.even(2, 0, 3)),
            new Step(0.2, OFF),
            new Step(0.9, new NodeRates(new int[] {3, 7}, new double[] {0.1, 0.8})));
    Scenario scenario = Scenario.of(network, 0.7, moving);
    List<Replicate> simple = Checks.sample(Engine.SIMPLE.simulator(scenario), 1, REPLICATES);
    for (Engine engine :
        List.of(Engine.PRODUCT, Engine.COUNTING, Engine.TICKING, Engine.RESTLESS)) {
      List<Replicate> fast = Checks.sample(engine.simulator(scenario), 2, REPLICATES);
      checks.sameMean("time", column(fast, Replicate::time), column(simple, Replicate::time));
      checks.sameMean("cost", column(fast, Replicate::cost), column(simple, Replicate::cost));
      checks.sameMean(
          "introductions",
          column(fast, Replicate::introductions),
          column(simple, Replicate::introductions));
    }
    assertThat(checks.failures()).isEmpty();
  }

  @Test
  void waitsOutAnAstronomicalNumberOfPeriods() {
    Control pulses = periodic(2, new Step(0, NodeRates.even(3, 0)), new Step(0.5, OFF));
    Network faint = network(0, 1, 1e-30);
    List<Replicate> sample = Checks.sample(Simulator.of(Scenario.of(faint, 1, pulses)), 1, 4000);
    checks.mean("time", column(sample, Replicate::time), 1e30);
    assertThat(checks.failures()).isEmpty();
    assertThat(sample.get(0).cost()).isCloseTo(0.75 * sample.get(0).time(), withinPercentage(1e-9));

    Scenario limited = new Scenario(faint, 1, pulses, new int[0], 1, 1e20);
    Replicate cut = Checks.sample(Simulator.of(limited), 1, 1).get(0);
    assertThat(cut.outcome()).isEqualTo(Outcome.TIME_LIMIT);
    assertThat(cut.cost()).isCloseTo(0.75e20, withinPercentage(1e-9));
  }
}
