/**
 * The procedures under {@code spread}. Each parses its keys, calls the core and maps the result.
 */
@NullMarked
package org.fastspread.plugin.procedures;

import org.jspecify.annotations.NullMarked;
