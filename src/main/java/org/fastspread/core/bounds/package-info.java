/**
 * Certified bounds on time and cost. The proofs are in docs/internals/proofs.md.
 *
 * <p>Start at {@code Bounds}. A new bound is a class that takes a {@code BoundsProblem}, and an
 * entry in {@code BoundMethod.ALL}.
 */
@NullMarked
package org.fastspread.core.bounds;

import org.jspecify.annotations.NullMarked;
