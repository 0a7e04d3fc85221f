/**
 * Work that may be done anywhere: on this machine's threads, or on a cluster.
 *
 * <p>Start at {@code Batch}. {@code dynamics.Workers} runs one, and hands it to a {@code Cluster}
 * if the call has one and the work is large.
 */
@NullMarked
package org.fastspread.core.batch;

import org.jspecify.annotations.NullMarked;
