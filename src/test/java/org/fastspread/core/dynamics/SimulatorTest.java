package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.dynamics.Scenarios.NO_LIMIT;
import static org.fastspread.core.dynamics.Scenarios.constant;
import static org.fastspread.core.dynamics.Scenarios.feedback;
import static org.fastspread.core.dynamics.Scenarios.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Replicate.Outcome;
import org.fastspread.core.dynamics.model.Sampling;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** How replicates end, are refused and are cancelled. */
class SimulatorTest {
  private static final Network APART = network(0, 1, 1, 1, 2, 1, 3, 4, 1);

  private static List<Replicate> sample(Scenario scenario) {
    return Checks.sample(Simulator.of(scenario), 1, 200);
  }

  @Test
  void refusesAControlThatCannotReachEnoughComponents() {
    Control.Step pulse = new Control.Step(0, NodeRates.even(1, 1));
    for (Control control :
        List.of(
            constant(1, 0),
            new Control.Schedule(List.of(pulse), OptionalDouble.of(2)),
            new Control.Feedback(
                Threshold.of(1), new Targeting(new RandomRule(), new int[] {2})))) {
      assertThatThrownBy(() -> Simulator.of(Scenario.of(APART, 0.8, control)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith("`component`")
          .hasMessageContainingAll("2 components", "'3' (2 nodes)", "'largest'");
    }
  }

  @Test
  void finishesOnSeveralComponentsWhereItCan() {
    for (Scenario scenario :
        List.of(
            Scenario.of(APART, 0.8, constant(1, 0, 4)),
            Scenario.of(APART, 0.8, feedback(0.1)),
            Scenario.of(Generators.erdosRenyi(4, 0, 1), 0.8, feedback(1)),
            Scenario.of(Generators.path(1), 0.8, constant(1, 0)),
            new Scenario(APART, 0.8, constant(1, 0), new int[0], 0.6, NO_LIMIT))) {
      assertThat(sample(scenario)).allMatch(r -> r.outcome() == Outcome.FIXATION);
    }
  }

  @Test
  void dyingOutInAComponentThatNothingReachesIsExtinctionAtTheLastFlip() {
    Scenario scenario = new Scenario(APART, 0.6, constant(1, 0), new int[] {3}, 1, NO_LIMIT);
    List<Replicate> sample = sample(scenario);
    assertThat(sample)
        .extracting(Replicate::outcome)
        .containsOnly(Outcome.FIXATION, Outcome.EXTINCTION);
    for (Replicate replicate : sample) {
      List<Flip> trace = Simulator.of(scenario).trace(1, replicate.index(), Monitor.NONE).toList();
      assertThat(trace.get(trace.size() - 1).time()).isEqualTo(replicate.time());
    }
  }

  @Test
  void betaBelowAHalfNeedsATimeLimitAndThenPaysUpToIt() {
    Network network = Generators.complete(40);
    assertThatThrownBy(() -> Simulator.of(Scenario.of(network, 0.3, constant(2, 0))))
        .hasMessageStartingWith("`beta`")
        .hasMessageContaining("`maxTime`");
    Scenario limited = new Scenario(network, 0.3, constant(2, 0), new int[0], 1, 7);
    Summary summary = Summary.of(sample(limited));
    assertThat(summary.fixationRate()).isZero();
    assertThat(summary.time()).isNull();
    assertThat(summary.cost().mean()).isCloseTo(14, within(1e-9));
  }

  @Test
  void coverageIsTheLeastCountWithThatShare() {
    Network network = Generators.ring(100);
    for (int percent = 1; percent <= 100; percent++) {
      assertThat(
              new Scenario(network, 1, feedback(1), new int[0], percent / 100.0, NO_LIMIT).goal())
          .isEqualTo(percent);
    }
    assertThat(sample(new Scenario(network, 1, feedback(1), new int[0], 0.071, NO_LIMIT)))
        .allMatch(r -> r.flips() == 8);
    assertThat(sample(new Scenario(network, 1, feedback(1), new int[] {1, 2}, 0.02, NO_LIMIT)))
        .allMatch(r -> r.outcome() == Outcome.FIXATION && r.time() == 0 && r.flips() == 0);
  }

  @Test
  void aWaitBeyondTheLargestNumberIsAnErrorAndNoOutcome() {
    assertThatThrownBy(() -> sample(Scenario.of(network(0, 1, 1e-320), 1, constant(1, 0))))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("`alpha`");
  }

  @Test
  void summarisesWithStudentsIntervalAndInterpolatedQuantiles() {
    List<Replicate> replicates = new ArrayList<>();
    for (int k = 1; k <= 5; k++) {
      replicates.add(new Replicate(k, Outcome.FIXATION, 10 + k, 2, 7, 1, 0));
    }
    replicates.add(new Replicate(6, Outcome.TIME_LIMIT, 99, 8, 1, 1, 0));
    Summary summary = Summary.of(replicates);
    assertThat(summary.fixationRate()).isEqualTo(5.0 / 6);
    assertThat(summary.time().mean()).isEqualTo(13);
    assertThat(summary.time().high()).isCloseTo(13 + 2.7764 * Math.sqrt(0.5), within(1e-4));
    assertThat(summary.timeQuantiles()).isEqualTo(new Summary.Quantiles(11.2, 12, 13, 14, 14.8));
    assertThat(summary.cost().mean()).isEqualTo(3);
    assertThat(summary.flips()).isEqualTo(36);
  }

  @Test
  @Timeout(60)
  void streamsAreLazy() {
    Simulator simulator = Simulator.of(Scenario.of(Generators.ring(50), 0.8, feedback(1)));
    assertThat(simulator.stream(new Sampling(1, 0, Integer.MAX_VALUE, 2), Monitor.NONE).limit(5))
        .hasSize(5);
    assertThat(Simulator.of(endless()).trace(1, 0, Monitor.NONE).limit(5)).hasSize(5);
  }

  @Test
  @Timeout(60)
  void anEndlessReplicateIsCancelledFromTheCallingThreadAndLeavesNoWorkBehind() {
    Thread caller = Thread.currentThread();
    for (Engine engine : List.of(Engine.PRODUCT, Engine.COUNTING, Engine.TICKING)) {
      int[] checks = {0};
      Monitor monitor =
          () -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            if (++checks[0] == 3) {
              throw new CancellationException();
            }
          };
      assertThatThrownBy(
              () -> engine.simulator(endless()).summarize(new Sampling(1, 0, 9, 3), monitor))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(Thread.getAllStackTraces().values())
        .noneMatch(stack -> List.of(stack).toString().contains("SwitchingTrajectory"));
  }

  @Test
  @Timeout(60)
  void aFailureOnAnotherThreadReachesTheCaller() {
    Thread caller = Thread.currentThread();
    Scenario scenario = endless();
    Simulator failing =
        new Simulator(
            scenario,
            () -> {
              if (!Thread.currentThread().equals(caller)) {
                throw new LimitException("No room");
              }
              return Engine.PRODUCT.trajectory(scenario);
            });
    assertThatThrownBy(() -> failing.summarize(new Sampling(1, 0, 4, 2), Monitor.NONE))
        .hasMessage("No room");
  }

  private static Scenario endless() {
    return new Scenario(Generators.complete(200), 0.1, constant(50, 0, 1), new int[0], 1, 1e300);
  }
}
