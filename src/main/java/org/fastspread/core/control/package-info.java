/** Control policies, and the rules that choose their targets. */
@NullMarked
package org.fastspread.core.control;

import org.jspecify.annotations.NullMarked;
