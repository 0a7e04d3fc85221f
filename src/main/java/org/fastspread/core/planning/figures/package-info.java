/** Rounds the numbers of a report, and ranks its rows. */
@NullMarked
package org.fastspread.core.planning.figures;

import org.jspecify.annotations.NullMarked;
