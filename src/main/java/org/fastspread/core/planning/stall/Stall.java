package org.fastspread.core.planning.stall;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.dynamics.model.Summary;
import org.fastspread.core.planning.figures.Digits;
import org.fastspread.core.planning.figures.Standing;
import org.fastspread.core.support.Monitor;

/**
 * A state in which a policy leaves the spread waiting far longer than its mean time. Few replicates
 * or none may get there, and then the mean and its interval are far too low.
 *
 * @param chance about the most that the chance of that state can be
 * @param delay the mean wait in it
 * @param places how many nodes are original in it
 * @param example the id of one of them
 */
public record Stall(double chance, double delay, int places, String example) {
  /** The worst stall that the run may have missed, among the weak cuts that are tried. */
  public static Optional<Stall> of(Scenario scenario, Summary summary, Monitor monitor) {
    double time = Standing.time(summary);
    return time > 0 && Double.isFinite(time)
        ? new StallSearch(scenario, time).worst(monitor)
        : Optional.empty();
  }

  /** All that the reader of a run should keep in mind: the world's cautions, and any stall. */
  public static List<String> warnings(Scenario scenario, Summary summary) {
    boolean campaign = scenario.control().inRounds().isPresent();
    Stream<String> stall =
        of(scenario, summary, Monitor.NONE)
            .map(
                found ->
                    campaign ? found.warning("release there in a later round") : found.warning())
            .stream();
    return Stream.concat(scenario.world().cautions().stream(), stall).toList();
  }

  /** For the person who reads the run. */
  public String warning() {
    return warning(
        "go on releasing there: under feedback, keep the threshold well above 0 at every stage");
  }

  private String warning(String remedy) {
    String which =
        places == 1
            ? "the place '%s' is".formatted(example)
            : "%s places, among them '%s', are".formatted(Digits.count(places), example);
    return ("This plan can stall. If %s left unconverted, links and releases get there so seldom"
            + " that the wait takes about %s. Few simulations or none may show that, so the true"
            + " mean time may lie far above the interval. To be safe, %s.")
        .formatted(which, Digits.grouped(delay, 2), remedy);
  }
}
