/**
 * Readers of formats that were made for graphs.
 *
 * <p>{@code GraphmlReader} is the one to copy: it fills a {@code DeclaredGraph}, which chooses the
 * weights and reports what is missing.
 */
@NullMarked
package org.fastspread.core.formats.graph;

import org.jspecify.annotations.NullMarked;
