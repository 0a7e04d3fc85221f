/** Readers of tables that hold links: lists and matrices. Start at {@code EdgeListReader}. */
@NullMarked
package org.fastspread.core.formats.links;

import org.jspecify.annotations.NullMarked;
