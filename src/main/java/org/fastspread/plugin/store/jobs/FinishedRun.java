package org.fastspread.plugin.store.jobs;

import java.util.Map;
import org.fastspread.core.dynamics.model.RunResult;
import org.fastspread.core.dynamics.model.Scenario;

/**
 * A run that is ready to be stored.
 *
 * @param configuration the complete keys with which {@code spread.simulate} repeats it
 */
public record FinishedRun(
    Scenario scenario, Map<String, Object> configuration, RunResult result, long computeMillis) {}
