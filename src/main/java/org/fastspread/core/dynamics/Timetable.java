package org.fastspread.core.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Control.Step;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Rounds;

/**
 * The open-loop part of any policy, as steps from time 0 on.
 *
 * @param period infinite if the steps do not repeat
 */
record Timetable(List<Step> steps, double period) {
  static final NodeRates NOTHING = new NodeRates(new int[0], new double[0]);

  static Timetable of(Control control) {
    return control.accept(
        new Control.Visitor<Timetable>() {
          @Override
          public Timetable none(Control.None none) {
            return steady(NOTHING);
          }

          @Override
          public Timetable constant(Control.Constant constant) {
            return steady(constant.rates());
          }

          @Override
          public Timetable schedule(Control.Schedule schedule) {
            return stepped(schedule);
          }

          @Override
          public Timetable feedback(Control.Feedback feedback) {
            return steady(NOTHING);
          }

          @Override
          public Timetable targeted(Control.Targeted targeted) {
            return steady(NOTHING);
          }

          @Override
          public Timetable rounds(Rounds rounds) {
            return stops(rounds);
          }
        });
  }

  private static Timetable stepped(Control.Schedule schedule) {
    List<Step> steps = new ArrayList<>(schedule.steps());
    if (steps.isEmpty() || steps.get(0).from() > 0) {
      steps.add(0, new Step(0, NOTHING));
    }
    double never = Double.POSITIVE_INFINITY;
    return new Timetable(steps, steps.size() == 1 ? never : schedule.period().orElse(never));
  }

  /** Steps without rates, so that the clock stops at every survey and round. */
  private static Timetable stops(Rounds plan) {
    SortedSet<Double> times = new TreeSet<>(List.of(0.0));
    for (int round = 0; round < plan.rounds().size(); round++) {
      times.add(Math.max(plan.rounds().get(round).time(), 0));
      if (plan.surveysBefore(round)) {
        times.add(Math.max(plan.surveyTime(round), 0));
      }
    }
    return new Timetable(
        times.stream().map(time -> new Step(time, NOTHING)).toList(), Double.POSITIVE_INFINITY);
  }

  private static Timetable steady(NodeRates rates) {
    return new Timetable(List.of(new Step(0, rates)), Double.POSITIVE_INFINITY);
  }

  boolean repeats() {
    return period < Double.POSITIVE_INFINITY;
  }

  NodeRates rates(int step) {
    return steps.get(step).rates();
  }

  /** When a step ends, counted from the start of its period. */
  double end(int step) {
    return step + 1 < steps.size() ? steps.get(step + 1).from() : period;
  }

  double length(int step) {
    return end(step) - steps.get(step).from();
  }

  /** The most nodes that one step acts on. */
  int widestStep() {
    return steps.stream().mapToInt(step -> step.rates().nodes().length).max().orElse(0);
  }

  /** The rates in force at a time. */
  NodeRates at(double time) {
    double phase = time % period;
    int step = steps.size() - 1;
    while (steps.get(step).from() > phase) {
      step--;
    }
    return rates(step);
  }

  /** Every node that some step acts on, in ascending order. */
  int[] nodes() {
    return steps.stream()
        .flatMapToInt(step -> Arrays.stream(step.rates().nodes()))
        .sorted()
        .distinct()
        .toArray();
  }
}
