/** The command line: results go to standard output, and everything else to standard error. */
@NullMarked
package org.fastspread.app.cli;

import org.jspecify.annotations.NullMarked;
