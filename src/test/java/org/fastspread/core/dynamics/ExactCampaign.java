package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.control.SiteChooser;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.world.Draw;
import org.fastspread.core.world.History;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.World;

/**
 * The law of a campaign on a few nodes, with nothing of the simulator but the rule. It carries the
 * chances of all 2ⁿ states from event to event by the matrix exponential, and branches on every
 * finding of every survey. Prices and sizes must add up without rounding.
 */
final class ExactCampaign {
  /** At equal times, events happen in this order. */
  private enum Act {
    SURVEY,
    RELEASE,
    COUNT
  }

  private record Due(double time, Act act, int number) {}

  /** An entry of the history, and the round that it belongs to. */
  private record Noted(History.Happening entry, int round) {}

  /** The chance of having met the goal by each of the given times. */
  final double[] doneBy;

  /** The chance of a release, by round and node. */
  final double[][] chosen;

  double meanCost;

  /** The chance that the goal is out of reach at the last of the times. */
  double extinct;

  private final Network network;
  private final World world;
  private final Rounds plan;
  private final SiteChooser chooser;
  private final int nodes;
  private final List<Due> agenda = new ArrayList<>();
  private final boolean[] done;
  private final double[][] rates;
  private double background;

  /** The times ascend, and the last is after the last round. */
  ExactCampaign(Scenario scenario, double[] times) {
    network = scenario.network();
    world = scenario.world();
    plan = scenario.control().inRounds().orElseThrow();
    chooser = plan.rule().chooser(scenario.briefing(plan));
    nodes = network.nodeCount();
    doneBy = new double[times.length];
    chosen = new double[plan.rounds().size()][nodes];
    done = new boolean[1 << nodes];
    rates = new double[done.length][nodes];
    for (int state = 0; state < done.length; state++) {
      done[state] = size(state) >= scenario.coverage() * size(done.length - 1);
    }
    for (int k = 0; k < chosen.length; k++) {
      Round round = plan.rounds().get(k);
      agenda.add(new Due(round.time(), Act.RELEASE, k));
      if (round.chooses() && surveyed() != 0) {
        agenda.add(new Due(round.time() - plan.surveyDelay(), Act.SURVEY, k));
      }
    }
    IntStream.range(0, times.length).forEach(k -> agenda.add(new Due(times[k], Act.COUNT, k)));
    agenda.sort(Comparator.comparingDouble(Due::time).thenComparing(Due::act));
    List<Draw> draws =
        world.draws().isEmpty()
            ? List.of(new Draw(scenario.beta(), world.speed(), world.background()))
            : world.draws();
    for (Draw draw : draws) {
      setRates(draw);
      double[] chances = new double[done.length];
      chances[mask(scenario.initial())] = 1.0 / draws.size();
      follow(0, 0, chances, List.of(), 0);
    }
    Arrays.parallelPrefix(doneBy, Double::sum);
  }

