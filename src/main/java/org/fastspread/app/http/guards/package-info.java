/** Who may call, and from where. */
@NullMarked
package org.fastspread.app.http.guards;

import org.jspecify.annotations.NullMarked;
