package org.fastspread.plugin.store.jobs;

import java.util.Map;
import org.fastspread.core.control.Control;
import org.fastspread.core.dynamics.model.RunResult;

/**
 * A run that is ready to be stored.
 *
 * @param configuration the complete keys with which {@code spread.simulate} repeats it
 */
public record FinishedRun(
    Control control, Map<String, Object> configuration, RunResult result, long computeMillis) {}
