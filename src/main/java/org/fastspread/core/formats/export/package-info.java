/** Writes networks for other tools. */
@NullMarked
package org.fastspread.core.formats.export;

import org.jspecify.annotations.NullMarked;
