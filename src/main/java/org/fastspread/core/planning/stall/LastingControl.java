package org.fastspread.core.planning.stall;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.Round;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;

/**
 * What a control does to each node, as far as it bears on a long wait.
 *
 * @param sites the nodes where it may ever release
 * @param rates the open-loop rates in the long run
 * @param tries the releases that are sure to be made
 * @param success the chance that one of those works
 */
record LastingControl(BitSet sites, double[] rates, int[] tries, double success) {
  static LastingControl of(Scenario scenario) {
    Network network = scenario.network();
    int count = network.nodeCount();
    LastingControl lasting = new LastingControl(new BitSet(), new double[count], new int[count], 1);
    return scenario
        .control()
        .accept(
            new Control.Visitor<LastingControl>() {
              @Override
              public LastingControl none(Control.None none) {
                return lasting;
              }

              @Override
              public LastingControl constant(Control.Constant constant) {
                return lasting.add(constant.rates(), 1);
              }

              @Override
              public LastingControl schedule(Control.Schedule schedule) {
                return lasting.add(schedule);
              }

              @Override
              public LastingControl feedback(Control.Feedback feedback) {
                return lasting.add(feedback.targeting().candidates(network));
              }

              @Override
              public LastingControl targeted(Control.Targeted targeted) {
                return lasting.add(targeted.targeting().candidates(network));
              }

              @Override
              public LastingControl rounds(Rounds rounds) {
                return lasting.add(rounds, network);
              }
            });
  }

  private LastingControl add(int[] nodes) {
    Arrays.stream(nodes).forEach(sites::set);
    return this;
  }

  private LastingControl add(NodeRates step, double share) {
    for (int k = 0; k < step.nodes().length; k++) {
      rates[step.nodes()[k]] += share * step.rates()[k];
    }
    return add(step.nodes());
  }

  private LastingControl add(Control.Schedule schedule) {
    List<Control.Step> steps = schedule.steps();
    for (int k = 0; k < steps.size(); k++) {
      boolean last = k == steps.size() - 1;
      double share = last ? 1 : 0;
      if (schedule.period().isPresent()) {
        double period = schedule.period().getAsDouble();
        share = ((last ? period : steps.get(k + 1).from()) - steps.get(k).from()) / period;
      }
      add(steps.get(k).rates(), share);
    }
    return this;
  }

  private LastingControl add(Rounds rounds, Network network) {
    for (Round round : rounds.rounds()) {
      int[] fixed = round.sites();
      if (fixed == null) {
        add(rounds.candidates(network));
      } else {
        add(fixed);
        Arrays.stream(fixed).forEach(node -> tries[node]++);
      }
    }
    return new LastingControl(sites, rates, tries, rounds.success());
  }
}
