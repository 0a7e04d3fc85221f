/**
 * Runs and studies as they stand in the graph. {@code JobStore} finds them, and {@code RunResults}
 * writes their results.
 */
@NullMarked
package org.fastspread.plugin.store.jobs;

import org.jspecify.annotations.NullMarked;
