package org.fastspread.core.planning;

/** The target rules among which the planner chooses. */
public enum PlannedRule {
  LOOKAHEAD("lookahead", "aimed by lookahead", "the node that shortens the takeover most"),
  BULK("bulk", "aimed at the bulk", "the node that brings the most nodes within quick reach"),
  LAST_REACHED("lastReached", "at the node reached last", "the node that would be reached last"),
  LEAST_INVADED(
      "leastInvaded",
      "at the least-invaded community",
      "the strongest original node of the least-invaded community"),
  COMMUNITY("community", "at community hubs", "the next original node among the communities' hubs"),
  STRENGTH("strength", "at the strongest nodes", "the strongest original node"),
  RANDOM("random", "at a random target", "an original node drawn at random");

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

  /** Completes "release at". */
  String choice() {
    return choice;
  }
}
