/**
 * The HTTP API. It authenticates, queues, and calls Cypher.
 *
 * <p>Start at {@code ApiServer}. A new route goes into {@code routes}, and into openapi.json.
 */
@NullMarked
package org.fastspread.app.http;

import org.jspecify.annotations.NullMarked;
