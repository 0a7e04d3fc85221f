/** The routes, by resource. {@code Router} puts each behind the guards. */
@NullMarked
package org.fastspread.app.http.routes;

import org.jspecify.annotations.NullMarked;
