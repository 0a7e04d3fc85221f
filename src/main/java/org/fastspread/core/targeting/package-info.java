/** Where to release: rankings of nodes, and target rules that look at the current state. */
@NullMarked
package org.fastspread.core.targeting;

import org.jspecify.annotations.NullMarked;
