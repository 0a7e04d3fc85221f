/** What lives as long as the database does, and the context of one call. */
@NullMarked
package org.fastspread.plugin.runtime;

import org.jspecify.annotations.NullMarked;
