package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fastspread.core.planning.trial.Effort;
import org.fastspread.core.planning.trial.Pilot;
import org.fastspread.core.planning.trial.Race;
import org.fastspread.core.planning.trial.Race.Finisher;
import org.fastspread.core.planning.trial.Sample;
import org.fastspread.core.planning.trial.Score;
import org.fastspread.core.support.Monitor;

/** Finds the families of policies that are fastest at one budget. */
final class Search {
  private static final List<WaveShape> SHAPES =
      List.of(WaveShape.BALANCED, WaveShape.EARLY, WaveShape.LATE);

  /** What a search takes, in replicates, however little effort it is given. */
  private static final int LEAST_SIZE = 80;

  /** In mean strengths. */
  private static final double[] FLOORS = {0.3, 0.8, 1.5, 2.5, 4, 7};

  private final Families families;
  private final double budget;
  private final Pilot pilot;
  private final Effort effort;
  private final Monitor monitor;

  Search(Families families, double budget, Pilot pilot, Effort effort, Monitor monitor) {
    this.families = families;
    this.budget = budget;
    this.pilot = pilot;
    this.effort = effort;
    this.monitor = monitor;
  }

  /** About how many replicates a search takes. */
  static double size(Effort effort) {
    return LEAST_SIZE + (0.95 + (effort.isScarce() ? 0 : 0.65)) * effort.replicates();
  }

  /** What the search finds and these rivals, which are tuned to the budget; the fastest first. */
  List<Finisher<Entrant>> run(List<Entrant> rivals) {
    monitor.phase("Trying target rules");
    Waves screened = screen(floor(rivals));
    Score score = measure(screened);
    monitor.phase("Timing the releases");
    Waves based = effort.isScarce() ? screened : withBestFloor(screened, score);
    Waves shaped = ShapeSearch.improve(based, budget, score, pilot, part(0.4));
    if (!effort.isScarce()) {
      shaped = withBestFloor(shaped.withFloor(screened.floor()), score);
      shaped = ShapeSearch.polish(shaped, budget, score, pilot, part(0.3));
    }
    monitor.phase("Racing the contenders");
    List<Entrant> field = new ArrayList<>();
    for (Family family : finalists(screened, shaped)) {
      field.add(new Entrant(family, family.costing(budget, pilot, part(0.015))));
    }
    field.addAll(rivals);
    return Race.run(field, each -> each.policy().control(), score, pilot, part(0.3));
  }

  /** From the time of plain feedback, which never waits behind a link if it can pay not to. */
  private double floor(List<Entrant> rivals) {
    Policy plain =
        rivals.stream()
            .map(Entrant::policy)
            .filter(policy -> policy.control().constantRates().isEmpty())
            .findFirst()
            .orElseGet(
                () -> families.feedback(PlannedRule.RANDOM).costing(budget, pilot, part(0.01)));
    return Waves.floorFor(pilot.sample(plain.control(), part(0.003)).time());
  }

  private List<Family> finalists(Waves screened, Waves shaped) {
    PlannedRule aim = screened.aim();
    List<Family> finalists = new ArrayList<>(List.of(shaped, shaped.withShare(0.5), screened));
    if (!effort.isScarce()) {
      finalists.add(shaped.withShare(0.85));
    }
    if (!effort.isScarce() || Double.isFinite(families.problem().maxRate())) {
      finalists.add(families.targeted(aim));
    }
    if (aim != PlannedRule.RANDOM && aim != PlannedRule.LEAST_INVADED) {
      finalists.add(families.feedback(aim));
    }
    return finalists;
  }

  /** Every rule with every shape; if replicates are scarce, every rule with the best shape. */
  private Waves screen(double floor) {
    List<Waves> shapes =
        SHAPES.stream()
            .map(shape -> new Waves(families, PlannedRule.LOOKAHEAD, shape, 1, floor))
            .toList();
    List<Waves> tried =
        effort.isScarce() ? List.of(fastest(shapes, Score.usual(budget), 0.05)) : shapes;
    return fastest(
        tried.stream().flatMap(waves -> families.aims().stream().map(waves::withAim)).toList(),
        Score.usual(budget),
        0.15);
  }

  /** A floor well above the safe one releases just when luck is bad, which can be a bargain. */
  private Waves withBestFloor(Waves waves, Score score) {
    double strength = families.problem().meanStrength();
    Stream<Waves> higher =
        Arrays.stream(FLOORS)
            .map(multiple -> multiple * strength)
            .filter(floor -> families.base(floor) > families.base(waves.floor()))
            .mapToObj(waves::withFloor);
    return fastest(Stream.concat(Stream.of(waves), higher).toList(), score, 0.15);
  }

  private record Trial(Waves waves, Policy policy) {}

  private Waves fastest(List<Waves> contenders, Score score, double share) {
    List<Trial> trials = new ArrayList<>();
    int releases = 0;
    for (Waves waves : contenders) {
      // The cost of waves hardly depends on their aim, and the score makes up for the rest.
      if (trials.isEmpty() || !effort.isScarce()) {
        releases = waves.releases(budget, pilot, part(0.001));
      }
      trials.add(new Trial(waves, waves.policy(releases)));
    }
    return Race.run(trials, each -> each.policy.control(), score, pilot, part(share))
        .get(0)
        .entrant()
        .waves;
  }

  private Score measure(Waves waves) {
    int releases = waves.releases(budget, pilot, part(0.002));
    List<Sample> samples =
        pilot.samples(
            List.of(
                waves.policy(releases * 2 / 3).control(),
                waves.policy(releases * 4 / 3 + 1).control()),
            part(0.015));
    Sample less = samples.get(0);
    Sample more = samples.get(1);
    double measured =
        StrictMath.log(less.time() / more.time()) / StrictMath.log(more.cost() / less.cost());
    return Double.isFinite(measured)
        ? new Score(budget, Math.max(0.05, Math.min(2, measured)))
        : Score.usual(budget);
  }

  private int part(double share) {
    return effort.part(share, 3);
  }
}
