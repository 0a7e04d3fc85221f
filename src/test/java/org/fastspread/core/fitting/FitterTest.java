package org.fastspread.core.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fastspread.core.fitting.SimulatedHistory.evenly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.dynamics.model.Flip;
import org.fastspread.core.fitting.course.Given;
import org.fastspread.core.generators.Generators;
import org.fastspread.core.history.Adoption;
import org.fastspread.core.history.HistoryEntry;
import org.fastspread.core.history.HistoryEvent;
import org.fastspread.core.network.Network;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.world.Draw;
import org.fastspread.testing.CopyingCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FitterTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final FitEffort QUICK = new FitEffort(0.01, 1, 2);
  private static final Given NO_LOSSES = Given.NOTHING.withBeta(1);
  private static final Network GRID = Generators.grid(12, 12);
  private static final SimulatedHistory WORLD =
      new SimulatedHistory(GRID, new Draw(0.8, 1, 0), List.of(Round.at(0, 0, 1, 12, 13, 100)), 1);
  private static final List<HistoryEntry> SURVEYS = WORLD.surveyed(evenly(6, 7.5), 1, 1);

  private static Fit fit(FitProblem problem) {
    Fitter.check(problem, Monitor.NONE);
    return Fitter.fit(problem, QUICK, Monitor.NONE);
  }

  @Test
  void itRecoversTheTruthAndForecastsBetterThanWithoutLinks() {
    Fit fit =
        Fitter.fit(WORLD.problem(SURVEYS, Given.NOTHING), new FitEffort(0.1, 1, 2), Monitor.NONE);

    assertThat(fit.estimates().beta()).matches(beta -> beta.holds(0.8) && beta.width() < 0.25);
    assertThat(fit.estimates().speed()).matches(speed -> speed.holds(1) && speed.width() < 0.8);
    assertThat(fit.estimates().background().low()).isZero();
    assertThat(fit.skill().value()).isGreaterThan(0.1);
    assertThat(fit.curve())
        .filteredOn(point -> !point.fitted().holds(point.observed()))
        .hasSizeLessThan(2);
    assertThat(fit.curve())
        .hasSize(6)
        .allMatch(point -> (point.forecast() != null) == (point.time() > 5));
  }

  /** A shuffle keeps the totals, and so the skill that lies in foreseeing them. */
  @Test
  void surveysShuffledAmongTheNodesGiveNoSkillBeyondThatOfTheirTotals() {
    for (int seed = 1; seed <= 3; seed++) {
      List<HistoryEntry> surveys = WORLD.surveyed(evenly(6, 7.5), 1, seed);
      Skill skill =
          fit(WORLD.problem(SimulatedHistory.shuffled(surveys, 144, 1), Given.NOTHING)).skill();

      assertThat(skill.value() - skill.ofPace()).isLessThan(0.02);
      assertThat(skill.helped()).isFalse();
    }
  }

  @Test
  void aShuffledHistoryThatEndsInTakeoverDoesNotPass() {
    double[] times =
        shuffled(
            IntStream.range(0, 144)
                .mapToDouble(k -> Math.ceil(Math.log(k + 2) / Math.log(1.75)))
                .toArray());

    Fit fit = fit(adoptions(times, 1));

    assertThat(fit.skill().value()).isGreaterThan(0.3);
    assertThat(fit.skill().helped()).isFalse();
    assertThat(fit.verdict()).contains("too few differed", "the totals alone");
  }

  @Test
  void aWeakPlacingCountsOnlyIfItIsBeyondLuck() {
    assertThat(new Skill(0.3, 0.05, 0.25, 0.2, 0.05, 0.8).helped()).isTrue();
    assertThat(new Skill(0.3, 0.05, 0.25, 0.2, 0.12, 0.8).helped()).isFalse();
  }

  @Test
  void linksHaveNoSkillWhereNodesConvertByThemselves() {
    Random random = new Random(1);
    double[] times =
        random
            .doubles(144)
            .map(u -> Math.ceil(-8 * Math.log(u)))
            .map(t -> t > 12 ? NEVER : t)
            .toArray();

    Fit fit = fit(adoptions(times, 1));

    assertThat(fit.skill().value()).isLessThan(0.05);
    assertThat(fit.verdict()).startsWith("The network did not help to forecast.");
  }

  @Test
  void firstAdoptionsHaveSkillUntilTheyAreShuffled() {
    double[] times = adoptionTimes();

    Fit real = fit(adoptions(times, 1));
    Fit shuffled = fit(adoptions(shuffled(times), 1));

    assertThat(real.skill().value()).isGreaterThan(0.3);
    assertThat(real.verdict()).startsWith("The network helped to forecast.");
    assertThat(real.estimates().speed()).matches(speed -> speed.holds(0.3));
    assertThat(real.warnings()).anyMatch(warning -> warning.contains("nothing about losses"));
    assertThat(real.skill().value() - real.skill().ofPace()).isGreaterThan(0.1);
    assertThat(shuffled.skill().value() - shuffled.skill().ofPace()).isLessThan(0.02);
    assertThat(shuffled.skill().helped()).isFalse();
  }

  @Test
  @Tag("slow")
  void aPeriodOfATenthGivesTenTimesTheSpeed() {
    double[] tenths = Arrays.stream(adoptionTimes()).map(time -> time * 0.1).toArray();

    assertThat(fit(adoptions(tenths, 0.1)).estimates().speed().median())
        .isCloseTo(
            10 * fit(adoptions(adoptionTimes(), 1)).estimates().speed().median(), within(0.2));
  }

  @Test
  void theForecastIsTheSameWhateverWasFoundLater() {
    List<HistoryEntry> otherwise =
        SURVEYS.stream()
            .map(
                e ->
                    e.time() > 5 && e.node() % 2 == 0
                        ? new HistoryEntry(e.node(), e.time(), HistoryEvent.NOVEL, 0)
                        : e)
            .toList();
    double[] later = Arrays.stream(adoptionTimes()).map(time -> time > 8 ? 9 : time).toArray();

    assertSameForecast(
        WORLD.problem(SURVEYS, Given.NOTHING), WORLD.problem(otherwise, Given.NOTHING));
    assertSameForecast(adoptions(adoptionTimes(), 1), adoptions(later, 1));
  }

  private static void assertSameForecast(FitProblem one, FitProblem other) {
    Fit first = fit(one);
    Fit second = fit(other);
    assertThat(second.estimates()).isNotEqualTo(first.estimates());
    assertThat(second.curve().stream().map(p -> p.forecast() + " " + p.withoutLinks()).toList())
        .isEqualTo(first.curve().stream().map(p -> p.forecast() + " " + p.withoutLinks()).toList())
        .anyMatch(text -> !text.contains("null"));
  }

  @Test
  void withoutLinksTheForecastIsThatOfAConstantRate() {
    // Half of those left adopt in each period, wherever they are.
    double[] times =
        IntStream.range(0, 1024)
            .mapToDouble(k -> 1 + Integer.numberOfTrailingZeros(k + 1))
            .map(t -> t > 3 ? NEVER : t)
            .toArray();
    FitProblem problem =
        SimulatedHistory.problem(Generators.ring(1024), firstAdoptions(times, 1, 3), 1, NO_LOSSES);

    assertThat(fit(problem).curve().get(2).withoutLinks()).isCloseTo(0.875, within(0.002));
  }

  @Test
  void withoutLinksAGivenBackgroundIsHeldUnlessItIsZero() {
    SimulatedHistory path = new SimulatedHistory(Generators.path(4), WORLD.truth(), List.of(), 1);
    List<HistoryEntry> entries =
        List.of(
            new HistoryEntry(0, 0, HistoryEvent.RELEASE, 1),
            new HistoryEntry(1, 1, HistoryEvent.NOVEL, 2),
            new HistoryEntry(2, 1, HistoryEvent.ORIGINAL, 3),
            new HistoryEntry(2, 3, HistoryEvent.NOVEL, 4));

    Fit held = fit(path.problem(entries, Given.NOTHING.withBackground(0.1)));
    Fit none = fit(path.problem(entries, Given.NOTHING.withBackground(0)));

    assertThat(held.curve().get(1).withoutLinks()).isCloseTo(-Math.expm1(-0.2), within(1e-12));
    assertThat(none.curve().get(1).withoutLinks()).isGreaterThan(0.3);
    assertThat(none.verdict()).contains("allowed a background");
  }

  @Test
  void theSameSeedGivesTheSameFitOnAnyThreadsAndOnACluster() {
    FitProblem problem = WORLD.problem(WORLD.surveyed(evenly(3, 6), 0.5, 2), Given.NOTHING);
    CopyingCluster cluster = new CopyingCluster();
    Fit alone = Fitter.fit(problem, new FitEffort(0.002, 1, 1), Monitor.NONE);

    assertThat(Fitter.fit(problem, new FitEffort(0.002, 1, 5), Monitor.NONE)).isEqualTo(alone);
    assertThat(Fitter.fit(problem, new FitEffort(0.002, 1, 2), cluster)).isEqualTo(alone);
    assertThat(cluster.pieces()).isPositive();
    assertThat(Fitter.fit(problem, new FitEffort(0.002, 2, 1), Monitor.NONE)).isNotEqualTo(alone);
    assertThat(alone.converged()).isFalse();
    assertThat(alone.warnings().get(0)).contains("had not settled");
  }

  @Test
  void oneSurveyIsSaidNotToSeparateTheParametersNorToTestTheFit() {
    Fit fit = fit(WORLD.problem(WORLD.surveyed(new double[] {4}, 1, 1), Given.NOTHING));

    assertThat(fit.warnings())
        .anyMatch(warning -> warning.startsWith("One survey cannot separate"));
    assertThat(fit.skill()).isNull();
    assertThat(fit.verdict()).startsWith("Untested");
  }

  @Test
  void findingsAtManyTimesArePooledOnEachSideOfTheCut() {
    Fit fit = fit(WORLD.problem(WORLD.surveyed(evenly(200, 7.5), 0.01, 1), Given.NOTHING));

    assertThat(fit.curve())
        .hasSizeBetween(12, 40)
        .allMatch(point -> (point.forecast() != null) == (point.time() > 5));
  }

  @Test
  @Tag("slow")
  void progressRisesToOneAndAFitCanBeCancelled() {
    List<Double> shares = new ArrayList<>();
    Monitor watching =
        new Monitor() {
          @Override
          public void checkCancelled() {}

          @Override
          public void progress(double share) {
            shares.add(share + 1e-12 * shares.size());
          }
        };
    FitProblem problem = WORLD.problem(SURVEYS, Given.NOTHING);
    int[] polls = {0};
    Monitor impatient =
        () -> {
          if (++polls[0] > 4) {
            throw new CancellationException();
          }
        };

    Fitter.fit(problem, QUICK, watching);

    assertThat(shares).isSorted().last().matches(last -> Math.abs(last - 1) < 1e-6);
    assertThatThrownBy(() -> Fitter.fit(problem, new FitEffort(1000, 1, 2), impatient))
        .isInstanceOf(CancellationException.class);
  }

  private static double[] shuffled(double[] times) {
    List<Double> mixed = new ArrayList<>(Arrays.stream(times).boxed().toList());
    Collections.shuffle(mixed, new Random(1));
    return mixed.stream().mapToDouble(x -> x).toArray();
  }

  /** In whole periods, up to 12. */
  private static double[] adoptionTimes() {
    double[] times = new double[GRID.nodeCount()];
    Arrays.fill(times, NEVER);
    for (Flip flip :
        new SimulatedHistory(GRID, new Draw(1, 0.3, 0), List.of(Round.at(0, 30)), 1).flips(12, 1)) {
      times[flip.node()] = Math.ceil(flip.time());
    }
    return times;
  }

  private static FitProblem adoptions(double[] times, double period) {
    return SimulatedHistory.problem(GRID, firstAdoptions(times, period, 12 * period), 1, NO_LOSSES);
  }

  private static FirstAdoptions firstAdoptions(double[] times, double period, double end) {
    List<Adoption> all =
        IntStream.range(0, times.length)
            .mapToObj(node -> new Adoption(node, times[node], 0))
            .toList();
    return new FirstAdoptions(all, List.of(), period, end);
  }
}
