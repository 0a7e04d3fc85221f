/**
 * The least and the greatest boundary at each size of a set, the bottlenecks, and the diagnosis.
 *
 * <p>Start at {@code Profile}. A new certain floor goes into {@code Floors}, and a new way to find
 * real cuts into {@code CutSearch}.
 */
@NullMarked
package org.fastspread.core.bounds.profile;

import org.jspecify.annotations.NullMarked;
