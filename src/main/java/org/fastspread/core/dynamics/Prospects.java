package org.fastspread.core.dynamics;

import java.util.Arrays;
import java.util.List;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.Partition;
import org.fastspread.core.world.Quota;

/**
 * Whether a campaign with no background can still meet its goal. A component counts while it holds
 * a novel node, or a round that is still to come may release in it.
 */
final class Prospects {
  private final Partition components;
  private final long needed;
  private final long[] units;

  /** For each component, the last round that has a fixed site in it, or -1. */
  private final int[] lastFixed;

  /** Likewise the last that may choose one. */
  private final int[] lastChoice;

  private final int[] novel;
  private final boolean[] awaited;
  private long withinReach;

  Prospects(Network network, Rounds plan, Quota quota) {
    components = network.components();
    needed = quota.needed();
    int count = components.count();
    units = new long[count];
    Arrays.setAll(units, part -> quota.units(components.members(part)));
    lastFixed = new int[count];
    lastChoice = new int[count];
    Arrays.fill(lastFixed, -1);
    Arrays.fill(lastChoice, -1);
    List<Round> rounds = plan.rounds();
    int choosing = -1;
    for (int round = 0; round < rounds.size(); round++) {
      int[] sites = rounds.get(round).sites();
      if (sites == null) {
        choosing = round;
      } else {
        for (int site : sites) {
          lastFixed[components.partOf(site)] = round;
        }
      }
    }
    for (int node : plan.candidates(network)) {
      lastChoice[components.partOf(node)] = choosing;
    }
    novel = new int[count];
    awaited = new boolean[count];
  }

  /** All nodes are original. A {@link #review} must follow. */
  void reset() {
    Arrays.fill(novel, 0);
  }

  /** Follows the start of a replicate, and each round. */
  void review(int nextRound, boolean canAffordAChoice) {
    withinReach = 0;
    for (int part = 0; part < units.length; part++) {
      awaited[part] =
          lastFixed[part] >= nextRound || (canAffordAChoice && lastChoice[part] >= nextRound);
      withinReach += awaited[part] || novel[part] > 0 ? units[part] : 0;
    }
  }

  /** Follows a flip, and says whether it put the goal out of reach. */
  boolean flipped(int node, int state) {
    int part = components.partOf(node);
    novel[part] += 2 * state - 1;
    if (novel[part] > 0 || awaited[part]) {
      return false;
    }
    withinReach -= units[part];
    return areLost();
  }

  boolean areLost() {
    return withinReach < needed;
  }
}
