/** Turns a procedure's configuration map into the core's types, and echoes it. */
@NullMarked
package org.fastspread.plugin.config;

import org.jspecify.annotations.NullMarked;
