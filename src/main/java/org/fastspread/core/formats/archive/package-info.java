/** Unpacks compressed files and archives. Start at {@code Archives}. */
@NullMarked
package org.fastspread.core.formats.archive;

import org.jspecify.annotations.NullMarked;
