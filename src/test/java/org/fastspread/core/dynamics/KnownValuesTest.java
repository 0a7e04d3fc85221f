package org.fastspread.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fastspread.core.dynamics.Checks.column;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.Replicate;
import org.fastspread.core.dynamics.model.Scenario;
import org.junit.jupiter.api.Test;

/** Sixty means, so a correct simulator fails with chance at most 6e-5. */
class KnownValuesTest {
  private static List<String> failures(UnaryOperator<Scenario> model) {
    Checks checks = new Checks();
    int seed = 0;
    for (ExactCases.Case known : ExactCases.all()) {
      List<Replicate> sample =
          Checks.sample(Simulator.of(model.apply(known.scenario())), seed++, 10_000);
      checks.mean("time of " + known.name(), column(sample, Replicate::time), known.meanTime());
      checks.mean("cost of " + known.name(), column(sample, Replicate::cost), known.meanCost());
    }
    assertThat(seed).isEqualTo(30);
    return checks.failures();
  }

  @Test
  void meanTimeAndCostAgreeWithAllThirtyCases() {
    assertThat(failures(scenario -> scenario)).isEmpty();
  }

  @Test
  void theSameTestRejectsAModelWhoseBetaIsOffByAHundredth() {
    assertThat(failures(s -> Scenario.of(s.network(), Math.min(s.beta() + 0.01, 1), s.control())))
        .isNotEmpty();
  }

  @Test
  void theSameTestRejectsFeedbackThatIgnoresTheBoundary() {
    UnaryOperator<Scenario> blind =
        scenario ->
            scenario.control() instanceof Control.Feedback feedback
                ? scenario.withControl(
                    new Control.Targeted(feedback.threshold().max(), feedback.targeting()))
                : scenario;
    assertThat(failures(blind)).hasSizeGreaterThan(12).allMatch(text -> text.contains("feedback"));
  }
}
