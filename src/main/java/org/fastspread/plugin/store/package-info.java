/**
 * What stored networks and jobs share: the schema, and typed access to properties.
 *
 * <p>Start at {@code Schema}, which names every label, type and index, and holds the format
 * version.
 */
@NullMarked
package org.fastspread.plugin.store;

import org.jspecify.annotations.NullMarked;
