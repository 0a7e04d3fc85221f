package org.fastspread.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.network.Partition;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.trial.Tuner;
import org.fastspread.core.support.Monitor;
import org.fastspread.core.targeting.LastReachedRule;
import org.fastspread.core.targeting.LeastInvadedRule;
import org.fastspread.core.targeting.LookaheadRule;
import org.fastspread.core.targeting.OpeningRule;
import org.fastspread.core.targeting.Outposts;
import org.fastspread.core.targeting.Placement;

/** Makes the constant and plain feedback policies of a problem, and keeps their target rules. */
final class Families {
  /** A longer opening is no list for a person, and gains little over the rule that follows. */
  private static final int LONGEST_OPENING = 40;

  /** Candidates times sites, beyond which placing an opening takes longer than it is worth. */
  private static final long PLACEMENT_WORK = 400_000;

  /** How far below the lightest weight a fixed rate may go. */
  private static final double REACH = 1e9;

  private record Opening(PlannedRule aim, int sites) {}

  private final PlanningProblem problem;
  private final Monitor monitor;
  private final Wording wording;
  private final Map<PlannedRule, TargetRule> rules = new EnumMap<>(PlannedRule.class);
  private final Map<Opening, int[]> openings = new HashMap<>();

  Families(PlanningProblem problem, Monitor monitor) {
    this.problem = problem;
    this.monitor = monitor;
    wording = new Wording(problem);
  }

  PlanningProblem problem() {
    return problem;
  }

  /** One of the usual policies, with the rate or threshold that suits the network's weights. */
  record Standard(Family.Dial family, Policy usual) {}

  /** The four usual policies, less those that cannot reach every component that they must. */
  List<Standard> standards() {
    List<Standard> standards = new ArrayList<>();
    double rate = Math.min(problem.meanStrength(), problem.maxRate());
    int[] strongest = problem.rankings().strength().top(1).nodes();
    int[] hubs = communityHubs();
    for (int[] nodes : List.of(strongest, hubs)) {
      boolean first = nodes == strongest;
      String label =
          first ? "Constant at the strongest node" : "Constant at one node per community";
      if (PlanningProblem.surelyFinishes(problem.scenario(), nodes)) {
        Tuner.Span span = span(problem.lightestWeight() / REACH, rate);
        standards.add(
            new Standard(
                new Family.Dial(span, x -> constant(label, nodes, x)),
                constant(label, nodes, rate)));
      }
    }
    for (PlannedRule aim : List.of(PlannedRule.RANDOM, PlannedRule.LEAST_INVADED)) {
      standards.add(new Standard(feedback(aim), feedback(aim, rate)));
    }
    return standards;
  }

  /** The rules worth trying. Giving up on slow nodes pays only if some may be left out. */
  List<PlannedRule> aims() {
    boolean partial = problem.scenario().goal() < problem.network().nodeCount();
    return Arrays.stream(PlannedRule.values())
        .filter(aim -> partial || aim != PlannedRule.BULK)
        .toList();
  }

  /** The paper's feedback. */
  Family.Dial feedback(PlannedRule aim) {
    return new Family.Dial(thresholds(problem.meanStrength()), x -> feedback(aim, x));
  }

  Policy feedback(PlannedRule aim, double threshold) {
    double rounded = capped(threshold);
    return new Policy(
        "Feedback " + aim.where(),
        new Control.Feedback(Threshold.of(rounded), targeting(aim, 0)),
        aim,
        wording.feedback(rounded) + " " + wording.choose(aim, false));
  }

  /** A fixed rate on a moving target. Under a cap, it can act where the boundary stops feedback. */
  Family targeted(PlannedRule aim) {
    return new Family.Dial(
        span(problem.lightestWeight() / REACH, problem.meanStrength()),
        x ->
            new Policy(
                "Fixed rate " + aim.where(),
                new Control.Targeted(capped(x), targeting(aim, 0)),
                aim,
                wording.targeted(capped(x)) + " " + wording.choose(aim, false)));
  }

  /**
   * A threshold for the time between waves, rounded. It is 0 if no boundary can be that light. On
   * several components it always acts at a standstill, which costs nothing extra.
   */
  double base(double wanted) {
    if (problem.network().components().count() > 1) {
      return capped(Math.max(Math.min(wanted, problem.highestRate()), problem.lightestWeight()));
    }
    return wanted <= problem.lightestWeight() || wanted <= problem.lightestCut(monitor)
        ? 0
        : capped(Math.min(wanted, problem.highestRate()));
  }

  /** The thresholds worth trying. At the least, feedback acts only when the spread stands still. */
  Tuner.Span thresholds(double start) {
    return span(problem.lightestWeight(), start);
  }

  /** A rate, rounded, that keeps within the cap. */
  double capped(double rate) {
    return Math.min(Digits.rate(rate), problem.maxRate());
  }

  /** With the lookahead rule, the first releases go to sites that were placed together. */
  Targeting targeting(PlannedRule aim, int firstReleases) {
    TargetRule rule = rules.computeIfAbsent(aim, this::rule);
    int[] candidates = problem.candidates();
    if (rule instanceof LookaheadRule
        && problem.scenario().initial().length == 0
        && firstReleases > 0
        && firstReleases <= LONGEST_OPENING
        && (long) firstReleases * candidates.length <= PLACEMENT_WORK) {
      Placement placement = new Placement(outposts(aim), candidates, monitor);
      rule =
          new OpeningRule(
              openings.computeIfAbsent(
                  new Opening(aim, firstReleases), key -> placement.together(key.sites)),
              rule);
    }
    return new Targeting(rule, problem.allowed());
  }

  private TargetRule rule(PlannedRule aim) {
    return switch (aim) {
      case LOOKAHEAD, BULK -> new LookaheadRule(outposts(aim), problem.candidates(), monitor);
      case LAST_REACHED -> new LastReachedRule(outposts(aim));
      case LEAST_INVADED -> new LeastInvadedRule(problem.communities());
      case COMMUNITY -> new RankedRule(problem.rankings().community(problem.communities()).nodes());
      case STRENGTH -> new RankedRule(problem.rankings().strength().nodes());
      case RANDOM -> new RandomRule();
    };
  }

  private Outposts outposts(PlannedRule aim) {
    return aim == PlannedRule.BULK
        ? Outposts.typical(problem.network(), monitor)
        : Outposts.remote(problem.network(), monitor);
  }

  private Tuner.Span span(double least, double start) {
    double most = problem.highestRate();
    return new Tuner.Span(Math.min(least, most), start, most);
  }

  private Policy constant(String label, int[] nodes, double rate) {
    double rounded = capped(rate);
    return new Policy(
        label,
        new Control.Constant(NodeRates.even(rounded, nodes)),
        PlannedRule.RANDOM,
        wording.constant(rounded, nodes.length));
  }

  private int[] communityHubs() {
    Partition communities = problem.communities();
    long count = Arrays.stream(problem.candidates()).map(communities::partOf).distinct().count();
    return problem.rankings().community(communities).top((int) count).nodes();
  }
}
