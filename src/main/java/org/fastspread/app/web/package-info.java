/** Serves what people look at: the results page, the API's reference and Neo4j Browser. */
@NullMarked
package org.fastspread.app.web;

import org.jspecify.annotations.NullMarked;
