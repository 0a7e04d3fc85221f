/** The embedded database and the home folder that it lives in. */
@NullMarked
package org.fastspread.app.server;

import org.jspecify.annotations.NullMarked;
