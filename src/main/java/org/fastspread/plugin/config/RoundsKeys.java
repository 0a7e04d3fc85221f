package org.fastspread.plugin.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.network.Network;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.Purse;
import org.fastspread.core.world.Timeline;
import org.fastspread.core.world.World;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** Reads and writes the control map of a campaign. */
public final class RoundsKeys {
  public static final int MOST_ROUNDS = 1000;

  private static final Range BUDGET =
      new Range(x -> x >= 0 && x <= 1e50, "a number from 0 to 1e50");

  private RoundsKeys() {}

  static Rounds read(Config config, ControlContext setting) {
    config.allowOnly(
        Config.names(
            List.of("type", "rounds", "success", "surveyDelay", "surveyed", "nodes", "maxSites"),
            SiteRules.NAMES));
    OpenNetwork open = setting.open();
    World world = setting.uncontrolled().world();
    Rounds plan =
        new Rounds(
            rounds(config, open, world.timeline()),
            config.number("success", Range.SHARE, 1),
            config.number("surveyDelay", Range.NON_NEGATIVE, 0),
            config.has("surveyed") ? NodeKeys.set(config, "surveyed", open) : null,
            config.has("nodes") ? NodeKeys.nonEmptySet(config, "nodes", open) : null,
            config.has("maxSites")
                ? (int) config.integer("maxSites", 1, Integer.MAX_VALUE)
                : Rounds.NO_LIMIT,
            SiteRules.read(config));
    requireSurveysFromTimeZero(config, plan, world.timeline());
    requireOneSiteAffordable(config, plan, open.network(), world);
    return plan;
  }

  private static List<Round> rounds(Config config, OpenNetwork open, Timeline timeline) {
    List<Config> given = config.sections("rounds");
    if (given.isEmpty() || given.size() > MOST_ROUNDS) {
      throw config.error(
          "rounds",
          "holds %d rounds, but must hold from 1 to %d.".formatted(given.size(), MOST_ROUNDS));
    }
    List<Round> rounds = new ArrayList<>();
    double last = -1;
    for (Config round : given) {
      round.allowOnly(List.of("time", "sites", "budget"));
      double time = TimeKeys.time(round, "time", Range.NON_NEGATIVE, timeline);
      if (time <= last) {
        throw round.error(
            "time",
            "is %s, but must be later than the round before, at %s. List the rounds in order."
                .formatted(TimeKeys.shown(time, timeline), TimeKeys.shown(last, timeline)));
      }
      last = time;
      if (round.has("sites") == round.has("budget")) {
        throw round.error(
            "budget",
            round.has("budget")
                ? "does not go with `sites`. Give one or the other."
                : "is missing. Give the round a `budget`, or the `sites` to release at.");
      }
      rounds.add(
          round.has("sites")
              ? Round.at(time, sites(round, open))
              : Round.spending(time, round.number("budget", BUDGET)));
    }
    return rounds;
  }

  private static int[] sites(Config round, OpenNetwork open) {
    List<String> ids = round.ids("sites");
    int[] sites = new int[ids.size()];
    Set<Integer> seen = new HashSet<>();
    for (int k = 0; k < sites.length; k++) {
      sites[k] = NodeKeys.node(round, "sites", ids.get(k), open);
      if (!seen.add(sites[k])) {
        throw round.error(
            "sites",
            "names node '%s' twice. A round releases once at a site.".formatted(ids.get(k)));
      }
    }
    return sites;
  }

  private static void requireSurveysFromTimeZero(Config config, Rounds plan, Timeline timeline) {
    for (int round = 0; round < plan.rounds().size(); round++) {
      if (plan.surveysBefore(round) && plan.surveyTime(round) < 0) {
        throw config.error(
            "surveyDelay",
            "is %s, so the survey for `rounds[%d]`, at time %s, would be taken before time 0. Shorten the delay, hold that round later, or give it `sites`."
                .formatted(
                    Digits.text(plan.surveyDelay(), 10),
                    round,
                    TimeKeys.shown(plan.rounds().get(round).time(), timeline)));
      }
    }
  }

  /** Money is carried over, so one budget may be too small as long as all together are not. */
  private static void requireOneSiteAffordable(
      Config config, Rounds plan, Network network, World world) {
    List<Round> rounds = plan.rounds();
    Purse budgets =
        rounds.stream().map(round -> Purse.of(round.budget())).reduce(Purse.EMPTY, Purse::plus);
    int[] candidates = plan.candidates(network);
    double cheapest = world.cheapest(candidates);
    boolean allAtFixedSites = budgets.amount() == 0 && plan.total(world).amount() > 0;
    int[] choosing =
        IntStream.range(0, rounds.size()).filter(k -> rounds.get(k).chooses()).toArray();
    if (choosing.length == 0
        || candidates.length == 0
        || allAtFixedSites
        || budgets.affords(cheapest)) {
      return;
    }
    int site =
        Arrays.stream(candidates)
            .filter(node -> world.cost(node) == cheapest)
            .findFirst()
            .orElseThrow();
    int last = choosing[choosing.length - 1];
    throw config.error(
        "rounds[" + last + "].budget",
        "is %s%s, but the cheapest site, '%s', costs %s."
            .formatted(
                Purse.of(rounds.get(last).budget()),
                choosing.length == 1 ? "" : ", and with the budgets before it " + budgets,
                network.id(site),
                Purse.of(cheapest)));
  }

  /** The control map that gives this campaign. It may be changed. */
  public static Map<String, Object> map(Rounds plan, Network network) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("type", "rounds");
    map.put("rounds", plan.rounds().stream().map(round -> map(round, network)).toList());
    map.put("success", plan.success());
    map.put("surveyDelay", plan.surveyDelay());
    int[] surveyed = plan.surveyed();
    if (surveyed != null) {
      map.put("surveyed", ControlMaps.ids(surveyed, network));
    }
    int[] allowed = plan.allowed();
    if (allowed != null) {
      map.put("nodes", ControlMaps.ids(allowed, network));
    }
    if (plan.maxSites() != Rounds.NO_LIMIT) {
      map.put("maxSites", (long) plan.maxSites());
    }
    map.putAll(SiteRules.map(plan.rule()));
    return map;
  }

  private static Map<String, Object> map(Round round, Network network) {
    int[] sites = round.sites();
    return sites == null
        ? Map.of("time", round.time(), "budget", round.budget())
        : Map.of("time", round.time(), "sites", ControlMaps.ids(sites, network));
  }
}
