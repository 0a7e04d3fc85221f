/**
 * Boundaries, certified bounds on time and cost, bottlenecks and the diagnosis. The proofs are in
 * docs/bounds.md.
 */
@NullMarked
package org.fastspread.core.bounds;

import org.jspecify.annotations.NullMarked;
