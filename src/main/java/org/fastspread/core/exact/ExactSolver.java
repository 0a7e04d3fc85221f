package org.fastspread.core.exact;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.Rounds;
import org.fastspread.core.dynamics.Feasibility;
import org.fastspread.core.dynamics.model.RateRange;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.InvalidInputException;
import org.fastspread.core.support.LimitException;
import org.fastspread.core.support.Monitor;

/**
 * E[T] and E[J] from the full chain of 2ⁿ states, to a relative error below 1e-6, under constant,
 * feedback and targeted control. Time and memory double with each node.
 */
public final class ExactSolver {
  public static final int MAX_NODES = 20;

  /** Beyond this many expected flips, which takes β below 0.5, rounding could reach 1e-6. */
  private static final double MAX_FLIPS = 1e11;

  /** The solver multiplies the greatest rate by the longest time, over up to MAX_FLIPS flips. */
  private static final double WIDEST_RATE = 1e280;

  private static final int BYTES_PER_STATE = 112;

  private ExactSolver() {}

  /** The heap that solving takes; for a network that is refused, next to none. */
  public static long bytes(long nodes) {
    return nodes > MAX_NODES ? 0 : (long) BYTES_PER_STATE << nodes;
  }

  /**
   * Solves a scenario that has no time limit.
   *
   * @throws LimitException above {@link #MAX_NODES} nodes
   * @throws InvalidInputException if the policy is another, or the expected time is infinite
   */
  public static Expectation solve(Scenario given, Monitor monitor) {
    requireSolvable(given);
    Scenario scenario = given.atUnitSpeed();
    MarkovChain chain = new MarkovChain(scenario, monitor);
    RewardSolver solver = new RewardSolver(chain);
    if (scenario.beta() < 0.5) {
      double[] visits = Arrays.stream(chain.stays()).map(Math::signum).toArray();
      double[] flips = solver.solve(visits).orElseThrow(() -> tooSlow(scenario));
      if (Arrays.stream(flips).anyMatch(count -> count > MAX_FLIPS)) {
        throw tooSlow(scenario);
      }
    }
    monitor.progress(0.1);
    double time = solver.solve(chain.stays()).orElseThrow(() -> tooSlow(scenario))[chain.start()];
    monitor.progress(0.55);
    OptionalDouble spending =
        scenario.world().costs() == null
            ? scenario.control().steadySpending()
            : OptionalDouble.empty();
    double cost =
        spending.isPresent()
            ? spending.getAsDouble() * time
            : solver.solve(chain.costs()).orElseThrow(() -> tooSlow(scenario))[chain.start()];
    monitor.progress(1);
    return new Expectation(time, cost);
  }

  private static void requireSolvable(Scenario scenario) {
    int nodes = scenario.network().nodeCount();
    if (nodes > MAX_NODES) {
      throw new LimitException(
          ("The network has %s nodes, but an exact answer is limited to %s, since the work doubles"
                  + " with each node. Use spread.simulate.stats or spread.bounds.")
              .formatted(nodes, MAX_NODES));
    }
    if (!isSolvable(scenario.control())) {
      throw new InvalidInputException(
          "`control` must be constant, feedback or targeted, at a rate above 0, for an exact"
              + " answer. Use spread.simulate.stats for rounds, for a schedule or for no control.");
    }
    if (!scenario.world().draws().isEmpty()) {
      throw new InvalidInputException(
          "`fitId` does not apply to an exact answer, which is for one value of each parameter. Give `beta`, `speed` and `background`, or use spread.simulate.stats.");
    }
    if (scenario.maxTime() < Double.POSITIVE_INFINITY) {
      throw new InvalidInputException(
          "`maxTime` does not apply to an exact answer. Leave it out, or use"
              + " spread.simulate.stats.");
    }
    Feasibility.requireReachable(scenario);
    RateRange rates = RateRange.of(scenario);
    if (!rates.isWithin(WIDEST_RATE, WIDEST_RATE)) {
      throw new LimitException(
          ("The weights and rates run from %s to %s. An exact answer needs them between 1e-280 and"
                  + " 1e280, and within a factor of 1e280 of each other. Rescale them, or remove"
                  + " the links that weigh next to nothing.")
              .formatted(rates.least(), rates.greatest()));
    }
  }

  /** Whether the control acts at all, and at rates that depend on the state alone. */
  private static boolean isSolvable(Control control) {
    return control.accept(
        new Control.Visitor<Boolean>() {
          @Override
          public Boolean none(Control.None none) {
            return false;
          }

          @Override
          public Boolean constant(Control.Constant constant) {
            return constant.rates().total() != 0;
          }

          @Override
          public Boolean schedule(Control.Schedule schedule) {
            return false;
          }

          @Override
          public Boolean feedback(Control.Feedback feedback) {
            return true;
          }

          @Override
          public Boolean targeted(Control.Targeted targeted) {
            return true;
          }

          @Override
          public Boolean rounds(Rounds rounds) {
            return false;
          }
        });
  }

  private static LimitException tooSlow(Scenario scenario) {
    return new LimitException(
        ("`beta` is %s, at which a takeover is too slow to solve to six digits. Raise `beta`, or"
                + " lower `coverage`.")
            .formatted(scenario.beta()));
  }
}
