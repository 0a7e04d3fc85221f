/** Results, progress and failures, as a person or a pipe gets them. */
@NullMarked
package org.fastspread.app.cli.print;

import org.jspecify.annotations.NullMarked;
