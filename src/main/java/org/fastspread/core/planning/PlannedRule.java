package org.fastspread.core.planning;

/** The target rules among which the planner chooses. */
public enum PlannedRule {
  LOOKAHEAD("lookahead", "aimed by lookahead", "the %s that shortens the takeover most"),
  BULK("bulk", "aimed at the bulk", "the %s that brings the most places within quick reach"),
  LAST_REACHED("lastReached", "at the node reached last", "the %s that would be reached last"),
  LEAST_INVADED(
      "leastInvaded",
      "at the least-invaded community",
      "the best-linked unconverted %s of the least converted community"),
  COMMUNITY(
      "community", "at community hubs", "the next unconverted %s among the communities' hubs"),
  STRENGTH("strength", "at the strongest nodes", "the best-linked unconverted %s"),
  RANDOM("random", "at a random target", "an unconverted %s drawn at random");

  private final String target;
  private final String where;
  private final String choice;

  PlannedRule(String target, String where, String choice) {
    this.target = target;
    this.where = where;
    this.choice = choice;
  }

  /** The rule's name in a control map. */
  public String target() {
    return target;
  }

  /** Completes a label. */
  String where() {
    return where;
  }

  /** Completes "choose", with the word for a node. */
  String choice(String node) {
    return choice.formatted(node);
  }
}
