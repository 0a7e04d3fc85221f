/** Graph Data Science algorithms on a network, called through Cypher. */
@NullMarked
package org.fastspread.plugin.gds;

import org.jspecify.annotations.NullMarked;
