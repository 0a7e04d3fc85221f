/**
 * The procedures under {@code spread}. Each parses its keys, calls the core and maps the result.
 *
 * <p>Start at {@code Procedures}, which they all extend. A new class in any package below this one
 * is found without being registered.
 */
@NullMarked
package org.fastspread.plugin.procedures;

import org.jspecify.annotations.NullMarked;
