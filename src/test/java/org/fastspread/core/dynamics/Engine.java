package org.fastspread.core.dynamics;

import java.util.function.IntFunction;

/** The product's simulator, the simple method, and each fast method forced wherever it can run. */
public enum Engine {
  PRODUCT,
  SIMPLE,
  LISTING,
  COUNTING,
  TICKING,
  /** Changes method after every flip or few ticks, through all six kinds of change. */
  RESTLESS;

  private static final Method[] ALL_CHANGES = {
    Method.TICKING, Method.COUNTING, Method.LISTING, Method.COUNTING, Method.TICKING, Method.LISTING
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
      case LISTING -> forced(scenario, 64, turn -> Method.LISTING);
      case COUNTING -> forced(scenario, 64, turn -> Method.COUNTING);
      case TICKING -> forced(scenario, 64, turn -> Method.TICKING);
      case RESTLESS -> forced(scenario, 5, turn -> ALL_CHANGES[turn % ALL_CHANGES.length]);
    };
  }

  private static Trajectory forced(Scenario scenario, int batch, IntFunction<Method> methods) {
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
          public Method next(
              Method current, double flips, double arcs, double ticks, double searched) {
            return methods.apply(turn++);
          }
        };
    return new SwitchingTrajectory(scenario, (network, population) -> switching);
  }
}
