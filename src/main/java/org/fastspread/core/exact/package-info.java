/** Expected time and cost from the full Markov chain. */
@NullMarked
package org.fastspread.core.exact;

import org.jspecify.annotations.NullMarked;
