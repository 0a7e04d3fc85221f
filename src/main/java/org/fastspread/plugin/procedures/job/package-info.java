/** Procedures that queue, execute and read stored runs and studies. */
@NullMarked
package org.fastspread.plugin.procedures.job;

import org.jspecify.annotations.NullMarked;
