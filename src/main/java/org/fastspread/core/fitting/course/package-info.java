/**
 * The exact posterior of β, speed and background, by filling in what happened between the surveys.
 *
 * <p>Start at {@code Posterior}. A {@code ChainLeg} alternates between drawing each node's flips
 * given its neighbours' ({@code NodeResampler}) and drawing the parameters given all flips ({@code
 * ParameterStep}). {@code docs/internals/fitting.md} has the mathematics.
 */
@NullMarked
package org.fastspread.core.fitting.course;

import org.jspecify.annotations.NullMarked;
