/** Reading a request, and writing its answer or its problem. Start at {@code Exchange}. */
@NullMarked
package org.fastspread.app.http.exchange;

import org.jspecify.annotations.NullMarked;
