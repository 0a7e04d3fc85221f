/** What every part of the core shares: errors for users, cancellation and progress. */
@NullMarked
package org.fastspread.core.support;

import org.jspecify.annotations.NullMarked;
