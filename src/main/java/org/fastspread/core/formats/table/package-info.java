/**
 * Rows and columns from text or a spreadsheet, whatever they mean.
 *
 * <p>Start at {@code Table}. A new source of rows implements {@code Rows}.
 */
@NullMarked
package org.fastspread.core.formats.table;

import org.jspecify.annotations.NullMarked;
