/**
 * Exact simulation of the controlled process.
 *
 * <p>Start at {@code Simulator}, then read {@code SwitchingTrajectory}, which runs one replicate by
 * whichever {@code SimulationMethod} is cheapest. The methods share a {@code ReplicateState}. A new
 * policy is a case in {@code Timetable} and in {@code ClosedLoop}. The surveys and releases of a
 * campaign are {@code Fieldwork}.
 *
 * <p>Stored runs replay from their seeds, so no change here may alter what a seed gives.
 */
@NullMarked
package org.fastspread.core.dynamics;

import org.jspecify.annotations.NullMarked;
