package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.control.Dispatcher;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;

/**
 * The surveys and rounds of one replicate. It alone sees both the true state and the {@link
 * Dispatcher}, which it tells nothing but the history.
 */
final class Fieldwork {
  private final Rounds plan;
  private final List<Round> rounds;
  private final World world;
  private final Population population;
  private final Dispatcher dispatcher;
  private final BitSet surveyed = new BitSet();
  private final double[] surveyTimes;
  private final double cheapest;

  /** For each round, the budgets of that round and of all after it. */
  private final Purse[] budgetsFrom;

  /** All surveys and releases so far, in order. */
  private final List<Logged> log = new ArrayList<>();

  private int nextSurvey;
  private int nextRound;
  private Purse spent = Purse.EMPTY;
  private Purse carried = Purse.EMPTY;

  /** An entry of the history, and the first round that knows of it. */
  private record Logged(History.Happening entry, int knownFrom) {}

  Fieldwork(Scenario scenario, Rounds plan, Population population) {
    this.plan = plan;
    this.population = population;
    rounds = plan.rounds();
    world = scenario.world();
    dispatcher = new Dispatcher(scenario.briefing(plan));
    int[] nodes = plan.surveyed();
    if (nodes == null) {
      surveyed.set(0, scenario.network().nodeCount());
    } else {
      Arrays.stream(nodes).forEach(surveyed::set);
    }
    surveyTimes = IntStream.range(0, rounds.size()).mapToDouble(plan::surveyTime).toArray();
    cheapest = world.cheapest(plan.candidates(scenario.network()));
    budgetsFrom = new Purse[rounds.size() + 1];
    budgetsFrom[rounds.size()] = Purse.EMPTY;
    for (int round = rounds.size() - 1; round >= 0; round--) {
      budgetsFrom[round] = budgetsFrom[round + 1].plus(Purse.of(rounds.get(round).budget()));
    }
  }

  void reset() {
    log.clear();
    nextSurvey = 0;
    nextRound = 0;
    spent = Purse.EMPTY;
    carried = Purse.EMPTY;
  }

  /** Takes the surveys that are due. Their findings wait for their own round. */
  void survey(double now) {
    for (; nextSurvey < rounds.size() && surveyTimes[nextSurvey] <= now; nextSurvey++) {
      if (plan.surveysBefore(nextSurvey)) {
        BitSet novel = population.novelNodes();
        novel.and(surveyed);
        log.add(new Logged(new History.Survey(now, surveyed, novel), nextSurvey));
      }
    }
  }

  boolean roundIsDue(double now) {
    return nextRound < rounds.size() && rounds.get(nextRound).time() <= now;
  }

  /** Chooses and pays for the sites of the next round. */
  int[] holdRound() {
    int number = nextRound++;
    Round round = rounds.get(number);
    int[] sites = dispatcher.sites(number, knownAt(number));
    Purse price = Purse.priceOf(sites, world);
    spent = spent.plus(price);
    if (round.chooses()) {
      carried = carried.plus(Purse.of(round.budget())).minus(price);
    }
    if (sites.length > 0) {
      log.add(new Logged(new History.Release(round.time(), sites), nextRound));
    }
    return sites;
  }

  private History knownAt(int round) {
    List<History.Happening> known = new ArrayList<>();
    for (Logged logged : log) {
      if (logged.knownFrom <= round) {
        known.add(logged.entry);
      }
    }
    return new History(known);
  }

  int roundsHeld() {
    return nextRound;
  }

  double success() {
    return plan.success();
  }

  double spent() {
    return spent.amount();
  }

  /** Whether the money that is left, and is still to come, pays for one site of choice. */
  boolean canAffordAChoice() {
    return carried.plus(budgetsFrom[nextRound]).affords(cheapest);
  }
}
