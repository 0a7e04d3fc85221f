package org.fastspread.core.campaign.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.CalendarUnit;
import org.fastspread.core.world.World;

/** Times, sums, chances and places as they stand in a sentence. */
record CampaignWords(World world, IntFunction<String> names) {
  private static final int MOST_NAMED = 25;

  /** "2.1 weeks". */
  String span(double time) {
    String number = Digits.grouped(time, 3);
    CalendarUnit unit = world.timeline().unit();
    if (unit == null) {
      return number + (number.equals("1") ? " unit of time" : " units of time");
    }
    return number + " " + unit.word() + (number.equals("1") ? "" : "s");
  }

  /** "within 2.1 weeks (by 2027-03-15)". */
  String within(double time) {
    String date = world.timeline().isoDate(time);
    return (time == 0 ? "at once" : "within " + span(time))
        + (date == null ? "" : " (by " + date + ")");
  }

  /** "on 2027-03-15", "after 2 weeks" or "at time 2". */
  String when(double time) {
    String date = world.timeline().isoDate(time);
    if (date != null) {
      return "on " + date;
    }
    if (time == 0) {
      return "at the start";
    }
    CalendarUnit unit = world.timeline().unit();
    String number = Digits.text(time, 6);
    return unit == null
        ? "at time " + number
        : "after " + number + " " + unit.word() + (time == 1 ? "" : "s");
  }

  /** "3 releases", or with prices "1200". */
  String money(double amount) {
    String number = Digits.text(amount, 12);
    return world.costs() != null ? number : number + (amount == 1 ? " release" : " releases");
  }

  /** "12%", "1 in 4000" or "less than one in a million". */
  static String chance(double chance) {
    if (chance < 1e-6) {
      return "less than one in a million";
    }
    return chance < 0.01 ? "1 in " + Digits.text(1 / chance, 2) : percent(chance);
  }

  /** Never rounded up to all. */
  static String percent(double share) {
    return Digits.text(100 * share, share > 0.99 ? 6 : 3) + "%";
  }

  /** "a, b and c", or "a, b and 40 more"; with semicolons if a name has a comma. */
  String places(int[] nodes) {
    return places(nodes, MOST_NAMED);
  }

  String places(int[] nodes, int most) {
    List<String> named = new ArrayList<>(Arrays.stream(nodes).limit(most).mapToObj(names).toList());
    if (nodes.length > most) {
      named.add(nodes.length - most + " more");
    }
    int last = named.size() - 1;
    boolean commas = named.stream().anyMatch(name -> name.contains(","));
    return last == 0
        ? named.get(0)
        : String.join(commas ? "; " : ", ", named.subList(0, last))
            + (commas ? "; and " : " and ")
            + named.get(last);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
