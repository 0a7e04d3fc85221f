package org.fastspread.core.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.fitting.SimulatedHistory.evenly;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The chains against the prior times the exact likelihood, summed on a grid. */
class ExactPosteriorTest {
  private static final Network KITE =
      new NetworkBuilder()
          .link("a", "b", 1)
          .link("a", "c", 0.4)
          .link("b", "c", 2.5)
          .link("c", "d", 0.7)
          .link("d", "e", 1.3)
          .build();

  private record Weighted(Draw draw, double weight) {}

  @Test
  @Tag("slow")
  void fullSurveysOfEightNodes() {
    SimulatedHistory world =
        new SimulatedHistory(
            Generators.grid(2, 4),
            new Draw(0.5, 1, 0),
            List.of(Round.at(0, 0, 1, 7), Round.at(2.1, 2, 4)),
            1);
    FitEvidence evidence =
        world
            .problem(world.surveyed(evenly(14, 3.5), 1, 3), Given.NOTHING.withBackground(0))
            .evidence();

    assertAgree(evidence, evidence, 6);
  }

  @Test
  @Tag("slow")
  void partialSurveysOfWeightedNodesWithABackgroundAndReleasesThatFail() {
    FitEvidence evidence = patchy(0.6);

    assertAgree(evidence, evidence, 25);
  }

  @Test
  @Tag("slow")
  void theComparisonRejectsAWrongChanceOfSuccess() {
    assertThatThrownBy(() -> assertAgree(patchy(0.6), patchy(0.3), 25))
        .hasMessageContaining("mean of");
  }

  @Test
  void firstAdoptionsWithTiesInAPeriodAndSomeWhoNeverAdopted() {
    double never = Double.POSITIVE_INFINITY;
    double[] times = {1, 2, 2, 4, never, never, 5, 3};
    List<Adoption> adoptions =
        IntStream.range(0, 8).mapToObj(node -> new Adoption(node, times[node], 0)).toList();
    FirstAdoptions seen = new FirstAdoptions(adoptions, List.of(), 1, 6);
    FitEvidence evidence =
        SimulatedHistory.problem(Generators.ring(8), seen, 1, Given.NOTHING.withBeta(1)).evidence();

    assertAgree(evidence, evidence, 4);
  }

  private static FitEvidence patchy(double success) {
    List<Round> rounds = IntStream.range(0, 12).mapToObj(k -> Round.at(k, k % 5)).toList();
    SimulatedHistory world = new SimulatedHistory(KITE, new Draw(0.3, 0.8, 0.15), rounds, 0.6);
    Observations seen = new SurveySeries(world.surveyed(evenly(36, 12.2), 0.7, 2));
    return SimulatedHistory.problem(KITE, seen, success, Given.NOTHING).evidence();
  }

  private static void assertAgree(FitEvidence sampled, FitEvidence summed, double highest) {
    List<Weighted> exact = grid(summed, highest);
    List<Weighted> chains =
        Posterior.of(sampled, 3, 1, 2, Monitor.NONE).draws().stream()
            .map(draw -> new Weighted(draw, 1))
            .toList();
    assertSame("beta", chains, exact, Draw::beta);
    assertSame("speed", chains, exact, draw -> Math.sqrt(draw.speed()));
    assertSame("background", chains, exact, draw -> Math.sqrt(draw.background()));
  }

  private static void assertSame(
      String name, List<Weighted> chains, List<Weighted> exact, ToDoubleFunction<Draw> value) {
    double centre = mean(exact, value);
    ToDoubleFunction<Draw> square = draw -> Math.pow(value.applyAsDouble(draw) - centre, 2);
    double spread = Math.sqrt(mean(exact, square));
    assertThat(mean(chains, value))
        .as("mean of " + name)
        .isCloseTo(centre, within(0.05 * spread + 1e-9));
    assertThat(Math.sqrt(mean(chains, square)))
        .as("spread of " + name)
        .isCloseTo(spread, within(0.04 * spread + 1e-9));
  }

  private static double mean(List<Weighted> points, ToDoubleFunction<Draw> value) {
    return points.stream()
            .mapToDouble(point -> point.weight * value.applyAsDouble(point.draw))
            .sum()
        / points.stream().mapToDouble(Weighted::weight).sum();
  }

  /** Even in β and in the square roots of the rates, where the prior of a rate is 1 / (1 + r). */
  private static List<Weighted> grid(FitEvidence evidence, double highest) {
    Given given = evidence.given();
    List<Weighted> points = new ArrayList<>();
    for (double beta : axis(given.beta(), 1, 1, 14)) {
      for (double speed : axis(given.speed(), highest, 2, 30)) {
        for (double background : axis(given.background(), 2, 2, 16)) {
          Draw draw = new Draw(beta, speed, background);
          double prior =
              1 / (1 + speed / (10 * evidence.unitSpeed())) / (1 + background * evidence.end());
          points.add(new Weighted(draw, prior * ExactLikelihood.of(evidence, draw)));
        }
      }
    }
    return points;
  }

  private static double[] axis(OptionalDouble given, double highest, int power, int count) {
    return given.isPresent()
        ? new double[] {given.getAsDouble()}
        : IntStream.range(0, count)
            .mapToDouble(k -> highest * Math.pow((k + 0.5) / count, power))
            .toArray();
  }
}
