package org.fastspread.plugin.config;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.TargetRule;
import org.fastspread.core.targeting.LastReachedRule;
import org.fastspread.core.targeting.LeastInvadedRule;
import org.fastspread.core.targeting.LookaheadRule;
import org.fastspread.core.targeting.OpeningRule;
import org.fastspread.core.targeting.Outposts;

/**
 * The keys of a control that choose its nodes by name of a rule or strategy. A new rule is one
 * entry in {@link #RULES}, and every one of the {@link Strategies} is a rule too.
 */
public final class TargetRules {
  /** The keys of feedback and targeted control that {@link #rule} reads. */
  static final List<String> RULE_NAMES =
      List.of("target", "ranking", "opening", "property", "count");

  /** The keys of constant control that {@link #nodes} reads, besides {@code nodes}. */
  static final List<String> STRATEGY_NAMES = List.of("strategy", "count", "property");

  private static final SortedMap<String, BiFunction<ControlContext, int[], TargetRule>> RULES =
      new TreeMap<>(
          Map.of(
              "random",
              (setting, candidates) -> new RandomRule(),
              "first",
              (setting, candidates) -> RankedRule.first(),
              "leastInvaded",
              (setting, candidates) -> new LeastInvadedRule(Strategies.communities(setting)),
              "lastReached",
              (setting, candidates) -> new LastReachedRule(remote(setting)),
              "lookahead",
              (setting, candidates) ->
                  new LookaheadRule(remote(setting), candidates, setting.monitor()),
              "bulk",
              (setting, candidates) ->
                  new LookaheadRule(
                      Outposts.typical(setting.open().network(), setting.monitor()),
                      candidates,
                      setting.monitor())));

  private TargetRules() {}

  static TargetRule rule(Config control, ControlContext setting) {
    TargetRule rule = control.has("ranking") ? listed(control, setting) : named(control, setting);
    return control.has("opening")
        ? new OpeningRule(NodeKeys.listed(control, "opening", setting.open()), rule)
        : rule;
  }

  private static TargetRule listed(Config control, ControlContext setting) {
    refuse(control, List.of("target", "property", "count"), "`ranking`");
    return new RankedRule(NodeKeys.listed(control, "ranking", setting.open()));
  }

  private static TargetRule named(Config control, ControlContext setting) {
    List<String> names = Config.names(List.copyOf(RULES.keySet()), Strategies.names());
    String name = control.choice("target", names, control.has("property") ? "property" : "random");
    boolean counted = Strategies.COUNTED.contains(name);
    refuse(control, counted ? List.of() : List.of("count"), "the target '" + name + "'");
    BiFunction<ControlContext, int[], TargetRule> rule = RULES.get(name);
    if (rule != null) {
      refuse(control, List.of("property"), "the target '" + name + "'");
      return setting.checkOnly()
          ? new RandomRule()
          : rule.apply(setting, Strategies.candidates(control, setting));
    }
    int count = counted ? count(control, Strategies.DEFAULT_COUNT) : 0;
    return new RankedRule(
        new Strategies(control, setting, count, Strategies.DEFAULT_SEED).rank(name).nodes());
  }

  /** The nodes that a strategy picks, from among {@code nodes} if that is given. */
  static int[] nodes(Config control, ControlContext setting) {
    String name = control.choice("strategy", Strategies.names());
    int count = count(control, 1);
    int available = Strategies.candidates(control, setting).length;
    if (count > available) {
      throw control.error(
          "count",
          "is %d, but there are only %d nodes to choose from.".formatted(count, available));
    }
    long seed = name.equals("random") ? setting.seed() : Strategies.DEFAULT_SEED;
    return new Strategies(control, setting, count, seed).rank(name).top(count).nodes();
  }

  private static Outposts remote(ControlContext setting) {
    return Outposts.remote(setting.open().network(), setting.monitor());
  }

  private static int count(Config control, int fallback) {
    return (int) control.integer("count", 1, Integer.MAX_VALUE, fallback);
  }

  private static void refuse(Config control, List<String> keys, String rival) {
    for (String key : keys) {
      if (control.has(key)) {
        throw control.error(key, "does not go with " + rival + ".");
      }
    }
  }
}