  private void setRates(Draw draw) {
    background = draw.background();
    for (int state = 0; state < done.length; state++) {
      for (int node = 0; node < nodes; node++) {
        double opposed = 0;
        for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
          opposed +=
              has(state, node) == has(state, network.neighbours()[arc])
                  ? 0
                  : draw.speed() * network.weights()[arc];
        }
        double rate =
            has(state, node) ? (1 - draw.beta()) * opposed : draw.beta() * opposed + background;
        rates[state][node] = done[state] ? 0 : rate;
      }
    }
  }

  /** Follows the replicates that share a history and have not ended. */
  private void follow(int position, double now, double[] before, List<Noted> log, double saved) {
    if (position == agenda.size() || Arrays.stream(before).sum() == 0) {
      return;
    }
    Due due = agenda.get(position);
    double[] chances = after(before, due.time - now);
    int count = firstNumber(position, Act.COUNT, -1);
    int nextRound = firstNumber(position, Act.RELEASE, chosen.length);
    for (int state = 0; state < done.length; state++) {
      if (done[state]) {
        doneBy[count] += chances[state];
        chances[state] = 0;
      } else if (isHopeless(state, nextRound, saved)) {
        extinct += chances[state];
        chances[state] = 0;
      }
    }
    switch (due.act) {
      case COUNT -> follow(position + 1, due.time, chances, log, saved);
      case SURVEY -> survey(position, chances, log, saved);
      case RELEASE -> release(position, chances, log, saved);
    }
  }

  private int firstNumber(int position, Act act, int otherwise) {
    return agenda.stream()
        .skip(position)
        .filter(due -> due.act == act)
        .findFirst()
        .map(Due::number)
        .orElse(otherwise);
  }

  private void survey(int position, double[] chances, List<Noted> log, double saved) {
    Due due = agenda.get(position);
    int seen = surveyed();
    for (int finding = 0; finding < done.length; finding++) {
      double[] given = new double[done.length];
      for (int state = 0; state < done.length; state++) {
        given[state] = (state & seen) == finding ? chances[state] : 0;
      }
      var survey = new History.Survey(due.time, bits(seen), bits(finding));
      follow(position + 1, due.time, given, plus(log, survey, due.number), saved);
    }
  }

  private void release(int position, double[] chances, List<Noted> log, double saved) {
    Due due = agenda.get(position);
    Round round = plan.rounds().get(due.number);
    History known =
        new History(
            log.stream().filter(noted -> noted.round <= due.number).map(Noted::entry).toList());
    int[] sites =
        round.sites() != null
            ? round.sites()
            : chooser.choose(due.number, Purse.of(saved + round.budget()), known);
    double price = Arrays.stream(sites).mapToDouble(world::cost).sum();
    double share = Arrays.stream(chances).sum();
    meanCost += share * price;
    for (int site : sites) {
      chosen[due.number][site] += share;
      for (int state = 0; state < done.length; state++) {
        if (!has(state, site)) {
          chances[state | 1 << site] += plan.success() * chances[state];
          chances[state] *= 1 - plan.success();
        }
      }
    }
    follow(
        position + 1,
        due.time,
        chances,
        sites.length == 0 ? log : plus(log, new History.Release(due.time, sites), due.number),
        round.chooses() ? saved + round.budget() - price : saved);
  }

  private boolean isHopeless(int state, int nextRound, double saved) {
    List<Round> later = plan.rounds().subList(nextRound, chosen.length);
    double money = saved + later.stream().mapToDouble(Round::budget).sum();
    int[] candidates = plan.candidates(network);
    boolean affords = Arrays.stream(candidates).anyMatch(node -> world.cost(node) <= money);
    int sources = state;
    for (Round round : later) {
      sources |= round.sites() != null ? mask(round.sites()) : affords ? mask(candidates) : 0;
    }
    int reach = 0;
    for (int part = 0; part < network.components().count(); part++) {
      int members = mask(network.components().members(part));
      reach |= (members & sources) != 0 ? members : 0;
    }
    return background == 0 && !done[reach];
  }

  /** The product with exp(Q t), by its Taylor series over pieces short enough for it. */
  private double[] after(double[] start, double time) {
    double fastest =
        Arrays.stream(rates).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
    int pieces = (int) Math.ceil(fastest * time / 2);
    double[] sum = start.clone();
    for (int piece = 0; piece < pieces; piece++) {
      double[] term = sum.clone();
      for (int power = 1; power < 28; power++) {
        double[] next = new double[term.length];
        for (int state = 0; state < term.length; state++) {
          for (int node = 0; node < nodes; node++) {
            double moved = term[state] * rates[state][node] * time / pieces / power;
            next[state] -= moved;
            next[state ^ 1 << node] += moved;
          }
        }
        term = next;
        for (int state = 0; state < term.length; state++) {
          sum[state] += term[state];
        }
      }
    }
    return sum;
  }

  private int surveyed() {
    return plan.surveyed() == null ? done.length - 1 : mask(plan.surveyed());
  }

  private double size(int state) {
    return bits(state).stream().mapToDouble(world::size).sum();
  }

  private static List<Noted> plus(List<Noted> log, History.Happening entry, int round) {
    List<Noted> longer = new ArrayList<>(log);
    longer.add(new Noted(entry, round));
    return longer;
  }

  private static int mask(int[] nodes) {
    return Arrays.stream(nodes).map(node -> 1 << node).sum();
  }

  private static BitSet bits(int mask) {
    return BitSet.valueOf(new long[] {mask});
  }

  private static boolean has(int state, int node) {
    return (state >> node & 1) == 1;
  }
}
