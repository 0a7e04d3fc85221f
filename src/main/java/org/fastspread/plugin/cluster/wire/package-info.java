/**
 * What the database, the Spark driver and the executors all know: the messages, and how a batch is
 * packed. It goes into the job jar, so it uses neither Neo4j nor Spark.
 */
@NullMarked
package org.fastspread.plugin.cluster.wire;

import org.jspecify.annotations.NullMarked;
