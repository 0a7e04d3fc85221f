/** Cypher over the Neo4j driver, the same for an embedded database and a remote one. */
@NullMarked
package org.fastspread.app.client;

import org.jspecify.annotations.NullMarked;
