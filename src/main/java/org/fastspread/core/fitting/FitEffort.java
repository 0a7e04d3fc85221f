package org.fastspread.core.fitting;

import org.fastspread.core.fitting.course.FitEvidence;
import org.fastspread.core.fitting.course.Posterior;
import org.fastspread.core.support.Monitor;

/**
 * How to compute a fit.
 *
 * @param effort scales the work; 1 is usual
 * @param concurrency the number of threads, which never changes a result
 */
public record FitEffort(double effort, long seed, int concurrency) {
  Posterior posterior(FitEvidence evidence, double share, Monitor monitor) {
    return Posterior.of(evidence, share * effort, seed, concurrency, monitor);
  }
}
