package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.List;
import org.fastspread.core.support.Monitor;

/** Finds the family of policies that is fastest at one budget. */
final class Search {
  /** The share by which time is taken to fall per share of cost, until it has been measured. */
  private static final double USUAL_ELASTICITY = 0.4;

  /** A family with its member at the budget. */
  record Entrant(Family family, Policy policy) {}

  private final Families families;
  private final double budget;
  private final Pilot pilot;
  private final int replicates;
  private final Monitor monitor;
  private double elasticity = USUAL_ELASTICITY;

  /** A search that spends about so many replicates. */
  Search(Families families, double budget, Pilot pilot, int replicates, Monitor monitor) {
    this.families = families;
    this.budget = budget;
    this.pilot = pilot;
    this.replicates = replicates;
    this.monitor = monitor;
  }

  /** The fastest of what the search finds and these rivals, which are tuned to the budget. */
  Entrant best(List<Entrant> rivals) {
    monitor.phase("Trying target rules");
    Waves screened = screen();
    measureElasticity(screened);
    monitor.phase("Timing the releases");
    WaveShape shape = ShapeSearch.improve(screened, budget, this::score, pilot, part(0.4));
    monitor.phase("Racing the contenders");
    PlannedRule aim = screened.aim();
    List<Family> finalists =
        new ArrayList<>(
            List.of(
                new Waves(families, aim, shape, 1),
                new Waves(families, aim, shape, 0.8),
                new Waves(families, aim, shape, 0.5),
                screened,
                families.targeted(aim)));
    if (aim != PlannedRule.RANDOM && aim != PlannedRule.LEAST_INVADED) {
      finalists.add(families.feedback(aim));
    }
    List<Entrant> field = new ArrayList<>();
    for (Family family : finalists) {
      field.add(new Entrant(family, family.costing(budget, pilot, part(0.015))));
    }
    field.addAll(rivals);
    return Race.winner(field, each -> each.policy.control(), this::score, pilot, part(0.3))
        .entrant();
  }

  /** The share by which time falls per share of cost added, near the budget. */
  double elasticity() {
    return elasticity;
  }

  private record Trial(Waves waves, Policy policy) {}

  private Waves screen() {
    List<Trial> trials = new ArrayList<>();
    for (WaveShape shape : List.of(WaveShape.BALANCED, WaveShape.EARLY, WaveShape.LATE)) {
      for (PlannedRule aim : families.aims()) {
        Waves waves = new Waves(families, aim, shape, 1);
        trials.add(new Trial(waves, waves.policy(waves.releases(budget, pilot, part(0.001)), 0)));
      }
    }
    return Race.winner(trials, trial -> trial.policy.control(), this::score, pilot, part(0.15))
        .entrant()
        .waves;
  }

  private void measureElasticity(Waves waves) {
    int releases = waves.releases(budget, pilot, part(0.002));
    Sample less = pilot.sample(waves.policy(releases * 2 / 3, 0).control(), part(0.015));
    Sample more = pilot.sample(waves.policy(releases * 4 / 3 + 1, 0).control(), part(0.015));
    double measured =
        StrictMath.log(less.time() / more.time()) / StrictMath.log(more.cost() / less.cost());
    if (Double.isFinite(measured)) {
      elasticity = Math.max(0.05, Math.min(2, measured));
    }
  }

  /**
   * The logarithm of the time that a policy would take if it cost exactly the budget. Money that it
   * leaves far unspent is probably money that it cannot use, and earns no credit.
   */
  private double score(Sample sample) {
    double spent = Math.max(sample.cost(), 0.85 * budget) / budget;
    return StrictMath.log(sample.time()) + elasticity * StrictMath.log(spent);
  }

  private int part(double share) {
    return Math.max(3, (int) (share * replicates));
  }
}
