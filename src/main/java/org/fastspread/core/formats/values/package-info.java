/** Cells, numbers, degrees and column names, as people write them. */
@NullMarked
package org.fastspread.core.formats.values;

import org.jspecify.annotations.NullMarked;
