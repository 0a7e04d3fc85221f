/** Seeded model networks. */
@NullMarked
package org.fastspread.core.generators;

import org.jspecify.annotations.NullMarked;
