package org.fastspread.core.planning;

import java.util.List;
import java.util.stream.Collectors;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.world.CalendarUnit;
import org.jspecify.annotations.Nullable;

/** The policies of one problem in plain words. */
record Wording(PlanningProblem problem) {
  String constant(double rate, int sites) {
    return "Release without a break, at a rate of %s %s."
        .formatted(
            perUnit(rate, ""),
            sites == 1 ? "at one site" : "in all, split evenly among " + sites + " sites");
  }

  String targeted(double rate) {
    return rate >= problem.instantRate()
        ? keepAll()
        : "Release without a break, at a rate of " + perUnit(rate, "") + ".";
  }

  String feedback(double threshold) {
    return threshold >= problem.instantRate() ? keepAll() : "Whenever " + topUp(threshold) + ".";
  }

  /** Waves with a high threshold, and a low one between them. */
  String waves(List<Waves.CountRange> ranges, double high, double low) {
    boolean instant = high >= problem.instantRate();
    if (low >= high || ranges.get(0).to() == goal()) {
      return feedback(high);
    }
    String steps = ranges.stream().map(this::wave).collect(Collectors.joining(" "));
    String pace =
        instant
            ? "Make %s at once, and repeat it if the count falls back."
                .formatted(ranges.size() == 1 ? "this step" : "each step")
            : (ranges.size() == 1 ? "During this step, if " : "During each step, if ")
                + topUp(high)
                + ".";
    return steps + " " + pace + (low > 0 ? " At other times, if " + topUp(low) + "." : "");
  }

  String choose(PlannedRule aim, boolean opening) {
    return "For each %s, choose %s (target '%s')."
        .formatted(
            opening ? "later release" : "release",
            aim.choice(problem.allowed() == null ? "place" : "site"),
            aim.target());
  }

  /** "1.8 weeks", or without a unit "a time of 1.8". */
  String time(double time) {
    return unit() == null ? "a time of " + amount(time, 3) : amount(time, 3);
  }

  /** "1.8 weeks", or without a unit "1.8". */
  String amount(double time, int digits) {
    String number = Digits.grouped(time, digits);
    CalendarUnit unit = unit();
    return unit == null ? number : number + " " + unit.word() + (number.equals("1") ? "" : "s");
  }

  private String keepAll() {
    return problem.allowed() != null
        ? "Release at all your sites at once, and again at any that turns back, until the goal is met."
        : everyPlace()
            ? "Release at every unconverted place at once."
            : "Release at once until %s converted.".formatted(placesAre(goal()));
  }

  /** Completes "if". */
  private String topUp(double threshold) {
    return threshold <= problem.lightestWeight()
        ? "the spread stands still, release at a rate of " + perUnit(threshold, "")
        : "the links between converted and unconverted places act less than %s in all, release at a rate that makes up the difference"
            .formatted(perUnit(threshold, " times"));
  }

  private String wave(Waves.CountRange range) {
    int size = range.to() - range.from();
    int[] allowed = problem.allowed();
    if (range.from() == 0) {
      int missing = range.to() - problem.scenario().initial().length;
      return missing <= 0
          ? "If all converted places are lost, release again."
          : allowed != null && missing > allowed.length
              ? "Keep all your sites converted until %s.".formatted(placesAre(range.to()))
              : "Release until %s converted.".formatted(placesAre(range.to()));
    }
    if (range.to() < goal()) {
      return allowed == null
          ? "When %s converted, release at %s more."
              .formatted(placesAre(range.from()), Digits.count(size))
          : "When %s converted, release at any of your sites that is not, until %s are."
              .formatted(placesAre(range.from()), Digits.count(range.to()));
    }
    if (allowed != null) {
      return "Once %s converted, keep all your sites converted.".formatted(placesAre(range.from()));
    }
    return everyPlace()
        ? "When only %s left, release there.".formatted(placesAre(size))
        : "When the goal is %s short, release at %2$s more."
            .formatted(Digits.count(size, "place"), Digits.count(size));
  }

  private static String placesAre(int count) {
    return Digits.count(count, "place") + (count == 1 ? " is" : " are");
  }

  private String perUnit(double rate, String what) {
    CalendarUnit unit = unit();
    return Digits.grouped(rate, 4) + what + " per " + (unit == null ? "unit of time" : unit.word());
  }

  private @Nullable CalendarUnit unit() {
    return problem.scenario().world().timeline().unit();
  }

  private int goal() {
    return problem.scenario().goal();
  }

  private boolean everyPlace() {
    return goal() == problem.network().nodeCount();
  }

  /** "a", "a and b", "a, b and c". Semicolons part items that hold a comma. */
  static String list(List<String> items) {
    int last = items.size() - 1;
    String comma = items.stream().anyMatch(item -> item.contains(",")) ? "; " : ", ";
    return last == 0
        ? items.get(0)
        : String.join(comma, items.subList(0, last)) + " and " + items.get(last);
  }
}
