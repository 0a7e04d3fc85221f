/**
 * Networks as they stand in the graph.
 *
 * <p>Reading starts at {@code NetworkCatalog}, and writing at {@code NetworkSlot}. Whatever more is
 * read into the cache must also be watched by {@code Edits}.
 */
@NullMarked
package org.fastspread.plugin.store.networks;

import org.jspecify.annotations.NullMarked;
