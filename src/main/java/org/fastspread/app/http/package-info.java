/** The HTTP API. It authenticates, queues, and calls Cypher. */
@NullMarked
package org.fastspread.app.http;

import org.jspecify.annotations.NullMarked;
