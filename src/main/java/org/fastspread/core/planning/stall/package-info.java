/** Finds the rare long waits that a sample of replicates can miss. Start at {@code StallSearch}. */
@NullMarked
package org.fastspread.core.planning.stall;

import org.jspecify.annotations.NullMarked;
