/**
 * What commands share: their common options, the way to the database, and the files that they send.
 * Start at {@code Session}.
 */
@NullMarked
package org.fastspread.app.cli.session;

import org.jspecify.annotations.NullMarked;
