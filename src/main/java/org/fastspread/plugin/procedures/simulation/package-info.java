/** Procedures that simulate or solve one scenario. Start at {@code RunRequest}. */
@NullMarked
package org.fastspread.plugin.procedures.simulation;

import org.jspecify.annotations.NullMarked;
