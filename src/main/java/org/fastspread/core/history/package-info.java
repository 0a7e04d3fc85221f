/**
 * What happened in the field: releases, surveys and first adoptions. {@link
 * org.fastspread.core.history.FieldHistory} is the result, and the package {@code read} makes it.
 */
@NullMarked
package org.fastspread.core.history;

import org.jspecify.annotations.NullMarked;
