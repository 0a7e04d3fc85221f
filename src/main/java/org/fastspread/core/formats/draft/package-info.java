/**
 * The network while it is read, and the report of what was dropped or merged. Start at {@code
 * NetworkDraft}.
 */
@NullMarked
package org.fastspread.core.formats.draft;

import org.jspecify.annotations.NullMarked;
