/** Executes stored runs and studies in order. Start at {@code JobQueue}. */
@NullMarked
package org.fastspread.app.http.queue;

import org.jspecify.annotations.NullMarked;
