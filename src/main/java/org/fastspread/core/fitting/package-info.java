/**
 * Fits β, speed and background to what was observed, and tests whether the fit forecasts.
 *
 * <p>Start at {@code Fitter}. The posterior itself is in {@code course}; a new form of data is a
 * new {@code Observations}.
 */
@NullMarked
package org.fastspread.core.fitting;

import org.jspecify.annotations.NullMarked;
