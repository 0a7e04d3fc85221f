/**
 * Readers of tables that hold links: lists, matrices, surveys and Neo4j's exports. Start at {@code
 * EdgeListReader}.
 */
@NullMarked
package org.fastspread.core.formats.links;

import org.jspecify.annotations.NullMarked;
