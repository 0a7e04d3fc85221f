/**
 * The command line: results go to standard output, and everything else to standard error.
 *
 * <p>Start at {@code Main}, which lists the commands.
 */
@NullMarked
package org.fastspread.app.cli;

import org.jspecify.annotations.NullMarked;
