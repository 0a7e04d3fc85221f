/** Networks, runs and studies as they stand in the graph. */
@NullMarked
package org.fastspread.plugin.store;

import org.jspecify.annotations.NullMarked;
