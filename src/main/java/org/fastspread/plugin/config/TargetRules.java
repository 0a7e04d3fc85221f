package org.fastspread.plugin.config;

import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.TargetRule;

/** The keys of a control that choose its nodes by name of a rule or strategy. */
public final class TargetRules {
  /** The keys of feedback and targeted control that {@link #rule} reads. */
  static final List<String> RULE_NAMES = List.of("target", "ranking");

  /** The keys of constant control that {@link #nodes} reads, besides {@code nodes}. */
  static final List<String> STRATEGY_NAMES = List.of("strategy", "count");

  private TargetRules() {}

  static TargetRule rule(Config control, Setting setting) {
    if (control.has("ranking")) {
      return new RankedRule(NodeKeys.listed(control, "ranking", setting.open()));
    }
    String name = control.choice("target", List.of("random", "first"), "random");
    return name.equals("random") ? new RandomRule() : RankedRule.first();
  }

  /** The nodes that a strategy picks, from among {@code nodes} if that is given. */
  static int[] nodes(Config control, Setting setting) {
    control.choice("strategy", List.of("first"));
    int nodes = setting.open().network().nodeCount();
    return IntStream.range(0, (int) control.integer("count", 1, nodes, 1)).toArray();
  }
}
