package org.fastspread.core.dynamics;

import java.util.function.IntFunction;
import org.fastspread.core.dynamics.model.Scenario;

/** The product's simulator, the simple method, and each fast method forced wherever it can run. */
public enum Engine {
  PRODUCT,
  SIMPLE,
  LISTING,
  COUNTING,
  TICKING,
  /** Changes method after every flip or few ticks, through all six kinds of change. */
  RESTLESS;

  private static final SimulationMethod[] ALL_CHANGES = {
    SimulationMethod.TICKING,
    SimulationMethod.COUNTING,
    SimulationMethod.LISTING,
    SimulationMethod.COUNTING,
    SimulationMethod.TICKING,
    SimulationMethod.LISTING
  };

  public Simulator simulator(Scenario scenario) {
    return this == PRODUCT
        ? Simulator.of(scenario)
        : new Simulator(scenario, () -> trajectory(scenario));
  }

  Trajectory trajectory(Scenario scenario) {
    return switch (this) {
      case PRODUCT -> new SwitchingTrajectory(scenario, CheapestMethod::new);
      case SIMPLE -> new DirectMethod(scenario);
      case LISTING -> forced(scenario, 64, turn -> SimulationMethod.LISTING);
      case COUNTING -> forced(scenario, 64, turn -> SimulationMethod.COUNTING);
      case TICKING -> forced(scenario, 64, turn -> SimulationMethod.TICKING);
      case RESTLESS -> forced(scenario, 5, turn -> ALL_CHANGES[turn % ALL_CHANGES.length]);
    };
  }

  private static Trajectory forced(
      Scenario scenario, int batch, IntFunction<SimulationMethod> methods) {
    Switching switching =
        new Switching() {
          private int turn;

          @Override
          public void reset() {
            turn = 0;
          }

          @Override
          public int burst() {
            return 1;
          }

          @Override
          public int batch() {
            return batch;
          }

          @Override
          public SimulationMethod next(
              SimulationMethod current, double flips, double arcs, double ticks, double searched) {
            return methods.apply(turn++);
          }
        };
    return new SwitchingTrajectory(scenario, (network, population) -> switching);
  }
}
