package org.fastspread.plugin.store.jobs;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.planning.stall.Stall;

/**
 * A run that is ready to be stored.
 *
 * @param configuration the complete keys with which {@code spread.simulate} repeats it
 * @param warnings reasons not to trust the statistics
 */
public record FinishedRun(
    Scenario scenario,
    Map<String, Object> configuration,
    RunResult result,
    long computeMillis,
    List<String> warnings) {

  /** With the cautions of a fit, and a warning if the policy can stall. */
  public FinishedRun(
      Scenario scenario, Map<String, Object> configuration, RunResult result, long computeMillis) {
    this(
        scenario, configuration, result, computeMillis, Stall.warnings(scenario, result.summary()));
  }

  /** With these warnings added. */
  public FinishedRun withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).distinct().toList();
    return new FinishedRun(scenario, configuration, result, computeMillis, all);
  }
}
