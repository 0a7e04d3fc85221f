package org.fastspread.plugin.procedures.fit;

import java.util.List;
import java.util.Map;
import org.fastspread.core.fitting.Fit;
import org.fastspread.core.fitting.FitProblem;

/**
 * A fit, before it takes the form of one mode or another.
 *
 * @param warnings those of the fit, and then those of reading its history
 */
record FitResult(
    FitProblem problem,
    Fit fit,
    List<String> warnings,
    List<String> doubts,
    long computeMillis,
    Map<String, Object> configuration) {}
