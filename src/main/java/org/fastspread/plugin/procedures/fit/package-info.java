/** {@code spread.fit.*}: a study with one row and no runs. Start at {@code FitStudy}. */
@NullMarked
package org.fastspread.plugin.procedures.fit;

import org.jspecify.annotations.NullMarked;
