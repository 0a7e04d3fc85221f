/**
 * Doubts about the finished network, whichever reader made it. Those that only a reader can see are
 * raised by that reader.
 */
@NullMarked
package org.fastspread.core.formats.doubts;

import org.jspecify.annotations.NullMarked;
